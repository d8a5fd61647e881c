import type { Progress } from '../design/progress';
import { designProject } from '../design/project-design';
import { projectSheets } from '../drawing/sheets/project-sheets';
import { readInput } from '../formats/read-input';
import type { InputFile } from '../formats/text/decode-text';
import type { Project } from '../model/project';
import { asOneFile, publish, type OutputKind, type Publication } from './exports';

/** Work that may take long. It touches no store, so it can run in the engine's process and be killed at any time. */
export const TASKS = {
  read: (files: InputFile[]) => readInput(files),
  design: (project: Project, progress: Progress) => designProject(project, progress),
  sheets: ({ project, design, issue, notation }: Publication) =>
    projectSheets(project, design, issue, notation),
  export: async ({ kinds, only, ...publication }: Publication & { kinds: OutputKind[]; only?: number[] }) =>
    asOneFile(publication.project, (await publish(publication, kinds, only)).files),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
