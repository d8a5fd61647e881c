import { dpSpelling } from '../../model/dp-words';
import type { Point } from '../../model/geometry/vector';
import { text } from '../../model/text';
import { formatFixed } from '../../model/units';
import { fail, LIMITS, stop, type Budget } from './limits';
import { isReference, REFERENCE, tokenize, type Token } from './tokens';

export type Value = number | string | Point;

const REFERENCES = new RegExp(`%%|${REFERENCE}`, 'gu');

function spelled(value: Value, decimals: string | undefined): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') return value.map((part) => spelled(part, decimals)).join(',');
  if (decimals) return formatFixed(value, Number(decimals), 'en');
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}

/** A program's variables are global. A subprogram reads them, and sets its own. */
export class Variables {
  readonly own = new Map<string, Value>();
  readonly global: Map<string, Value>;
  private readonly budget: Budget;

  constructor(budget: Budget, global?: Map<string, Value>) {
    this.budget = budget;
    this.global = global ?? this.own;
  }

  private get(name: string): Value {
    return (
      this.own.get(name) ??
      this.global.get(name) ??
      fail('dp-undefined', `The variable ${name} has no value.`, `A variável ${name} não tem valor.`)
    );
  }

  substitute(source: string): string {
    this.budget.work(source.length / 100);
    if (!source.includes('%')) return source;
    let length = 0;
    return source.replace(REFERENCES, (found, decimals?: string, bracketed?: string, bare?: string) => {
      const value = found === '%%' ? '%' : spelled(this.get(dpSpelling(bracketed ?? bare ?? '')), decimals);
      this.budget.work(4 + value.length / 100);
      if ((length += value.length) > LIMITS.textLength)
        stop(text('A text grew past 10,000 characters.', 'Um texto passou de 10.000 caracteres.'));
      return value;
    });
  }

  private addText(tokens: Token[], source: string, spaced: boolean): void {
    this.budget.work(2 + source.length / 2);
    tokenize(source).forEach((token, index) => tokens.push(index === 0 ? { ...token, spaced } : token));
  }

  /** Substitution is textual, but a number that stands alone goes in whole, with its sign and every digit. */
  fill(tokens: Token[]): Token[] {
    const filled: Token[] = [];
    for (const token of tokens) {
      const { kind, spaced } = token;
      if (kind === 'string') filled.push({ kind, text: this.substitute(token.text), value: 0, spaced });
      else if (!isReference(token)) filled.push(token);
      else {
        const value = kind === 'template' ? this.substitute(token.text) : this.get(token.text);
        if (typeof value === 'string') this.addText(filled, value, spaced);
        else if (typeof value === 'number') filled.push({ kind: 'number', text: token.text, value, spaced });
        else filled.push({ kind: 'point', text: token.text, value: 0, spaced, point: value });
      }
    }
    return filled;
  }
}
