import type { z } from 'zod';
import type { Outcome } from '../model/diagnostic';
import type { OutputFile } from './exports';
import type { JobEvent } from './job-runner';
import type { METHODS } from './service';

// The types that the window shares with the hosts.

export type { ProjectSummary } from '../store/projects';
export type { Stored } from '../store/results';
export type { Revision } from '../store/revisions';
export type { OutputFile, OutputKind } from './exports';
export type { JobEvent } from './job-runner';
export type { ProjectState } from './methods/projects';
export type { TaskName } from './tasks';

export type MethodName = keyof typeof METHODS;
export type InputOf<Name extends MethodName> = z.input<(typeof METHODS)[Name]['schema']>;
export type ResultOf<Name extends MethodName> = Awaited<ReturnType<(typeof METHODS)[Name]['handle']>>;

/** All that a host gives the window. */
export interface Bridge {
  host: 'electron' | 'browser';
  call(method: string, input: unknown): Promise<Outcome<unknown>>;
  onEvent(listener: (event: JobEvent) => void): void;
  /** False if the user gives up. */
  saveFile(file: OutputFile): Promise<Outcome<boolean>>;
  /** Opens a PDF in a viewer that prints it at true scale. */
  printFile(file: OutputFile): Promise<Outcome<boolean>>;
}
