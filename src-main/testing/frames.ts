import { analyzeModel } from '../design/frames/analyze-model';
import { frameModelSchema } from '../model/frames/frame-model';
import { MAZARS_M } from '../model/frames/published-materials';

export const FIXED = ['ux', 'uy', 'rz'];

/** A cantilever of 2 m and 20 × 40 cm, with 6 cm² near each face. `member` and `section` add to its own. */
export function cantilever({ concrete = MAZARS_M, member = {}, section = {}, ...rest } = {}) {
  const bars = [-0.16, 0.16].map((y) => ({ area: 6, y, material: 's' }));
  return {
    materials: { c: concrete, s: { law: 'steel', E: 200_000, fy: 500, Et: 4000 } },
    sections: { s: { shape: 'rectangle', b: 0.2, h: 0.4, material: 'c', bars, points: 16, ...section } },
    nodes: { A: [0, 0], B: [2, 0] },
    members: [{ nodes: ['A', 'B'], section: 's', ...member }],
    supports: { A: rest.kind === 'grillage' ? ['uz', 'rx', 'ry'] : FIXED },
    ...rest,
  };
}

export const ELASTIC_EI = 30e6 * ((0.2 * 0.4 ** 3) / 12);

/** The same without bars, and elastic. */
export const elastic = (options = {}) =>
  cantilever({
    concrete: { law: 'elastic', E: 30_000 },
    ...options,
    section: { bars: [], ...options.section },
  });

export const run = (model, options) => analyzeModel(frameModelSchema.parse(model), options);
