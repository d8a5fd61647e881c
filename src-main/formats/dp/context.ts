import type { Diagnostic } from '../../model/diagnostic';
import type { Point } from '../../model/geometry/vector';
import type { Language } from '../../model/text';
import type { CadFile } from '../cad/cad-file';
import type { Board } from './board';
import type { Budget } from './limits';
import { Locations } from './locations';
import type { Statement } from './program';
import type { Reader } from './reader';
import type { Settings } from './settings';
import type { Variables } from './variables';

/** A chain of dimensions, which `COTAGEM CON` goes on with. */
export interface Chain {
  /** A point of the dimension line. */
  through: Point;
  direction: Point;
  last: Point;
}

/** What a program, or one call of a subprogram, has to itself. An included file shares it. */
export interface Scope {
  variables: Variables;
  locations: Locations;
  settings: Settings;
  /** The parameters that the subprogram has declared. */
  declared: Set<string>;
  chain?: Chain;
}

export const scopeOf = (variables: Variables, settings: Settings): Scope => ({
  variables,
  locations: new Locations(),
  settings: { ...settings },
  declared: new Set(),
});

/** All that a command can reach. There is no way from here to the system or to its files. */
export interface Context {
  readonly board: Board;
  readonly scope: Scope;
  readonly budget: Budget;
  readonly language: Language;
  /** At the running statement. */
  report(diagnostic: Diagnostic): void;
  list(message: string): void;
  /** An earlier drawing of this run, or else a `.DWG`, `.DXF` or `.DP` of the project or the libraries. */
  drawingNamed(name: string): CadFile;
}

export type Command = (words: Reader, context: Context, statement: Statement) => void;
