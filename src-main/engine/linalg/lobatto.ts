import { range } from '../../model/lists';
import type { GaussPoint } from './gauss';

/** Gauss-Lobatto points on the unit interval: its ends, and the roots of a Legendre polynomial's slope. */
export function lobattoPoints(count: number): GaussPoint[] {
  const order = count - 1;
  return range(count).map((index) => {
    let x = -Math.cos((Math.PI * index) / order);
    let value = 1;
    for (let iteration = 0; iteration < 12; iteration++) {
      let previous = 1;
      value = x;
      for (let n = 2; n <= order; n++)
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      x -= (x * value - previous) / (count * value);
    }
    return { at: (x + 1) / 2, weight: 1 / (order * count * value * value) };
  });
}
