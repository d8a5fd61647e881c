import type { Command } from 'commander';
import { formatQuantity } from '../../../model/units';
import { CALCULATOR_USAGE, runCalculator } from '../../../service/calculators';
import { answerWith, type CommonOptions } from '../output';

export function addCalc(program: Command): void {
  const command = program
    .command('calc')
    .description('run one calculator')
    .argument('<name>', 'the calculator')
    .argument('<json>', 'its input, in m, kN, MPa, mm for bars and degrees')
    .addHelpText('after', ['\nCalculators:', ...CALCULATOR_USAGE].join('\n  '));

  answerWith(command, (name: string, json: string, { lang }: CommonOptions) => {
    const { outputs, fields, diagnostics } = runCalculator(name, json);
    const lines = Object.entries(outputs).map(
      ([key, { value, quantity, label }]) =>
        `${key} = ${formatQuantity(value, quantity, { language: lang, units: 'kN' })}  (${label[lang]})`,
    );
    return { fields, lines, diagnostics };
  });
}
