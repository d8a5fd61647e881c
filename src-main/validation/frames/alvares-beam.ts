import type { FrameModelInput } from '../../model/frames/frame-model';
import type { MaterialInput } from '../../model/frames/materials';
import type { BarSectionInput } from '../../model/frames/sections';
import { type Curve, expectedAlong, type Expectation } from '../case';
import { type AnalysisInput, chain, finalOf, historyOf, type MemberOptions, solve, valueWhere } from './run';

/** The bottom steel of the three tested beams: area in cm², and its height above mid-depth. */
export const TIES = {
  '3φ10': { area: 2.35619645, y: -0.125 },
  '5φ10': { area: 3.927, y: -0.12 },
  '7φ10': { area: 5.498, y: -0.11 },
};
export const HANGERS = { area: 0.392699082, y: 0.13 };

/** As the data file of source 011 has them; 014 and 015 use them too. */
export const FILE_BARS = [
  { ...TIES['3φ10'], y: -0.13 },
  { ...HANGERS, y: 0.135 },
];

export interface BeamOptions {
  concrete: MaterialInput;
  steel: MaterialInput;
  bars: { area: number; y: number }[];
  /** At each third point. */
  P: number;
  /** A multiple of 6. */
  elements: number;
  member?: MemberOptions;
  section?: Partial<Extract<BarSectionInput, { shape: 'rectangle' }>>;
  analysis?: AnalysisInput;
}

/** Álvares's (1993) beam of 12 × 30 cm on a span of 2.4 m. Node M is at midspan. */
export function alvaresBeam({
  concrete,
  steel,
  bars,
  P,
  elements,
  member,
  section,
  analysis,
}: BeamOptions): FrameModelInput {
  return {
    materials: { c: concrete, s: steel },
    sections: {
      s: {
        shape: 'rectangle',
        b: 0.12,
        h: 0.3,
        material: 'c',
        bars: bars.map((bar) => ({ ...bar, material: 's' })),
        ...section,
      },
    },
    nodes: { A: [0, 0], B: [0.8, 0], M: [1.2, 0], C: [1.6, 0], D: [2.4, 0] },
    members: chain(['A', 'B', 'M', 'C', 'D'], (i) => ({
      divisions: elements / (i % 3 === 0 ? 3 : 6),
      ...member,
    })),
    supports: { A: ['ux', 'uy'], D: ['uy'] },
    loads: ['B', 'C'].map((node) => ({ node, fy: -P })),
    analysis,
  };
}

/** The midspan deflection in mm under each load of `loads`, applied in turn. */
export function deflections(options: Omit<BeamOptions, 'P'>, loads: readonly number[], steps = 2): number[] {
  const analysis = { type: 'static', ...options.analysis, path: [...loads], steps } as AnalysisInput;
  const all = historyOf(solve(alvaresBeam({ ...options, P: 1, analysis })), 'M', 'uy', -1000);
  return loads.map((_, i) => all[(i + 1) * steps - 1]);
}

export const deflection = (options: BeamOptions): number =>
  finalOf(solve(alvaresBeam(options)), 'M', 'uy', -1000);

/** Pushes the beam down to `reach` mm, and gives its deflection under a load, and the largest load. */
export function pushedDown(
  options: Omit<BeamOptions, 'P'>,
  reach: number,
  steps: number,
): { under(P: number): number; peak: number } {
  const analysis = {
    type: 'static',
    control: 'displacement',
    node: 'M',
    dof: 'uy',
    path: [-reach / 1000],
    steps,
  } as const;
  const result = solve(
    alvaresBeam({ ...options, P: 1, analysis: { ...analysis, path: [...analysis.path] } }),
  );
  const loads = result.steps.map(({ factor }) => factor);
  return {
    under: (P) => valueWhere(loads, historyOf(result, 'M', 'uy', -1000), P),
    peak: Math.max(...loads),
  };
}

export const beamCurve = (at: readonly number[], name = 'w'): Curve => ({
  name,
  unit: 'mm',
  along: 'P',
  alongUnit: 'kN',
  at,
});

/** Of the 3φ10 beam, in mm, as source 010 tabulates it. */
const MEASURED = new Map([
  [2, 0.11],
  [4, 0.26],
  [6, 0.36],
  [8, 0.51],
  [10, 0.8],
  [12, 1.24],
  [14, 1.72],
  [16, 2.15],
  [18, 2.72],
  [20, 3.22],
  [25, 4.4],
  [30, 5.67],
  [35, 7.09],
  [40, 10.58],
]);

export function measuredAlong(
  curve: Curve,
  tolerance: number | ((P: number) => number),
  from = 0,
  to = Infinity,
): Expectation[] {
  const values = curve.at.map((P) => (P >= from && P <= to ? (MEASURED.get(P) ?? null) : null));
  return expectedAlong(curve, 'test', values, tolerance);
}
