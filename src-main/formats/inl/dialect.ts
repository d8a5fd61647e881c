import { error, placed, Refusal, withinFile, type Diagnostic } from '../../model/diagnostic';
import { fold, text, type Text } from '../../model/text';
import { statementsOf, type Statement } from '../ldf/statements';

// What the .INL and the .LAJ share: the spelling of the LDF, the reporting of errors, and rewriting in place.

/** The lines of a text that one statement takes, counted from 1. */
export interface Lines {
  first: number;
  last: number;
}

/** The next word in capitals and without accents, taken; nothing if a word is not next. */
export function takeWord(statement: Statement): string | undefined {
  const word = statement.match(/.+/)?.[0];
  return word && fold(word).toUpperCase();
}

/** Two apostrophes in a row stand for one. */
export function takeString(statement: Statement): string | undefined {
  const parts: string[] = [];
  for (let part = statement.string(); part !== undefined; part = statement.string()) parts.push(part);
  return parts.length > 0 ? parts.join("'") : undefined;
}

export const quoted = (value: string): string => `'${value.replace(/\s/g, ' ').replaceAll("'", "''")}'`;

export function takeNumber(statement: Statement, name: string, min: number, max: number, unit = ''): number {
  const value = statement.value();
  if (value >= min && value <= max) return value;
  const limits = (and: string): string => `${min} ${and} ${max}${unit && ` ${unit}`}`;
  return statement.refuse(
    'out-of-range',
    text(
      `${name} must lie between ${limits('and')}; found ${value}.`,
      `${name} deve estar entre ${limits('e')}; encontrado ${value}.`,
    ),
  );
}

const MOST_ERRORS = 100;

/**
 * Reads every statement up to `FIM`, so that all the errors are reported at once. `read` says whether it knew the
 * statement; a file of which it knows less than half is in some other layout, and none of it is taken.
 */
export function readStatements(
  content: string,
  kind: string,
  read: (statement: Statement) => boolean,
): { errors: Diagnostic[]; end?: number } {
  const errors: Diagnostic[] = [];
  let [unknown, end]: [number, number | undefined] = [0, undefined];
  let count = 0;
  let firstLine: number | undefined;
  for (const statement of statementsOf(content)) {
    if (statement.done) continue;
    count++;
    firstLine ??= statement.line;
    try {
      if (end !== undefined)
        statement.refuse('after-end', text('This comes after FIM.', 'Isto vem depois de FIM.'));
      else if (statement.take('FIM')) end = statement.line;
      else if (!read(statement)) unknown++;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const found = thrown.diagnostics.map((each) => ({ ...each, code: each.code.replace('ldf-', '') }));
      if (errors.length < MOST_ERRORS) errors.push(...found);
    }
  }
  if (2 * unknown > count - (end === undefined ? 0 : 1)) {
    const message: Text = text(
      `This ${kind} is not in the layout that Nervura reads, so nothing was taken from it.`,
      `Este ${kind} não está no formato que o Nervura lê, e nada foi aproveitado dele.`,
    );
    const remedy = text(
      'Type its values in by hand. The Project menu shows the layout, as text.',
      'Digite os valores manualmente. O menu Projeto mostra o formato, em texto.',
    );
    throw new Refusal(error('other-layout', message, { line: firstLine, remedy }));
  }
  return { errors, end };
}

/** Names the file in whatever the work reports or refuses. */
export function inFile<T extends { diagnostics: Diagnostic[] }>(file: string, work: () => T): T {
  const result = withinFile(file, work);
  return { ...result, diagnostics: placed(result.diagnostics, { file }) };
}

/** A text with some statements replaced, or removed by an empty list, and others added before line `end`. */
export function rewritten(
  content: string,
  changes: [Lines, string[]][],
  added: string[],
  end?: number,
): string {
  const lines = content
    .trimEnd()
    .split('\n')
    .map((line) => [line]);
  for (const [{ first, last }, replacement] of changes) {
    lines.fill([], first - 1, last);
    lines[first - 1] = replacement;
  }
  const at = end === undefined ? lines.length : end - 1;
  return [...lines.slice(0, at).flat(), ...added, ...lines.slice(at).flat(), ''].join('\n');
}

/** As Windows editors expect it: UTF-8 with a mark, and CRLF. */
export const textBytes = (content: string): Uint8Array =>
  new TextEncoder().encode(`\ufeff${content.replaceAll('\n', '\r\n')}`);

export const UNTRIED = '$ Formato próprio do Nervura: não foi testado com arquivos gravados pelo TQS.';
