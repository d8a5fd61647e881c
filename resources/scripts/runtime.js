import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// These scripts run before anything is installed or built, on Node 20: plain JavaScript and no packages.

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** better-sqlite3 crashes on anything older. */
export const isRecentNode = Number.parseInt(process.versions.node) >= 22;

/**
 * @param {string} name
 * @returns {string}
 */
export function packageFolder(name) {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? join(ROOT, 'node_modules', name);
}

/** @returns {string} The Node that the `node` package supplies. */
export function bundledNode() {
  return join(packageFolder('node'), 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}

/**
 * Runs a program to its end in the project's folder, with the bundled Node and the packages' tools on its path.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {number} Its exit status.
 */
export function run(command, args, options = {}) {
  const separator = process.platform === 'win32' ? ';' : ':';
  const PATH = [dirname(bundledNode()), join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(separator);
  // On Windows npm and the packages' tools are batch files.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const env = { ...process.env, ...options.env, PATH };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options, env });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}
