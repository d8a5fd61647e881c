import { _electron, test as base, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../resources/scripts/electron-runtime.js';
import { ROOT } from '../resources/scripts/runtime.js';

export { expect };
export const LEGACY_FLOORS = join(ROOT, '..', 'shared', 'legacy-samples', 'formas');
export const hasLegacyFloors = existsSync(LEGACY_FLOORS);

async function inBrowser(context, env) {
  const child = spawn(process.execPath, [join(ROOT, 'out/main/cli.js'), 'serve', '--no-open'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = await new Promise((resolve, reject) => {
    let printed = '';
    child.stdout.on('data', (chunk) => {
      const address = /(http\S+)\n/.exec((printed += chunk));
      if (address) resolve(address[1]);
    });
    child.on('exit', () => reject(new Error('The browser host did not start')));
  });
  const page = await context.newPage();
  return {
    page,
    pid: child.pid,
    load: () => page.goto(url),
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return readFileSync(await download.path());
    },
    async printed(action) {
      const [request] = await Promise.all([
        context.waitForEvent('request', (each) => each.url().includes('/print/')),
        action(),
      ]);
      return (await context.request.get(request.url())).body();
    },
    async stop(signal) {
      child.kill(signal);
      await Promise.all([once(child, 'exit'), page.close()]);
    },
  };
}

async function inElectron(env) {
  const app = await _electron.launch({ executablePath: findElectron(), args: [ROOT], env });
  const outPath = join(env.NERVURA_HOME, 'saved');
  await app.evaluate(({ dialog, shell }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    shell.openPath = async (path) => (process.getBuiltinModule('node:fs').renameSync(path, filePath), '');
  }, outPath);
  async function written(action) {
    rmSync(outPath, { force: true });
    await action();
    await expect.poll(() => existsSync(outPath)).toBe(true);
    return readFileSync(outPath);
  }
  return {
    page: await app.firstWindow(),
    pid: app.process().pid,
    load: async () => undefined,
    saved: written,
    printed: written,
    stop: (signal) =>
      signal === 'SIGKILL'
        ? Promise.all([once(app.process(), 'exit'), app.process().kill(signal)])
        : app.close(),
  };
}

/** The program on a store of its own, in whichever host the Playwright project names. Any console error fails the spec. */
export const test = base.extend({
  needsRuntime: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      base.skip(
        project.name === 'electron' && !(findElectron() && hasDisplay),
        'No Electron runtime or no display',
      );
      await use();
    },
    { auto: true },
  ],
  program: async ({ context }, use, { project }) => {
    const home = mkdtempSync(join(tmpdir(), 'nervura ç '));
    const env = { ...process.env, NERVURA_HOME: home };
    const errors = [];
    const program = {
      home,
      async start() {
        Object.assign(
          program,
          await (project.name === 'electron' ? inElectron(env) : inBrowser(context, env)),
        );
        program.page.on('pageerror', (error) => errors.push(error.message));
        program.page.on(
          'console',
          (message) =>
            message.type() === 'error' && !message.text().includes('net::ERR') && errors.push(message.text()),
        );
        await program.load();
      },
      async restart(signal) {
        await program.stop(signal);
        await program.start();
      },
    };
    await program.start();
    await use(program);
    await program.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    expect(errors).toEqual([]);
  },
});
