import type { FrameModelInput } from '../../model/frames/frame-model';
import { type AnalysisInput, chain, historyOf, type MemberOptions, solve } from './run';
import { computedAlong, type Computed, type Curve, expectedAlong, type Expectation } from '../case';

/** An elastic material and section in any consistent units, which the engine reads as kN and m. */
export const elasticBar = (
  E: number,
  A: number,
  I: number,
  G?: number,
): Pick<FrameModelInput, 'materials' | 'sections'> => ({
  materials: { e: { law: 'elastic', E: E / 1000, G: G && G / 1000, density: 0 } },
  sections: { s: { shape: 'general', A, I, material: 'e' } },
});

/** The sway of Elias's portal in inches, under 1 kip sideways and each of `loads` on both columns. */
export function eliasSway(
  loads: readonly number[],
  member: MemberOptions,
  geometry: AnalysisInput['geometry'],
  steps = 1,
): number[] {
  const result = solve({
    ...elasticBar(30_000, 10, 100, 12_000),
    nodes: { A: [0, 0], B: [0, 240], C: [240, 240], D: [240, 0] },
    members: chain(['A', 'B', 'C', 'D'], () => ({ divisions: 6, ...member })),
    supports: { A: ['ux', 'uy', 'rz'], D: ['ux', 'uy', 'rz'] },
    loads: [
      { node: 'B', fx: 1, held: true },
      { node: 'B', fy: -1 },
      { node: 'C', fy: -1 },
    ],
    analysis: { type: 'static', geometry, steps, path: [...loads] },
  });
  return loads.map((_, i) => historyOf(result, 'B', 'ux')[(i + 1) * steps]);
}

export const cantilever = (
  length: number,
  member: MemberOptions,
): Pick<FrameModelInput, 'nodes' | 'members' | 'supports'> => ({
  nodes: { A: [0, 0], B: [length, 0] },
  members: chain(['A', 'B'], () => member),
  supports: { A: ['ux', 'uy', 'rz'] },
});

const elasticaCurve = (name: string, unit = ''): Curve => ({
  name,
  unit,
  along: 'PL²/EI',
  alongUnit: '',
  at: [1, 2, 5, 10],
});
const ELASTICA = [
  [elasticaCurve('v/L'), 'uy', -1, [0.30172, 0.49346, 0.71379, 0.81061]],
  [elasticaCurve('u/L'), 'ux', -1, [0.05643, 0.16064, 0.38763, 0.555]],
  [elasticaCurve('θ', 'rad'), 'rz', -1, [0.46135, 0.78175, 1.21537, 1.43029]],
] as const;

/** A cantilever of 1 m under a tip load, up to PL²/EI = 10. */
export function elastica(divisions: number, geometry: AnalysisInput['geometry']): Computed {
  const result = solve({
    ...elasticBar(1e7, 0.012, 1e-7),
    ...cantilever(1, { divisions, rule: 'gauss', points: 6 }),
    loads: [{ node: 'B', fy: -10 }],
    analysis: { type: 'static', geometry, steps: 100 },
  });
  const curves = ELASTICA.map(([curve, freedom, sign]) =>
    computedAlong(curve, (x) => historyOf(result, 'B', freedom, sign)[10 * x - 1]),
  );
  return { ...curves[0], ...curves[1], ...curves[2] };
}

export const elasticaValues = (tolerance: number): Expectation[] =>
  ELASTICA.flatMap(([curve, , , values]) => expectedAlong(curve, 'closed-form', values, tolerance));
