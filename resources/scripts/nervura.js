#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundledNode, isRecentNode, ROOT } from './runtime.js';

const program = join(ROOT, 'out', 'main', 'cli.js');

if (!existsSync(program) || (!isRecentNode && !existsSync(bundledNode()))) {
  console.error(`Nervura is not built yet. Run "npm run setup" in ${ROOT}`);
  process.exit(2);
} else if (isRecentNode) {
  // V8 keeps the compiled program between runs, in the system's temporary folder.
  nodeModule.enableCompileCache?.();
  await import(pathToFileURL(program).href);
} else {
  const child = spawn(bundledNode(), process.argv.slice(1), { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM']))
    process.on(signal, () => child.kill(signal));
  child.on('exit', (status) => process.exit(status ?? 1));
}
