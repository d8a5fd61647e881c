import type { Progress } from '../../design/progress';
import { verifyProject } from '../../design/verify/verify-project';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';
import type { VerifyOptions } from '../../model/verify-results';

export const verifyTasks = {
  verify: (
    { project, design, ...options }: { project: Project; design: DesignResult } & VerifyOptions,
    progress: Progress,
  ) => verifyProject(project, design, options, progress),
};
