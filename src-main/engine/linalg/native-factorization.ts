import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { env } from 'node:process';
import { fileURLToPath } from 'node:url';
import type { Factorization, SolverName } from './factorization';
import type { SparsePattern } from './sparse-matrix';

/** What `native/src/lib.rs` exports. */
interface Addon {
  Factorization: new (
    columnStarts: Uint32Array,
    rows: Uint32Array,
    second: number,
    border: number,
  ) => Factorization;
}

/** From the built program, or from this source file when tests run it. */
const PLACE = import.meta.url.endsWith('.ts') ? '../../../out/native/solver.node' : '../native/solver.node';

/** Null once it has failed to load. While it is absent each call looks again: set-up may still be compiling it. */
let addon: Addon | null | undefined;

function load(): Addon | null | undefined {
  const path = fileURLToPath(new URL(PLACE, import.meta.url));
  try {
    return existsSync(path) ? (createRequire(import.meta.url)(path) as Addon) : undefined;
  } catch (cause) {
    // Such as one built for another machine.
    console.error(`The native solver could not be loaded, so the portable one runs. ${String(cause)}`);
    return null;
  }
}

function loaded(): Addon | null | undefined {
  if (addon === undefined) addon = load();
  return addon;
}

export const hasNativeSolver = (): boolean => Boolean(loaded());

/** The native one, unless it is not built or `NERVURA_SOLVER` is `portable`. */
export function availableSolver(): SolverName {
  return env.NERVURA_SOLVER !== 'portable' && hasNativeSolver() ? 'native' : 'portable';
}

const unsigned = ({ buffer, byteOffset, length }: Int32Array): Uint32Array =>
  new Uint32Array(buffer, byteOffset, length);

export function nativeFactorization({ columnStarts, rows, split }: SparsePattern): Factorization {
  const native = loaded();
  if (!native) throw new Error('The native solver is not built');
  return new native.Factorization(unsigned(columnStarts), unsigned(rows), ...split);
}
