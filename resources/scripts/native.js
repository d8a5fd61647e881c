import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT, run } from './runtime.js';

const CRATE = join(ROOT, 'native');
const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? join(CRATE, 'target'));
/** Where `engine/linalg/native-factorization.ts` looks. */
const ADDON = join(ROOT, 'out', 'native', 'solver.node');
const LIBRARIES = ['libnervura_native.so', 'libnervura_native.dylib', 'nervura_native.dll'];

const findLibrary = () => LIBRARIES.map((name) => join(TARGET, 'release', name)).find(existsSync);

/** @returns {boolean} Whether faer has been compiled here, after which the crate itself takes seconds. */
export const wasCompiled = () => findLibrary() !== undefined;

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} Whether it succeeded.
 */
function cargo(args, options = {}) {
  return (
    run('cargo', args, { ...options, cwd: CRATE, env: { ...options.env, CARGO_TARGET_DIR: TARGET } }) === 0
  );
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
  if (process.env.NERVURA_SOLVER === 'portable') return fallBack('NERVURA_SOLVER is "portable"');
  if (spawnSync('cargo', ['--version']).status !== 0) return fallBack('Rust (cargo) was not found');
  console.error(`Compiling the native solver${wasCompiled() ? '' : '; the first time takes a few minutes'}…`);
  const library = cargo(['build', '--release', '--locked', '--quiet'], options) && findLibrary();
  if (!library) return fallBack('The native solver did not compile');
  // A running program may load it at any moment, so it appears whole.
  mkdirSync(dirname(ADDON), { recursive: true });
  copyFileSync(library, `${ADDON}.part`);
  renameSync(`${ADDON}.part`, ADDON);
  console.error('The native solver is ready.');
  return true;
}

/** @type {[name: string, passes: () => boolean][]} */
export const CRATE_CHECKS = [
  ['rustfmt', () => cargo(['fmt', '--check'])],
  [
    // `cargo clippy` is this same wrapper on `cargo check`, which would go through all of faer a second time.
    'Clippy and the crate’s tests',
    () =>
      cargo(['test', '--release', '--locked', '--quiet'], {
        env: { RUSTC_WORKSPACE_WRAPPER: 'clippy-driver' },
      }),
  ],
];
