import { Command, CommanderError } from 'commander';
import { error } from '../../model/diagnostic';
import { text } from '../../model/text';
import { VERSION } from '../../service/version';
import { EXIT, print } from './output';

const program = new Command('nervura')
  .description('Design of reinforced-concrete floors to ABNT NBR 6118')
  .version(VERSION)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  design: async () => (await import('./commands/design')).addDesign,
  verify: async () => (await import('./commands/verify')).addVerify,
  analyze: async () => (await import('./commands/analyze')).addAnalyze,
  import: async () => (await import('./commands/import')).addImport,
  draw: async () => (await import('./commands/draw')).addDraw,
  calc: async () => (await import('./commands/calc')).addCalc,
  validate: async () => (await import('./commands/validate')).addValidate,
  serve: async () => (await import('./commands/serve')).addServe,
};

// Loading every command takes about as long as designing a small floor, so only help and mistakes do that.
const named = process.argv[2];
for (const load of Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]] : Object.values(COMMANDS))
  (await load())(program);

program.parseAsync().catch((thrown: unknown) => {
  if (!(thrown instanceof CommanderError)) throw thrown;
  if (thrown.exitCode === 0) return;
  process.exitCode = EXIT.refused;
  const cause = thrown.message.replace(/^error: /, '');
  if (process.argv.includes('--json')) {
    print(
      { fields: {}, lines: [], diagnostics: [error('bad-call', text(cause, cause))] },
      { json: true, lang: 'en' },
    );
  }
});
