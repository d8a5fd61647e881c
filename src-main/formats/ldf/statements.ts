import { error, Refusal, warning, type Diagnostic } from '../../model/diagnostic';
import type { Point } from '../../model/geometry/vector';
import { text, type Text } from '../../model/text';
import { CM, tidy } from '../../model/units';

interface Token {
  /** In capitals, unless quoted. */
  value: string;
  kind: 'number' | 'word' | 'string' | 'mark';
  line: number;
}

const TOKEN =
  /'([^']*)'|(\$.*)|([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(CAD\/\p{L}+|\p{L}[\p{L}\d_]*)|(\S)/giu;

/** One statement, with its continuation lines joined, read a token at a time. */
export class Statement {
  private readonly tokens: Token[];
  private position = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  get line(): number {
    return this.tokens[Math.min(this.position, this.tokens.length - 1)].line;
  }

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  get atNumber(): boolean {
    return this.peek()?.kind === 'number';
  }

  /** Takes the next token if it is this word or mark. */
  take(value: string): boolean {
    const found = this.peek()?.value === value && this.peek()?.kind !== 'string';
    if (found) this.position++;
    return found;
  }

  /** Takes the next token if it is a word that matches. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    const token = this.peek();
    const found = (token?.kind === 'word' && pattern.exec(token.value)) || undefined;
    if (found) this.position++;
    return found;
  }

  string(): string | undefined {
    return this.peek()?.kind === 'string' ? this.tokens[this.position++].value : undefined;
  }

  refuse(code: string, message: Text): never {
    throw new Refusal(error(code, message, { line: this.line }));
  }

  expected(what: Text): never {
    const found = this.peek()?.value;
    const instead = found
      ? text(`found "${found}"`, `encontrado "${found}"`)
      : text('the line ends', 'a linha termina');
    this.refuse(
      'ldf-syntax',
      text(`Expected ${what.en}; ${instead.en}.`, `Esperava-se ${what.pt}; ${instead.pt}.`),
    );
  }

  number(): number {
    if (!this.atNumber) this.expected(text('a number', 'um número'));
    return Number(this.tokens[this.position++].value);
  }

  /** A number that ends a value: `0,20` with a decimal comma must not read as 0. */
  value(): number {
    const value = this.number();
    if (this.peek()?.value === ',') this.expected(text('a decimal point', 'ponto decimal'));
    return value;
  }

  /** In the file in cm; returned in m. */
  length(): number {
    return tidy(this.value() * CM);
  }

  point(): Point {
    const x = tidy(this.number() * CM);
    if (!this.take(',')) this.expected(text('a comma between x and y', 'uma vírgula entre x e y'));
    return [x, this.length()];
  }

  /** `b/h` */
  sizes(): [number, number] {
    const first = this.length();
    if (!this.take('/')) this.expected(text('a section such as 20/50', 'uma seção como 20/50'));
    return [first, this.length()];
  }

  polygon(): Point[] {
    const points: Point[] = [];
    while (this.atNumber) {
      points.push(this.point());
      this.take(';');
    }
    return points;
  }

  /** Reports the next word and passes over it, with the values that follow it if asked. */
  unknown(withValues = true): Diagnostic {
    const { value, line } = this.tokens[this.position++];
    while (withValues && !this.done && this.peek()?.kind !== 'word') this.position++;
    const message = text(
      `The word "${value}" is not known and was ignored.`,
      `A palavra "${value}" não é conhecida e foi ignorada.`,
    );
    return warning('unknown-word', message, { line });
  }
}

export const CUT_FILE = text('The file is cut short', 'O arquivo está truncado');

export function* statementsOf(content: string): Generator<Statement> {
  let tokens: Token[] = [];
  for (const [index, source] of content.split('\n').entries()) {
    const before = tokens.length;
    for (const [, string, comment, number, word, mark] of source.matchAll(TOKEN)) {
      const line = index + 1;
      if (string !== undefined) tokens.push({ value: string, kind: 'string', line });
      else if (number) tokens.push({ value: number, kind: 'number', line });
      else if (!comment)
        tokens.push({ value: (word ?? mark).toUpperCase(), kind: word ? 'word' : 'mark', line });
    }
    if (tokens.length === before) continue;
    const last = tokens[tokens.length - 1];
    if (last.kind === 'mark' && last.value === '-') {
      tokens.pop();
    } else {
      yield new Statement(tokens);
      tokens = [];
    }
  }
  if (tokens.length > 0) {
    const message = text(
      `${CUT_FILE.en}: its last line asks to be continued.`,
      `${CUT_FILE.pt}: a última linha pede continuação.`,
    );
    throw new Refusal(error('file-cut', message, { line: tokens[tokens.length - 1].line }));
  }
}
