import { rootFrom } from '../../engine/linalg/roots';
import type { MaterialInput } from '../../model/frames/materials';
import { range } from '../../model/lists';
import { text } from '../../model/text';
import { cases, computedAlong, type Curve, expectedAll, expectedAlong } from '../case';
import { beamCurve, deflections, HANGERS, measuredAlong, TIES } from '../frames/alvares-beam';
import { envelopeAlong, strengthsOf, stressCurve } from '../frames/material-cases';
import {
  CERVERA_1,
  CERVERA_3,
  hardeningSteel,
  MAZARS_1,
  MAZARS_3,
} from '../../model/frames/published-materials';
import { merged, sectionPointOf } from '../frames/run';

const STEEL = hardeningSteel(196_000);
const FIRST = beamCurve([2, 10, 12, 14, 16, 20, 30, 36, 40]);
const byRange = (P: number): number => (P === 40 ? 0.05 : P === 12 || P === 14 ? 0.03 : 0.01);

const BEAMS: [string, keyof typeof TIES, MaterialInput, number[]][] = [
  ['Mazars (εd0 = 1e-4)', '3φ10', { ...MAZARS_1, ed0: 1e-4 }, [0.584, 2.435, 3.591, 6.109, 12.004]],
  ['Cervera', '3φ10', CERVERA_1, [1.722, 3.168, 4.058, 6.28, 11.771]],
  ['Mazars', '5φ10', MAZARS_1, [0.599, 1.605, 2.461, 4.292, 6.069]],
  ['Cervera', '5φ10', CERVERA_1, [1.061, 2.145, 2.78, 4.341, 5.93]],
  ['Mazars', '7φ10', MAZARS_1, [0.576, 1.295, 2.015, 3.62, 5.171]],
  ['Cervera', '7φ10', CERVERA_1, [0.848, 1.794, 2.342, 3.678, 5.044]],
];
const curveOf = ([law, tie]: (typeof BEAMS)[number]): Curve =>
  beamCurve([10, 16, 20, 30, 40], `${tie} ${law}`);

const STRAINS = [0.1, 0.2, 0.5, -0.5, -1, -2, -3.5];
const ENVELOPES: [Curve, MaterialInput, number[]][] = [
  [stressCurve('Mazars 1', STRAINS), MAZARS_1, [2.296, 2.064, 0.476, -12.138, -18.665, -23.322, -20.656]],
  [stressCurve('Mazars 3', STRAINS), MAZARS_3, [1.156, 0.546, 0.2, -13.677, -25.466, -44.198, -62.553]],
  [stressCurve('Cervera 1', STRAINS), CERVERA_1, [1.483, 0.574, 0.033, -13.791, -22.561, -36.566, -53.02]],
  [
    stressCurve('Cervera 1 (15.3)', STRAINS),
    { ...CERVERA_1, fc0: 15.3 },
    [1.483, 0.574, 0.033, -14.6, -24.215, -39.443, -57.692],
  ],
  [stressCurve('Cervera 3', STRAINS), CERVERA_3, [1.226, 0.36, 0.009, -13.787, -25.983, -47.776, -76.208]],
];

const curvatureCurve = (name: string): Curve => ({
  name,
  unit: '10⁻³/m',
  along: 'M',
  alongUnit: 'kN·m',
  at: [20, 40, 60, 100],
});
const CONSTANT_MOMENT: [Curve, MaterialInput, number, number[]][] = [
  [curvatureCurve('Mazars 1'), MAZARS_1, 196_000, [0.29, 0.7, 1.993, 4.127]],
  [curvatureCurve('Cervera 1'), CERVERA_1, 196_000, [0.29, 1.447, 2.378, 4.092]],
  [curvatureCurve('Mazars 3'), MAZARS_3, 210_000, [0.321, 1.344, 2.198, 3.805]],
  [curvatureCurve('Cervera 3'), CERVERA_3, 210_000, [0.293, 1.435, 2.286, 3.89]],
];
const CEB = [0.296, 1.264, 2.134, 3.759];

