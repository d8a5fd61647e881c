import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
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
 * The project's folder, with the bundled Node and the packages' tools on the path.
 * @param {string} command
 * @param {NodeJS.ProcessEnv} [variables]
 * @returns {{ cwd: string, shell: boolean, env: NodeJS.ProcessEnv }}
 */
function settingOf(command, variables) {
  const PATH = [dirname(bundledNode()), join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  // On Windows npm and the packages' tools are batch files.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  return { cwd: ROOT, shell, env: { ...process.env, ...variables, PATH } };
}

/**
 * Runs a program to its end.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {number} Its exit status.
 */
export function run(command, args, options = {}) {
  const { env, ...setting } = settingOf(command, options.env);
  const { status, error } = spawnSync(command, args, { ...setting, stdio: 'inherit', ...options, env });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

/**
 * Runs a program beside others, keeping what it prints.
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<{ status: number, output: string }>}
 */
export function runAside(command, args) {
  return new Promise((resolve) => {
    const child = spawn(command, args, { ...settingOf(command), stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (chunk) => (output += chunk));
    child.on('error', ({ message }) =>
      resolve({ status: 1, output: `Could not run ${command}: ${message}\n` }),
    );
    child.on('close', (status) => resolve({ status: status ?? 1, output }));
  });
}
