import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, run } from './runtime.js';

const CRATE = join(ROOT, 'native');
const TARGET = join(CRATE, 'target');
/** Where `engine/linalg/native-factorization.ts` looks. */
const ADDON = join(ROOT, 'out', 'native', 'solver.node');
const LIBRARIES = ['libnervura_native.so', 'libnervura_native.dylib', 'nervura_native.dll'];

/** @returns {boolean} */
export const hasRust = () => spawnSync('cargo', ['--version']).status === 0;

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {number} Its exit status.
 */
export function cargo(args, options) {
  return run('cargo', args, { ...options, cwd: CRATE, env: { CARGO_TARGET_DIR: TARGET } });
}

/**
 * @param {string} cause
 * @returns {false}
 */
function fallBack(cause) {
  console.error(`${cause}, so Nervura uses its portable solver: the same results, more slowly.`);
  return false;
}

/**
 * @param {import('node:child_process').SpawnSyncOptions} options
 * @returns {boolean} Whether the native solver is in place.
 */
export function buildNative(options) {
  // One built from other sources must not outlive a failure.
  rmSync(ADDON, { force: true });
  if (!hasRust()) return fallBack('Rust (cargo) was not found');
  console.error('Compiling the native solver; the first time takes a minute or two…');
  const isBuilt = cargo(['build', '--release', '--locked', '--quiet'], options) === 0;
  const library = LIBRARIES.map((name) => join(TARGET, 'release', name)).find(existsSync);
  if (!isBuilt || !library) return fallBack('The native solver did not compile');
  mkdirSync(dirname(ADDON), { recursive: true });
  copyFileSync(library, ADDON);
  return true;
}
