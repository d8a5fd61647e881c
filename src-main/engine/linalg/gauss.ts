import { range } from '../../model/lists';

export interface GaussPoint {
  /** From 0 to 1. */
  at: number;
  weight: number;
}

/** Gauss-Legendre points on the unit interval, by Newton's method on the Legendre polynomial. */
export function gaussPoints(count: number): GaussPoint[] {
  return range(count).map((index) => {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { at: (x + 1) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}
