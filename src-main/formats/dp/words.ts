import { spells } from '../../model/dp-words';
import { fail } from './limits';
import type { Token } from './tokens';

/** One statement, with its variables filled in, read a token at a time. */
export class Words {
  position = 0;
  private readonly tokens: Token[];

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  next(): Token {
    return this.tokens[this.position++];
  }

  atMark(mark: string): boolean {
    const token = this.peek();
    return token?.kind === 'mark' && token.text === mark;
  }

  takeMark(mark: string): boolean {
    const found = this.atMark(mark);
    if (found) this.position++;
    return found;
  }

  needMark(mark: string): void {
    if (!this.takeMark(mark)) this.expected(`"${mark}"`, `"${mark}"`);
  }

  /** Takes the next word if it is one of these keywords, whole or cut short, and says which. */
  take<Keyword extends string>(...keywords: readonly Keyword[]): Keyword | undefined {
    const token = this.peek();
    if (token?.kind !== 'word') return undefined;
    const found = keywords.find((keyword) => spells(token.text, keyword));
    if (found) this.position++;
    return found;
  }

  optionalString(): string | undefined {
    return this.peek()?.kind === 'string' ? this.next().text : undefined;
  }

  string(): string {
    return this.optionalString() ?? this.expected('a text in apostrophes', 'um texto entre apóstrofos');
  }

  /** How many tokens, from `ahead` on, make the name of a variable such as `H1`. */
  private nameLength(ahead: number): number {
    if (this.peek(ahead)?.kind !== 'word') return 0;
    let length = 1;
    for (let token; (token = this.peek(ahead + length)) && !token.spaced; length++)
      if (token.kind !== 'word' && token.kind !== 'number') break;
    return length;
  }

  name(): string {
    let left = this.nameLength(0) || this.expected('the name of a variable', 'o nome de uma variável');
    let name = '';
    while (left-- > 0) name += this.next().text.toUpperCase();
    return name;
  }

  /** A name and `=` come next, or that far ahead. */
  atAssignment(ahead = 0): boolean {
    const length = this.nameLength(ahead);
    return length > 0 && this.peek(ahead + length)?.text === '=';
  }

  expected(en: string, pt: string): never {
    const token = this.peek();
    if (this.atMark("'"))
      fail('dp-syntax', 'A text lacks its closing apostrophe.', 'Falta fechar o apóstrofo de um texto.');
    const found = token?.text.slice(0, 40);
    fail(
      'dp-syntax',
      `Expected ${en}; ${token ? `found "${found}"` : 'the line ends'}.`,
      `Esperava-se ${pt}; ${token ? `encontrado "${found}"` : 'a linha termina'}.`,
    );
  }

  end(): void {
    if (!this.done) this.expected('the end of the statement', 'o fim do comando');
  }
}
