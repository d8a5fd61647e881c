import type { LawMaterial } from '../../model/frames/materials';
import { range, sum } from '../../model/lists';
import { MPA } from '../../model/units';
import { SkylineMatrix } from '../linalg/skyline';
import { createLaw } from './laws';
import { envelopeStress } from './material-point';

/** Strain, and stress in MPa. */
export type CurvePoint = readonly [number, number];

/** A parameter and the open interval that it stays in. */
type Free = readonly [key: string, low: number, high: number];

const MAZARS: [Free[], Free[]] = [
  [
    ['ed0', 1e-6, 1e-3],
    ['At', 0, 1.0001],
    ['Bt', 10, 1e6],
  ],
  [
    ['Ac', 0, 5],
    ['Bc', 10, 1e5],
  ],
];

/** Those of tension, then those of compression. */
const FREE: Record<LawMaterial['law'], [Free[], Free[]]> = {
  elastic: [[['E', 1, 1e7]], []],
  steel: [
    [
      ['fy', 1, 5e3],
      ['Et', 0, 1e5],
    ],
    [],
  ],
  mazars: MAZARS,
  sliding: MAZARS,
  cervera: [
    [
      ['ft0', 0.01, 20],
      ['At', 0, 1],
    ],
    [
      ['fc0', 0.1, 200],
      ['Ac', 0, 5],
      ['Bc', 0, 20],
    ],
  ],
  'la-borderie': [
    [
      ['Y01', 1e-7, 0.01],
      ['A1', 1, 1e6],
      ['B1', 0.3, 6],
    ],
    [
      ['Y02', 1e-6, 1],
      ['A2', 0.01, 1e3],
      ['B2', 0.3, 6],
    ],
  ],
  pituba: [
    [
      ['Y01', 1e-7, 0.01],
      ['A1', -1, 1e4],
      ['B1', 1, 1e6],
    ],
    [
      ['Y02', 1e-6, 1],
      ['A2', -1, 1e3],
      ['B2', 1e-3, 1e3],
    ],
  ],
};

/** Levenberg and Marquardt's least squares, with slopes by differences. */
function leastSquares(errorsAt: (x: number[]) => number[], start: number[]): number[] {
  const cost = (errors: number[]): number => sum(errors, (error) => error * error);
  let [x, errors, damping] = [start, errorsAt(start), 1e-2];
  for (let iteration = 0; iteration < 200 && damping < 1e8; iteration++) {
    const slopes = x.map((value, k) =>
      errorsAt(x.with(k, value + 1e-6)).map((e, i) => (e - errors[i]) / 1e-6),
    );
    const product = (a: number[], b: number[]): number => sum(range(a.length), (i) => a[i] * b[i]);
    const normal = new SkylineMatrix(new Int32Array(x.length));
    slopes.forEach((a, row) => {
      slopes.forEach((b, column) => normal.add(row, column, product(a, b)));
      normal.add(row, row, damping * (product(a, a) + 1e-3) + 1e-10);
    });
    const step = normal.factorize().solve(Float64Array.from(slopes, (slope) => -product(slope, errors)));
    const next = x.map((value, k) => value + Math.max(-1, Math.min(1, step[k])));
    const nextErrors = errorsAt(next);
    if (cost(nextErrors) < cost(errors))
      [x, errors, damping] = [next, nextErrors, Math.max(damping / 4, 1e-9)];
    else damping *= 5;
  }
  return x;
}

function fitSide(material: LawMaterial, free: Free[], points: readonly CurvePoint[]): LawMaterial {
  if (points.length < free.length || free.length === 0) return material;
  const given = material as unknown as Record<string, number>;
  const start = free.map(([key, low, high]) => {
    const share = Math.min(Math.max((given[key] - low) / (high - low), 1e-7), 0.99);
    return Math.log(share / (1 - share));
  });
  const materialAt = (x: number[]): LawMaterial => ({
    ...material,
    ...Object.fromEntries(
      free.map(([key, low, high], k) => [key, low + (high - low) / (1 + Math.exp(-x[k]))] as const),
    ),
  });
  const largest = Math.max(...points.map(([, stress]) => Math.abs(stress))) || 1;
  const errorsAt = (x: number[]): number[] => {
    const law = createLaw(materialAt(x));
    return points.map(([strain, stress]) => (envelopeStress(law, strain) / MPA - stress) / largest);
  };
  return materialAt(leastSquares(errorsAt, start));
}

/** The parameters that follow a monotonic curve best. A side with too few points keeps its own. */
export function fitToCurve(material: LawMaterial, points: readonly CurvePoint[]): LawMaterial {
  const [tension, compression] = FREE[material.law];
  const pulled = compression.length > 0 ? points.filter(([strain]) => strain > 0) : points;
  const pushed = points.filter(([strain]) => strain < 0);
  return fitSide(fitSide(material, tension, pulled), compression, pushed);
}
