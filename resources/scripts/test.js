import { findBrowser } from './browser.js';
import { CRATE_CHECKS, wasCompiled } from './native.js';
import { prepare, prepareNative } from './prepare.js';
import { run, runAside } from './runtime.js';

/**
 * Each uses one core, so they run side by side.
 * @type {[name: string, command: string][]}
 */
const CHECKS = [
  ['ESLint', 'eslint --max-warnings 0 .'],
  ['Prettier', 'prettier --check --log-level warn .'],
  ['Types', 'vue-tsc'],
  ['Import direction', 'depcruise --config resources/config/import-direction.cjs src-main src-renderer'],
];
/** @type {[name: string, command: string][]} */
const SUITES = [['Vitest', 'vitest run --config resources/config/vitest.config.js']];

prepare();
/** @type {string[]} */
const failed = [];

// The first compilation of faer would take half of the time that this command has.
if (wasCompiled() && prepareNative()) {
  for (const [name, passes] of CRATE_CHECKS) {
    console.log(`\n== ${name}`);
    if (!passes()) failed.push(name);
  }
} else {
  console.log('The native solver is not built, so its tests and Clippy are skipped.');
  console.log('With Rust 1.88 or later installed, "npm run setup" builds it.');
  if (process.env.CI && wasCompiled()) failed.push('Native solver (not built)');
}

if (findBrowser()) {
  SUITES.push(['Playwright', 'playwright test --config resources/config/playwright.config.js']);
} else {
  console.log('The Playwright specs are skipped: no Chromium was found.');
  console.log(
    'Install Chrome or Chromium, or run "npx playwright install chromium", or set NERVURA_BROWSER.',
  );
  if (process.env.CI) failed.push('Playwright (no browser)');
}

await Promise.all(
  CHECKS.map(async ([name, line]) => {
    const [command, ...args] = line.split(' ');
    const { status, output } = await runAside(command, args);
    process.stdout.write(`\n== ${name}\n${output}`);
    if (status !== 0) failed.push(name);
  }),
);

for (const [name, line] of SUITES) {
  console.log(`\n== ${name}`);
  const [command, ...args] = line.split(' ');
  if (run(command, args) !== 0) failed.push(name);
}

console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nEvery step passed.');
process.exit(failed.length > 0 ? 1 : 0);
