import { asOneFile, publish, sheetsOf, type OutputKind, type Publication } from '../exports';
import { analysisTasks } from './analysis';
import { designTasks } from './design';
import { legacyTasks } from './legacy';
import { underlayTasks } from './underlay';
import { modelTasks } from './models';
import { verifyTasks } from './verify';

/** Work that may take long. It touches no store, so it can run in the engine's process and be killed at any time. */
export const TASKS = {
  ...legacyTasks,
  ...underlayTasks,
  ...analysisTasks,
  ...verifyTasks,
  ...modelTasks,
  ...designTasks,
  sheets: ({ after, ...publication }: Publication & { after?: number }) => sheetsOf(publication, after),
  export: async ({ kinds, only, ...publication }: Publication & { kinds: OutputKind[]; only?: number[] }) =>
    asOneFile(publication.project, (await publish(publication, kinds, only)).files),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
