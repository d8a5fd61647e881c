import type { Point } from '../../model/geometry/vector';
import { clamp, consecutivePairs, range, recordOf } from '../../model/lists';
import type { Fixity, Side } from '../../model/project';
import { SPLINE_DEGREE, SplineBasis, type BasisValues } from '../elements/spline-basis';
import { SkylineMatrix } from '../linalg/skyline';

export interface PlateSpec {
  lx: number;
  ly: number;
  sides: Record<Side, Fixity>;
  poisson: number;
  /** Places of concentrated load, around which the basis is finer. */
  refineAt?: readonly Point[];
}

export interface PlateLoad {
  pressure?: number;
  forces?: readonly { at: Point; value: number }[];
  /** A unit sagging moment along this side. */
  edgeMoment?: Side;
}

const COMPONENTS = ['w', 'mx', 'my', 'mxy'] as const;
/** Values on the plate's grid, x running fastest. `w` is the deflection times the rigidity D; sagging is positive. */
export type PlateField = Record<(typeof COMPONENTS)[number], Float64Array>;

const HELD: Record<Fixity, number> = { free: 0, pinned: 1, fixed: 2 };
const SAMPLES_PER_INTERVAL = 4;

/** Intervals that grow away from the edges and from concentrated loads, so that any side ratio converges. */
function gradedBreaks(length: number, shortSide: number, features: number[]): number[] {
  const sizeAt = (x: number): number =>
    Math.min(
      length / 8,
      0.03 * shortSide + 0.35 * Math.min(x, length - x),
      ...features.map((feature) => Math.max(0.03 * shortSide, length / 80) + 0.35 * Math.abs(x - feature)),
    );
  const steps = Math.min(20000, 100 * Math.ceil(length / shortSide - 1e-6));
  const cumulative = [0];
  for (let step = 0; step < steps; step++) {
    cumulative.push(cumulative[step] + length / steps / sizeAt(((step + 0.5) * length) / steps));
  }
  const count = Math.ceil(cumulative[steps]);
  return range(count + 1).map((index) => {
    const target = (cumulative[steps] * index) / count;
    const step = Math.min(
      steps - 1,
      cumulative.findLastIndex((value) => value <= target),
    );
    return (
      ((step + (target - cumulative[step]) / (cumulative[step + 1] - cumulative[step])) * length) / steps
    );
  });
}

function samplesOf({ breaks }: SplineBasis): number[] {
  const inner = consecutivePairs(breaks).flatMap(([start, end]) =>
    range(SAMPLES_PER_INTERVAL).map((index) => start + ((end - start) * index) / SAMPLES_PER_INTERVAL),
  );
  return [...inner, breaks[breaks.length - 1]];
}

function dense(basis: SplineBasis, at: number, derivative: number, factor: number): Float64Array {
  const { first, derivatives } = basis.at(at);
  const values = new Float64Array(basis.count);
  derivatives[derivative].forEach((value, k) => (values[first + k] = value * factor));
  return values;
}

/** A thin (Kirchhoff) rectangular plate with any mix of edges, by the Ritz method on a grid of B-splines. */
export class RectangularPlate {
  readonly spec: PlateSpec;
  /** Where fields are sampled. They depend on the size and `refineAt`, not on the edges. */
  readonly xs: number[];
  readonly ys: number[];
  private readonly x: SplineBasis;
  private readonly y: SplineBasis;
  private readonly factor: SkylineMatrix;

  constructor(spec: PlateSpec) {
    const { lx, ly, sides, refineAt = [] } = spec;
    const breaks = (length: number, axis: number): number[] =>
      gradedBreaks(
        length,
        Math.min(lx, ly),
        refineAt.map((point) => point[axis]),
      );
    this.spec = spec;
    this.x = new SplineBasis(breaks(lx, 0), HELD[sides.left], HELD[sides.right]);
    this.y = new SplineBasis(breaks(ly, 1), HELD[sides.bottom], HELD[sides.top]);
    this.xs = samplesOf(this.x);
    this.ys = samplesOf(this.y);
    this.factor = this.stiffness().factorize();
  }

