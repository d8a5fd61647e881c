import { Option, type Command } from 'commander';
import { describePlace, diagnosticsOf, hasErrors, type Diagnostic } from '../../model/diagnostic';
import { LANGUAGES, text, type Language } from '../../model/text';

export interface CommonOptions {
  json?: boolean;
  lang: Language;
}

/** What a command found: fields for `--json`, and lines for people. */
export interface Answer {
  fields: object;
  lines: string[];
  diagnostics: Diagnostic[];
}

export const EXIT = { done: 0, failed: 1, refused: 2 };

const SEVERITIES = {
  error: text('error', 'erro'),
  warning: text('warning', 'aviso'),
  info: text('note', 'nota'),
};

export function print({ fields, lines, diagnostics }: Answer, { json, lang }: CommonOptions): void {
  if (json) {
    const spelled = diagnostics.map((item) => ({
      ...item,
      message: item.message[lang],
      remedy: item.remedy?.[lang],
    }));
    console.log(JSON.stringify({ ...fields, diagnostics: spelled }, null, 2));
    return;
  }
  for (const line of lines) console.log(line);
  for (const item of diagnostics) {
    const parts = [
      SEVERITIES[item.severity][lang],
      describePlace(item),
      [item.message[lang], item.remedy?.[lang]].join(' ').trim(),
    ];
    console.error(parts.filter(Boolean).join(': '));
  }
}

/** Gives a command the common options, and turns its answer or refusal into output and an exit status. */
export function answerWith<Args extends unknown[]>(
  command: Command,
  work: (...args: Args) => Answer | Promise<Answer>,
): void {
  command
    .option('--json', 'print one JSON document')
    .addOption(
      new Option('--lang <language>', 'language of messages and documents').choices(LANGUAGES).default('pt'),
    )
    .action(async (...args: unknown[]) => {
      const options = command.opts<CommonOptions>();
      try {
        const answer = await work(...(args as Args));
        print(answer, options);
        process.exitCode = hasErrors(answer.diagnostics) ? EXIT.failed : EXIT.done;
      } catch (thrown) {
        print({ fields: {}, lines: [], diagnostics: diagnosticsOf(thrown) }, options);
        process.exitCode = EXIT.refused;
      }
    });
}

/** Rows as columns of text, the first to the left and the others to the right. */
export function tableLines(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column])).join('  '),
  );
}
