import { DEGREE } from '../../model/units';
import { fail, LIMITS } from './limits';

type Operator = (a: number, b: number) => number | boolean;

/** Sums of decimals leave binary noise, which must not decide a condition or an integer part. */
const areEqual = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
const wholePart = (value: number): number =>
  areEqual(value, Math.round(value)) ? Math.round(value) : Math.trunc(value);

/** Exact at the right angles, so that `COS (90)` is zero. */
function sine(degrees: number): number {
  const value = Math.sin((degrees % 360) * DEGREE);
  return degrees % 90 === 0 ? Math.round(value) : value;
}

export const ARITHMETIC = new Map<string, Operator>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => (b === 0 ? fail('dp-arithmetic', 'Division by zero.', 'Divisão por zero.') : a / b)],
  ['**', (a, b) => a ** b],
]);

export const COMPARISONS = new Map<string, Operator>([
  ['=', areEqual],
  ['<>', (a, b) => !areEqual(a, b)],
  ['!=', (a, b) => !areEqual(a, b)],
  ['<', (a, b) => a < b && !areEqual(a, b)],
  ['>', (a, b) => a > b && !areEqual(a, b)],
  ['<=', (a, b) => a < b || areEqual(a, b)],
  ['>=', (a, b) => a > b || areEqual(a, b)],
]);

/** Angles are in degrees. */
export const FUNCTIONS = new Map<string, (value: number) => number>([
  ['SEN', sine],
  ['SIN', sine],
  ['COS', (value) => sine(value + 90)],
  ['TAN', (value) => sine(value) / sine(value + 90)],
  ['ASEN', (value) => Math.asin(value) / DEGREE],
  ['ACOS', (value) => Math.acos(value) / DEGREE],
  ['ATAN', (value) => Math.atan(value) / DEGREE],
  ['RAIZ', Math.sqrt],
  ['SQRT', Math.sqrt],
  ['FIX', wholePart],
  ['FRAC', (value) => (areEqual(value, wholePart(value)) ? 0 : value - wholePart(value))],
  ['ABS', Math.abs],
]);

export function finite(value: number, operation: string): number {
  if (Math.abs(value) < LIMITS.magnitude ** 2) return value;
  const shown = operation.slice(0, 40);
  fail(
    'dp-arithmetic',
    `"${shown}" gives no number here, or one too large.`,
    `"${shown}" não resulta em número aqui, ou resulta em um grande demais.`,
  );
}
