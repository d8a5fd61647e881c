import type { Diagnostic } from '../../model/diagnostic';
import { baseNameOf } from '../../model/file-kinds';
import type { Language } from '../../model/text';
import type { CadFile } from '../cad/cad-file';
import type { InputFile } from '../text/decode-text';
import { Interpreter } from './interpreter';
import { PAST_LIMIT } from './limits';
import { Run, Stopped } from './run';
import { shelfOfFiles, Shelves, type Shelf } from './shelves';

export interface DpOptions {
  /** The project's folder, and the program's path in it. */
  project?: Shelf;
  path?: string;
  libraries?: Shelf[];
  /** Of the steel table. */
  language?: Language;
}

export interface DpResult {
  /** With errors among the diagnostics, these are incomplete: fit for a preview and nothing else. */
  drawings: CadFile[];
  /** What MENSAGEM wrote. */
  listing: string[];
  diagnostics: Diagnostic[];
  /** The names of the other files that it read. */
  used: string[];
}

/** Runs a DP program. Whatever is wrong with it comes back as diagnostics, each with its file and line. */
export function runDp(file: InputFile, options: DpOptions = {}): DpResult {
  const {
    project = shelfOfFiles([]),
    path = baseNameOf(file.name),
    libraries = [],
    language = 'pt',
  } = options;
  const main = { shelf: project, path, file };
  const run = new Run(new Shelves(project, libraries), main, language);
  const interpreter = new Interpreter(run, main);
  try {
    interpreter.runProgram();
  } catch (thrown) {
    if (!(thrown instanceof Stopped)) throw thrown;
  }
  const { listing, diagnostics, used } = run;
  // What an endless loop drew would stall the preview.
  const ranAway = diagnostics.some(({ code }) => code === PAST_LIMIT);
  return { drawings: ranAway ? [] : interpreter.board.finished, listing, diagnostics, used };
}
