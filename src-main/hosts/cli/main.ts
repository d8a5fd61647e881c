import { Command, CommanderError } from 'commander';
import { error } from '../../model/diagnostic';
import { text } from '../../model/text';
import { VERSION } from '../../service/version';
import { addDesign } from './commands/design';
import { addImport } from './commands/import';
import { addServe } from './commands/serve';
import { EXIT, print } from './output';
import { addCalc } from './commands/calc';
import { addDraw } from './commands/draw';
import { addAnalyze } from './commands/analyze';
import { addValidate } from './commands/validate';
import { addVerify } from './commands/verify';

const program = new Command('nervura')
  .description('Design of reinforced-concrete floors to ABNT NBR 6118')
  .version(VERSION)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();

for (const add of [addDesign, addVerify, addAnalyze, addImport, addDraw, addCalc, addValidate, addServe])
  add(program);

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
