/** A root between two points where `f` has opposite signs, by the Illinois rule; it also closes in on a jump. */
export function rootBetween(f: (x: number) => number, from: number, to: number, precision = 1e-13): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (fa === 0) return a;
  if (fa * fb > 0) return NaN;
  const scale = Math.abs(fa) + Math.abs(fb);
  for (let i = 1; i <= 200 && fb !== 0; i++) {
    if (Math.abs(b - a) <= precision * Math.max(Math.abs(a), Math.abs(b))) break;
    const x = i % 6 === 0 ? (a + b) / 2 : (a * fb - b * fa) / (fb - fa);
    if (Math.abs(x - b) <= precision * Math.abs(x) && Math.abs(fb) < 1e-6 * scale) return x;
    const fx = f(x);
    if (Number.isNaN(fx)) return NaN;
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}

/** The nearest root of a function that rises on the whole, searching from `start` in growing steps. */
export function rootFrom(
  f: (x: number) => number,
  start: number,
  firstStep: number,
  precision?: number,
): number {
  const atStart = f(start);
  if (atStart === 0) return start;
  let [near, step] = [start, atStart > 0 ? -firstStep : firstStep];
  for (let i = 0; i < 80; i++, step *= 2) {
    if (f(near + step) * atStart <= 0) return rootBetween(f, near, near + step, precision);
    near += step;
  }
  return NaN;
}

/** A rising function whose `residual` leaves its derivative in `slope`. */
export interface SmoothEquation {
  slope: number;
  residual(x: number): number;
}

/** Newton's method kept inside a bracket, for hot loops. The last call of `residual` is at the root. */
export function smoothRoot(equation: SmoothEquation, from: number, to: number): number {
  let low = from;
  let high = to;
  let x = from;
  for (let i = 0; i < 100; i++) {
    const residual = equation.residual(x);
    if (residual < 0) low = x;
    else high = x;
    if (Math.abs(residual) < 1e-14 || high - low < 1e-15) break;
    const next = x - residual / equation.slope;
    x = next > low && next < high && i % 8 !== 7 ? next : (low + high) / 2;
  }
  return x;
}