export default cases('009', [
  {
    id: 'alvares-beam',
    title: text('Álvares’s beam with Mazars’s damage', 'Viga de Álvares com dano de Mazars'),
    slow: true,
    run() {
      const found = deflections(
        { concrete: MAZARS_1, steel: STEEL, bars: [TIES['3φ10'], HANGERS], elements: 48 },
        FIRST.at,
      );
      return computedAlong(FIRST, (_, i) => found[i]);
    },
    values: [
      ...expectedAlong(
        FIRST,
        'published',
        [0.1127, 0.6602, 1.0834, 2.0955, 2.7119, 3.7998, 6.2959, 7.7749, 12.89],
        byRange,
      ),
      ...measuredAlong(FIRST, (P) => (P === 30 ? 0.15 : 0.3)),
      ...expectedAlong(
        FIRST,
        'regression',
        [0.113, 0.661, 1.068, 2.078, 2.704, 3.794, 6.288, 7.768, 12.522],
        byRange,
      ),
    ],
  },
  {
    id: 'three-beams',
    title: text('The three beams, with Mazars and Cervera', 'As três vigas, com Mazars e Cervera'),
    slow: true,
    run: () =>
      merged(
        BEAMS.map((beam) => {
          const found = deflections(
            { concrete: beam[2], steel: STEEL, bars: [TIES[beam[1]], HANGERS], elements: 48 },
            curveOf(beam).at,
          );
          return computedAlong(curveOf(beam), (_, i) => found[i]);
        }),
      ),
    values: BEAMS.flatMap((beam) =>
      expectedAlong(curveOf(beam), 'regression', beam[3], (P) =>
        P === 10 || (P === 40 && beam[1] === '3φ10') ? 0.05 : 0.02,
      ),
    ),
  },
  {
    id: 'laws',
    title: text('Mazars’s and Cervera’s stresses', 'Tensões de Mazars e de Cervera'),
    run: () =>
      merged([
        ...ENVELOPES.map(([curve, material]) => envelopeAlong(curve, material)),
        strengthsOf(MAZARS_1),
      ]),
    values: [
      ...ENVELOPES.flatMap(([curve, , values]) => expectedAlong(curve, 'regression', values, 0.001, 0.001)),
      ...expectedAll('regression', { tolerance: 0.001, unit: 'MPa' }, { ft: 2.349, fc: -23.4 }),
    ],
  },
  {
    id: 'section',
    title: text('Moment and neutral axis of the beam’s section', 'Momento e linha neutra da seção da viga'),
    run: () =>
      merged(
        [0.001, 0.01].map((curvature) => {
          const bars = [TIES['3φ10'], HANGERS].map((bar) => ({ ...bar, material: 's' }));
          const point = sectionPointOf(
            { shape: 'rectangle', b: 0.12, h: 0.3, material: 'c', bars, points: 200 },
            { c: MAZARS_1, s: STEEL },
          );
          return {
            [`M(${curvature}/m)`]: point.bendTo(curvature),
            [`x(${curvature}/m)`]: 15 - (100 * point.strain.axial) / curvature,
          };
        }),
      ),
    values: [
      ...expectedAll(
        'regression',
        { tolerance: 0.005, unit: 'kN·m' },
        { 'M(0.001/m)': 7.497, 'M(0.01/m)': 22.827 },
      ),
      ...expectedAll(
        'regression',
        { tolerance: 0.005, unit: 'cm' },
        { 'x(0.001/m)': 14.51, 'x(0.01/m)': 8.11 },
      ),
    ],
  },
  {
    id: 'constant-moment',
    title: text('Curvature against that of CEB Bulletin 158', 'Curvatura comparada à do Boletim 158 do CEB'),
    slow: true,
    run: () =>
      merged(
        CONSTANT_MOMENT.map(([curve, concrete, Es]) => {
          const bars = [{ area: 9, y: -0.22, material: 's' }];
          const momentAt = (curvature: number): number =>
            sectionPointOf(
              { shape: 'rectangle', b: 0.2, h: 0.5, material: 'c', bars, points: 400 },
              { c: concrete, s: hardeningSteel(Es) },
            ).bendTo(curvature / 1000);
          // The first curvature that carries the moment, since the curve dips after cracking.
          const firstAt = (M: number): number =>
            range(100)
              .map((i) => 0.05 * (i + 1))
              .find((k) => momentAt(k) >= M) ?? NaN;
          return computedAlong(curve, (M) => rootFrom((k) => momentAt(k) - M, firstAt(M), 0.05, 1e-6));
        }),
      ),
    values: [
      ...CONSTANT_MOMENT.slice(2).flatMap(([curve]) =>
        expectedAlong(curve, 'closed-form', CEB, (M) => (M === 100 ? 0.04 : M === 60 ? 0.08 : 0.15)),
      ),
      ...CONSTANT_MOMENT.flatMap(([curve, , , values]) => expectedAlong(curve, 'regression', values, 0.005)),
    ],
  },
]);
