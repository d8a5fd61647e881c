import { clamp, consecutivePairs, range } from '../../model/lists';
import { gaussPoints } from '../linalg/gauss';

export const SPLINE_DEGREE = 5;
const QUADRATURE = gaussPoints(SPLINE_DEGREE + 1);

/** The functions that are not zero at a point, from number `first` on, with their first and second derivatives. */
export interface BasisValues {
  first: number;
  derivatives: [number[], number[], number[]];
}

/**
 * Quintic B-splines on an interval. Leaving out the end function holds the value there, and leaving out the
 * next one too holds the slope.
 */
export class SplineBasis {
  readonly breaks: readonly number[];
  readonly count: number;
  private readonly knots: number[];
  private readonly skipped: number;

  constructor(breaks: readonly number[], heldAtStart: number, heldAtEnd: number) {
    const repeat = (value: number): number[] => range(SPLINE_DEGREE).map(() => value);
    this.breaks = breaks;
    this.knots = [...repeat(breaks[0]), ...breaks, ...repeat(breaks[breaks.length - 1])];
    this.skipped = heldAtStart;
    this.count = breaks.length - 1 + SPLINE_DEGREE - heldAtStart - heldAtEnd;
  }

  at(x: number): BasisValues {
    const { breaks, knots } = this;
    const interval = clamp(
      breaks.findLastIndex((value) => value <= x),
      0,
      breaks.length - 2,
    );
    // One step of the Cox-de Boor recurrence, for values or for their derivatives.
    const raise = (lower: number[], differentiate: boolean): number[] => {
      const degree = lower.length;
      const raised = new Array<number>(degree + 1).fill(0);
      lower.forEach((value, k) => {
        const start = knots[interval + SPLINE_DEGREE - degree + 1 + k];
        const end = knots[interval + SPLINE_DEGREE + 1 + k];
        const share = value / (end - start);
        raised[k] += share * (differentiate ? -degree : end - x);
        raised[k + 1] += share * (differentiate ? degree : x - start);
      });
      return raised;
    };
    const cubic = raise(raise(raise([1], false), false), false);
    const quartic = raise(cubic, false);
    const all = [raise(quartic, false), raise(quartic, true), raise(raise(cubic, true), true)];

    const first = interval - this.skipped;
    const [values, slopes, curvatures] = all.map((row) => row.slice(Math.max(0, -first), this.count - first));
    return { first: Math.max(0, first), derivatives: [values, slopes, curvatures] };
  }

  private forEachGaussPoint(visit: (values: BasisValues, weight: number) => void): void {
    for (const [start, end] of consecutivePairs(this.breaks)) {
      for (const { at, weight } of QUADRATURE)
        visit(this.at(start + at * (end - start)), weight * (end - start));
    }
  }

  /** The integral of each function. */
  integrals(): Float64Array {
    const result = new Float64Array(this.count);
    this.forEachGaussPoint(({ first, derivatives }, weight) => {
      derivatives[0].forEach((value, k) => (result[first + k] += weight * value));
    });
    return result;
  }

  /** Row i, column j: the integral of derivative `a` of function i times derivative `b` of function j. */
  products(a: number, b: number): Float64Array {
    const result = new Float64Array(this.count ** 2);
    this.forEachGaussPoint(({ first, derivatives }, weight) => {
      derivatives[a].forEach((left, i) => {
        derivatives[b].forEach(
          (right, j) => (result[(first + i) * this.count + first + j] += weight * left * right),
        );
      });
    });
    return result;
  }
}
