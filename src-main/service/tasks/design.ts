import type { Progress } from '../../design/progress';
import { designProject } from '../../design/project-design';
import { readInput } from '../../formats/read-input';
import type { InputFile } from '../../formats/text/decode-text';
import type { Project } from '../../model/project';
import { withBarEdits } from '../../nbr6118/bar-edits';

/** Apart from the other tasks, so that the command `design` loads no more than it needs. */
export const designTasks = {
  read: (files: InputFile[]) => readInput(files),
  design: (project: Project, progress: Progress) => withBarEdits(project, designProject(project, progress)),

  /** What the store keeps, so that editing bars needs no new analysis. */
  designUnedited: (project: Project, progress: Progress) => designProject(project, progress),
};
