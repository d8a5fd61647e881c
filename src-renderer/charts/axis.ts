import { range } from '@main/model/lists';

export interface Axis {
  low: number;
  high: number;
  ticks: number[];
}

/** Round ticks that cover the values, about `count` of them. */
export function linearAxis(least: number, most: number, count: number): Axis {
  const span = most - least > 1e-12 * Math.abs(most) ? most - least : Math.abs(most) || 1;
  const power = 10 ** Math.floor(Math.log10(span / count));
  const step = power * ([1, 2, 5].find((factor) => factor * power * count >= span) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(most / step - 1e-9));
  return {
    low: first * step,
    high: last * step,
    ticks: range(last - first + 1).map((i) => (first + i) * step),
  };
}

/** Whole decades; `low` and `high` are their exponents. */
export function logAxis(least: number, most: number): Axis {
  const low = Math.floor(Math.log10(least));
  const high = Math.max(low + 1, Math.ceil(Math.log10(most)));
  return { low, high, ticks: range(high - low + 1).map((i) => 10 ** (low + i)) };
}
