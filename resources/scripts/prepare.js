import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildNative } from './native.js';
import { bundledNode, ROOT, run } from './runtime.js';

/** Standard output stays clean for `npm start -- … --json`. */
const TO_STANDARD_ERROR = { stdio: ['ignore', 2, 2] };

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return path.endsWith('.test.ts') ? [] : [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Does a step unless its stamp shows that it was done with the same inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => boolean} step Returns whether it succeeded.
 * @returns {boolean}
 */
function unlessDone(stamp, inputs, step) {
  const hash = createHash('sha1');
  for (const file of inputs.flatMap((input) => filesUnder(join(ROOT, input)))) {
    hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return true;
  if (!step()) return false;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, digest);
  return true;
}

/** @returns {boolean} */
function install() {
  console.error('Installing packages…');
  const npm = (/** @type {string[]} */ ...args) =>
    run(
      'npm',
      [...args, '--no-audit', '--no-fund', '--loglevel=error'],
      /** @type {object} */ (TO_STANDARD_ERROR),
    ) === 0;
  // `npm ci` would delete the very Node that runs this script. Only `node` needs its install script:
  // better-sqlite3 ships prebuilt, and its script would ask for a compiler.
  const command = existsSync(bundledNode()) ? ['install', '--no-save'] : ['ci'];
  return (
    npm(...command, '--include=dev', '--ignore-scripts') && npm('rebuild', 'node', '--ignore-scripts=false')
  );
}

/** @returns {boolean} */
function build() {
  console.error('Building…');
  return run(bundledNode(), ['resources/scripts/build.js'], /** @type {object} */ (TO_STANDARD_ERROR)) === 0;
}

const BUILD_INPUTS = [
  'src-main',
  'src-renderer',
  'resources/examples',
  'resources/scripts/build.js',
  'package-lock.json',
];

const NATIVE_INPUTS = ['native/src', 'native/build.rs', 'native/Cargo.toml', 'native/Cargo.lock'];

/** Installs and builds whatever is missing or stale, but for the native solver, and exits if that fails. */
export function prepare() {
  const ready =
    unlessDone('node_modules/.nervura-installed', ['package-lock.json'], install) &&
    unlessDone('out/.built', BUILD_INPUTS, build);
  if (!ready) process.exit(1);
}

/** @returns {boolean} Whether the native solver is in place. The program runs without it too. */
export function prepareNative() {
  return unlessDone('out/native/.built', NATIVE_INPUTS, () =>
    buildNative(/** @type {object} */ (TO_STANDARD_ERROR)),
  );
}
