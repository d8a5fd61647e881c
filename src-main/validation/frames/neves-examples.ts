import {
  divisionsOf,
  type FrameModelInput,
  frameModelSchema,
  memberLength,
} from '../../model/frames/frame-model';
import { shapeOf } from '../../model/frames/section-shape';
import { MPA } from '../../model/units';
import { range } from '../../model/lists';
import type { Text } from '../../model/text';
import { type Case, computedAlong, type Curve, expectedAll, expectedAlong, type Expectation } from '../case';
import { beamCurve } from './alvares-beam';
import { hardeningSteel, MAZARS_1 } from '../../model/frames/published-materials';
import { historyOf, type MemberOptions, merged, solve } from './run';

export type Geometry = (
  member: MemberOptions,
) => Pick<FrameModelInput, 'nodes' | 'members' | 'supports' | 'loads'>;
type Row = readonly (number | null)[];

export interface Example {
  id: string;
  title: Text;
  slow?: boolean;
  /** Ec, ν and Es. */
  moduli: readonly [number, number, number];
  h: number;
  /** The bottom and the top steel, in cm², and their distance from mid-depth. */
  steel: readonly [number, number, number];
  geometry: Geometry;
  steps: number;
  /** The whole load in kN, and the node whose rotation is published. Node M has the deflection. */
  load: number;
  turning?: string;
  /** In mm, by Bernoulli and by Timoshenko. The nonlinear rows end at the last step. */
  linear: readonly [number, number];
  deflections: readonly [Row, Row];
  /** In thousandths of a radian. */
  rotations?: readonly [Row, Row];
  /** Of the first five bars at the last step, in MN·m². */
  rigidities?: readonly [Row, Row];
  tolerance: (load: number, isTimoshenko: boolean) => number;
  linearTolerance?: number;
  measured?: (curve: Curve) => Expectation[];
}

const THEORIES = ['bernoulli', 'timoshenko'] as const;
const NAMES = ['Bernoulli', 'Timoshenko'];

/** Neves's own bar, quadrature and strain state, which his tables need. */
function modelOf(
  { moduli: [E, nu, Es], h, steel, geometry, steps }: Example,
  side: number,
  isLinear: boolean,
): FrameModelInput {
  const bars = [
    { area: steel[0], y: -steel[2], material: 's' },
    { area: steel[1], y: steel[2], material: 's' },
  ];
  return {
    kind: 'grillage',
    materials: {
      c: isLinear ? { law: 'elastic', E, nu } : { ...MAZARS_1, E, nu, lateral: 'restrained' },
      s: isLinear ? { law: 'elastic', E: Es } : hardeningSteel(Es),
    },
    sections: { s: { shape: 'rectangle', b: 0.12, h, material: 'c', bars, rule: 'gauss', points: 12 } },
    ...geometry({ element: 'end-sections', theory: THEORIES[side] }),
    analysis: { type: 'static', steps: isLinear ? 1 : steps, tolerance: 1e-6 },
  };
}

/** The mean of the secants at the two ends of each of the first five bars, in MN·m². */
function rigiditiesOf(input: FrameModelInput): number[] {
  const model = frameModelSchema.parse(input);
  const probes = model.members.flatMap((each, member) => {
    const length = memberLength(model, each) / divisionsOf(each);
    return range(divisionsOf(each)).flatMap((bar) =>
      [0.1, 0.9].map((share) => ({ member, at: (bar + share) * length })),
    );
  });
  const { steps } = solve({ ...model, probes: probes.slice(0, 10) });
  const [[intact], last] = [steps[0], steps[steps.length - 1]].map(({ probes: found = [] }) => found);
  const ofConcrete = (model.materials.c.E ?? NaN) * MPA * shapeOf(model.sections.s).inertia;
  const secant = (end: number): number => {
    const { M, curvature, w2 } = last[end];
    // A free end has no curvature, but shear may have damaged it.
    return (Math.abs(M) > 1e-2 ? M / curvature : intact.M / intact.curvature - w2 * ofConcrete) / 1000;
  };
  return range(5).map((bar) => (secant(2 * bar) + secant(2 * bar + 1)) / 2);
}

export function caseOf(example: Example): Omit<Case, 'source'> {
  const {
    id,
    title,
    slow,
    steps,
    load,
    turning,
    linear,
    deflections,
    rotations,
    rigidities = [],
    tolerance,
    linearTolerance = 1e-4,
  } = example;
  const loads = range(steps).map((i) => (load * (i + 1)) / steps);
  const w = NAMES.map((name) => beamCurve(loads, `w, ${name}`));
  const theta = NAMES.map((name) => ({ ...beamCurve(loads, `θ, ${name}`), unit: 'mrad' }));
  const EI = NAMES.map((name): Curve => ({
    name: `EI, ${name}`,
    unit: 'MN·m²',
    along: 'n',
    alongUnit: '',
    at: [1, 2, 3, 4, 5],
  }));
  const published = (curves: Curve[], rows: readonly Row[] = []): Expectation[] =>
    rows.flatMap((row, side) =>
      expectedAlong(curves[side], 'published', [...range(steps - row.length).map(() => null), ...row], (P) =>
        tolerance(P, side === 1),
      ),
    );
  return {
    id,
    title,
    slow,
    run: () =>
      merged(
        NAMES.map((name, side) => {
          const result = solve(modelOf(example, side, false));
          const secants = rigidities.length > 0 ? rigiditiesOf(modelOf(example, side, false)) : [];
          return {
            ...computedAlong(EI[side], (_, i) => secants[i]),
            [`w, ${name}, linear`]: historyOf(solve(modelOf(example, side, true)), 'M', 'uz', -1000)[0],
            ...computedAlong(w[side], (_, i) => historyOf(result, 'M', 'uz', -1000)[i]),
            ...computedAlong(theta[side], (_, i) => historyOf(result, turning ?? 'M', 'ry', 1000)[i]),
          };
        }),
      ),
    values: [
      ...expectedAll(
        'published',
        { tolerance: linearTolerance, unit: 'mm' },
        { 'w, Bernoulli, linear': linear[0], 'w, Timoshenko, linear': linear[1] },
      ),
      ...published(w, deflections),
      ...published(theta, rotations),
      ...rigidities.flatMap((row, side) =>
        expectedAlong(EI[side], 'published', row, tolerance(load, side === 1)),
      ),
      ...(example.measured?.(w[1]) ?? []),
    ],
  };
}
