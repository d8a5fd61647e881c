import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron, hasDisplay } from './electron-runtime.js';
import { prepare, prepareNative } from './prepare.js';
import { bundledNode, packageFolder, ROOT, run } from './runtime.js';

const DOWNLOAD_LIMIT_MS = 180_000;

/** @returns {string | undefined} */
function fetchElectron() {
  console.error('Fetching the Electron runtime…');
  run(bundledNode(), [join(packageFolder('electron'), 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  return findElectron();
}

/**
 * @param {string[]} args
 * @returns {number}
 */
function commandLine(args) {
  // npm moves to the project's folder; paths are the user's, from where npm was called.
  return run(bundledNode(), [join(ROOT, 'out/main/cli.js'), ...args], {
    cwd: process.env.INIT_CWD ?? process.cwd(),
  });
}

/** @returns {number} */
function openProgram() {
  const electron = hasDisplay ? (findElectron() ?? fetchElectron()) : undefined;
  if (electron && run(electron, [ROOT]) === 0) return 0;
  const unavailable = electron ? 'Electron could not run' : 'The Electron runtime could not be fetched';
  console.error(
    `${hasDisplay ? unavailable : 'There is no display for Electron'}, so Nervura opens in the browser.`,
  );
  return commandLine(['serve']);
}

prepare();
const args = process.argv.slice(2);
// The window does not wait minutes for Rust: the portable solver serves until the native one appears.
if (args.length > 0 && args[0] !== 'serve') prepareNative();
else spawn(process.execPath, [join(ROOT, 'resources/scripts/setup.js')], { stdio: ['ignore', 2, 2] }).unref();
process.exit(args.length > 0 ? commandLine(args) : openProgram());
