import type { Command } from 'commander';
import { text, type Language } from '../../../model/text';
import { formatSignificant } from '../../../model/significant';
import { ORIGINS, type CheckedValue, type Origin } from '../../../model/validation-results';
import { TASKS } from '../../../service/tasks';
import { answerWith, tableLines, type CommonOptions } from '../output';

const HEADINGS = [
  text('expected', 'esperado'),
  text('computed', 'calculado'),
  text('tolerance', 'tolerância'),
];

function originLines(origin: Origin, values: CheckedValue[], language: Language): string[] {
  const figure = (value: number): string => formatSignificant(value, 6, language);
  const rows = values.map(
    ({ source, case: id, label, unit, expected, computed, tolerance, relative, passed }) => [
      `${source} ${id}: ${label}${unit && ` [${unit}]`}`,
      figure(expected),
      computed === null ? '-' : figure(computed),
      relative ? `${figure(100 * tolerance)} %` : `±${figure(tolerance)}`,
      passed ? 'ok' : text('FAILS', 'FALHA')[language],
    ],
  );
  const header = [ORIGINS[origin], ...HEADINGS].map((heading) => heading[language]);
  return [...tableLines([[...header, ''], ...rows]), ''];
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('recompute the validation cases')
    .option('--source <NNN>', 'only the cases of one source, such as 015');

  answerWith(command, async ({ source, lang }: CommonOptions & { source?: string }) => {
    const { cases, diagnostics } = await TASKS.validate({ source }, (fraction) => {
      if (process.stderr.isTTY) process.stderr.write(`${Math.round(100 * fraction)} %\r`);
    });
    const passed = cases.filter((each) => each.passed).length;
    const total = text(
      `${passed} of ${cases.length} values are within tolerance.`,
      `${passed} de ${cases.length} valores estão dentro da tolerância.`,
    );
    return {
      fields: { cases: cases.map((each) => ({ ...each, title: each.title[lang], note: each.note?.[lang] })) },
      lines: [
        ...[...Map.groupBy(cases, ({ origin }) => origin)].flatMap(([origin, values]) =>
          originLines(origin, values, lang),
        ),
        total[lang],
      ],
      diagnostics,
    };
  });
}
