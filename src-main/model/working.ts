import type { Text } from './text';
import { formatQuantity, type Notation, type Quantity } from './units';

/** A named value. In symbols and formulas, `_{…}` is a subscript and `^{…}` a superscript. */
export interface Term {
  symbol: string;
  value: number;
  quantity: Quantity;
}

/** A value with its working: what the inspector and the report show for each number. */
export interface Step extends Term {
  label: Text;
  /** A clause of NBR 6118, or an author and year. */
  clause?: string;
  formula?: string;
  inputs?: Term[];
  /** What governed, or an assumption. */
  note?: Text;
}

/** A comparison that holds when `demand` does not exceed `limit`. */
export interface Check {
  code: string;
  label: Text;
  clause: string;
  demand: Term;
  limit: Term;
  passed: boolean;
}

export interface Chapter {
  title: Text;
  entries: (Step | Check)[];
}

export function term(symbol: string, value: number, quantity: Quantity): Term {
  return { symbol, value, quantity };
}

export function termOf({ symbol, value, quantity }: Term): Term {
  return { symbol, value, quantity };
}

export function check(code: string, label: Text, clause: string, demand: Term, limit: Term): Check {
  // The slack only absorbs rounding, as when a thickness equals its minimum.
  const passed = demand.value <= limit.value * (1 + 1e-9);
  return { code, label, clause, demand: termOf(demand), limit: termOf(limit), passed };
}

export function isCheck(entry: Step | Check): entry is Check {
  return 'passed' in entry;
}

export function failedChecks(chapters: readonly Chapter[]): Check[] {
  return chapters.flatMap(({ entries }) => entries.filter(isCheck).filter(({ passed }) => !passed));
}

export interface FormulaRun {
  text: string;
  level: 'base' | 'sub' | 'super';
}

/** Splits a formula into runs. Decimal points become commas in Portuguese. */
export function formulaRuns(formula: string, language: keyof Text): FormulaRun[] {
  const spelled = language === 'pt' ? formula.replace(/(\d)\.(\d)/g, '$1,$2') : formula;
  return spelled
    .split(/([_^]\{[^}]*\})/)
    .filter(Boolean)
    .map((part) => {
      if (!/^[_^]\{/.test(part)) return { text: part, level: 'base' };
      return { text: part.slice(2, -1), level: part.startsWith('_') ? 'sub' : 'super' };
    });
}

const spellTerm = ({ symbol, value, quantity }: Term, notation: Notation): string =>
  `${symbol} = ${formatQuantity(value, quantity, notation)}`;

/** An entry as formula text: its statement, and the values that went into it. */
export function spellEntry(entry: Step | Check, notation: Notation): { statement: string; inputs: string } {
  if (isCheck(entry)) {
    const [demand, limit] = [entry.demand, entry.limit].map((each) => spellTerm(each, notation));
    return { statement: `${demand} ${entry.passed ? '≤' : '>'} ${limit}`, inputs: '' };
  }
  const { symbol, formula, inputs = [] } = entry;
  // A formula with a bound of its own, such as `… ≥ 25·Ø`, cannot be equated to the result.
  const joint =
    formula && /[≥≤]/.test(formula)
      ? `${symbol} = ${formula}  →  ${symbol}`
      : [symbol, formula].filter(Boolean).join(' = ');
  return {
    statement: spellTerm({ ...entry, symbol: joint }, notation),
    inputs: inputs.map((input) => spellTerm(input, notation)).join(';  '),
  };
}
