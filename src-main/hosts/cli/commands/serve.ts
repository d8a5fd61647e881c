import { InvalidArgumentError, type Command } from 'commander';
import { spawn } from 'node:child_process';
import { text } from '../../../model/text';
import { answerWith, type CommonOptions } from '../output';

function parsePort(typed: string): number {
  if (!/^\d+$/.test(typed) || Number(typed) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(typed);
}

function openBrowser(url: string): void {
  const openers: Partial<Record<string, string[]>> = {
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
    darwin: ['open'],
  };
  const [program, ...args] = openers[process.platform] ?? ['xdg-open'];
  // The address is printed as well, so a machine with no browser loses nothing.
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('run the program in a browser on this machine')
    .option('--port <number>', 'a fixed port instead of any free one', parsePort, 0)
    .option('--no-open', 'only print the address');

  answerWith(command, async ({ port, open, lang }: CommonOptions & { port: number; open: boolean }) => {
    // Loaded here so that the other commands never touch SQLite.
    const [{ startBrowserHost }, { startNodeEngine }] = await Promise.all([
      import('../../browser/server'),
      import('../../browser/start-engine'),
    ]);
    const host = await startBrowserHost(port, startNodeEngine);
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => host.close());
    if (open) openBrowser(host.url);
    const note = text(
      'Nervura is running at this address; Ctrl+C stops it.',
      'O Nervura está neste endereço; Ctrl+C o encerra.',
    );
    return { fields: { url: host.url }, lines: [note[lang], host.url], diagnostics: [] };
  });
}
