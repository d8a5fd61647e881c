import type { Progress } from '../../design/progress';
import { runValidation, validationSources } from '../../validation/run-cases';

export const modelTasks = {
  validationSources,
  validate: ({ source }: { source?: string }, progress?: Progress) => runValidation(source, progress),
};