  private stiffness(): SkylineMatrix {
    const { poisson } = this.spec;
    const [nx, ny] = [this.x.count, this.y.count];
    const [x00, y00] = [this.x.products(0, 0), this.y.products(0, 0)];
    const [x11, y11] = [this.x.products(1, 1), this.y.products(1, 1)];
    const [x22, y22] = [this.x.products(2, 2), this.y.products(2, 2)];
    const [x20, y20] = [this.x.products(2, 0), this.y.products(2, 0)];
    const lowest = (index: number): number => Math.max(0, index - SPLINE_DEGREE);
    const matrix = new SkylineMatrix(
      Int32Array.from(range(nx * ny), (row) => lowest(Math.floor(row / nx)) * nx + lowest(row % nx)),
    );
    for (let row = 0; row < nx * ny; row++) {
      const [i, j] = [row % nx, Math.floor(row / nx)];
      for (let l = lowest(j); l <= j; l++) {
        for (let k = lowest(i); k <= Math.min(nx - 1, i + SPLINE_DEGREE); k++) {
          const ik = i * nx + k;
          const jl = j * ny + l;
          const bending = x22[ik] * y00[jl] + x00[ik] * y22[jl];
          const coupling = x20[ik] * y20[l * ny + j] + x20[k * nx + i] * y20[jl];
          matrix.add(row, l * nx + k, bending + poisson * coupling + 2 * (1 - poisson) * x11[ik] * y11[jl]);
        }
      }
    }
    return matrix;
  }

  private loadVector({ pressure = 0, forces = [], edgeMoment }: PlateLoad): Float64Array {
    const { x, y, spec } = this;
    const vector = new Float64Array(x.count * y.count);
    const addProduct = (alongX: Float64Array, alongY: Float64Array): void => {
      alongY.forEach((b, j) => {
        if (b !== 0) alongX.forEach((a, i) => (vector[j * x.count + i] += a * b));
      });
    };
    const [wholeX, wholeY] = [x.integrals(), y.integrals()];
    addProduct(
      wholeX.map((value) => value * pressure),
      wholeY,
    );
    for (const { at, value } of forces) {
      addProduct(dense(x, clamp(at[0], 0, spec.lx), 0, value), dense(y, clamp(at[1], 0, spec.ly), 0, 1));
    }
    if (edgeMoment === 'left') addProduct(dense(x, 0, 1, 1), wholeY);
    if (edgeMoment === 'right') addProduct(dense(x, spec.lx, 1, -1), wholeY);
    if (edgeMoment === 'bottom') addProduct(wholeX, dense(y, 0, 1, 1));
    if (edgeMoment === 'top') addProduct(wholeX, dense(y, spec.ly, 1, -1));
    return vector;
  }

  solve(load: PlateLoad): PlateField {
    const { poisson } = this.spec;
    const nx = this.x.count;
    const coefficients = this.factor.solve(this.loadVector(load));
    const field = this.emptyField();
    const alongX = this.xs.map((x) => this.x.at(x));
    const evaluate = (line: Float64Array, { first, derivatives }: BasisValues, order: number): number => {
      let total = 0;
      for (let k = 0; k < derivatives[order].length; k++) total += derivatives[order][k] * line[first + k];
      return total;
    };
    this.ys.forEach((y, row) => {
      const { first, derivatives } = this.y.at(y);
      const [w, wy, wyy] = derivatives.map((weights) => {
        const line = new Float64Array(nx);
        weights.forEach((weight, k) => {
          for (let i = 0; i < nx; i++) line[i] += weight * coefficients[(first + k) * nx + i];
        });
        return line;
      });
      alongX.forEach((values, column) => {
        const index = row * alongX.length + column;
        const curvatureX = -evaluate(w, values, 2);
        const curvatureY = -evaluate(wyy, values, 0);
        field.w[index] = evaluate(w, values, 0);
        field.mx[index] = curvatureX + poisson * curvatureY;
        field.my[index] = curvatureY + poisson * curvatureX;
        field.mxy[index] = -(1 - poisson) * evaluate(wy, values, 1);
      });
    });
    return field;
  }

  private emptyField(): PlateField {
    return recordOf(COMPONENTS, () => new Float64Array(this.xs.length * this.ys.length));
  }

  superpose(terms: readonly (readonly [PlateField, number])[]): PlateField {
    const result = this.emptyField();
    for (const component of COMPONENTS) {
      const total = result[component];
      for (const [field, factor] of terms) {
        const values = field[component];
        for (let index = 0; index < total.length; index++) total[index] += factor * values[index];
      }
    }
    return result;
  }

  /** The grid lines that leave a side at right angles: for each, its grid indices and their distances from the side. */
  linesFrom(side: Side): { lines: number[][]; distances: number[] } {
    const [nx, ny] = [this.xs.length, this.ys.length];
    const acrossX = side === 'left' || side === 'right';
    const lines = acrossX
      ? range(ny).map((j) => range(nx).map((i) => j * nx + i))
      : range(nx).map((i) => range(ny).map((j) => j * nx + i));
    const stations = acrossX ? this.xs : this.ys;
    if (side === 'left' || side === 'bottom') return { lines, distances: stations };
    return {
      lines: lines.map((line) => line.toReversed()),
      distances: stations.map((station) => stations[stations.length - 1] - station).reverse(),
    };
  }
}
