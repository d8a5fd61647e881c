import { MaterialPoint } from '../../engine/materials/material-point';
import type { FrameModelInput } from '../../model/frames/frame-model';
import type { MaterialInput } from '../../model/frames/materials';
import { text } from '../../model/text';
import { MPA } from '../../model/units';
import { cases, type Computed, expectedAll } from '../case';
import { alvaresBeam, type BeamOptions, deflection, FILE_BARS } from '../frames/alvares-beam';
import { envelopeAlong, strengthsOf, stressCurve } from '../frames/material-cases';
import { LA_BORDERIE_L, MAZARS_M } from '../../model/frames/published-materials';
import { type AnalysisInput, chain, finalOf, historyOf, lawOf, merged, solve } from '../frames/run';

/** Paula's program keeps one history, so its cracks never close. */
const LAWS: Record<string, MaterialInput> = {
  Hooke: { law: 'elastic', E: 29_200 },
  Mazars: { ...MAZARS_M, histories: 1 },
  'La Borderie': LA_BORDERIE_L,
};
const HER_BAR = { points: 6, axialStrain: 'constant' } as const;
const HER_SECTION = { rule: 'lobatto', points: 20 } as const;

const beam = (concrete: MaterialInput, P: number): BeamOptions => ({
  concrete,
  P,
  steel: { law: 'steel', E: 196_000, fy: 420, Et: 19_600 },
  bars: FILE_BARS,
  elements: 12,
});

const beamDeflections = (options: Partial<BeamOptions>): Computed =>
  merged(
    Object.entries(LAWS).flatMap(([name, law]) =>
      [10, 25].map((P) => ({ [`w, ${name}, ${P} kN`]: deflection({ ...beam(law, P), ...options }) })),
    ),
  );

const BEAM_VALUES = [
  ...expectedAll(
    'published',
    { tolerance: 1e-4, unit: 'mm' },
    { 'w, Hooke, 10 kN': 0.55868, 'w, Hooke, 25 kN': 1.3967 },
  ),
  ...expectedAll(
    'published',
    { tolerance: 0.005, unit: 'mm' },
    {
      'w, Mazars, 10 kN': 0.64854,
      'w, Mazars, 25 kN': 4.7842,
      'w, La Borderie, 10 kN': 0.55868,
      'w, La Borderie, 25 kN': 4.567,
    },
  ),
];

function portal(concrete: MaterialInput, P: number, analysis: AnalysisInput): FrameModelInput {
  const bars = [-0.125, 0.125].map((y) => ({ area: 4.021, y, material: 's' }));
  return {
    materials: { c: { ...concrete, E: 28_554.509 }, s: { law: 'steel', E: 210_000, fy: 510, Et: 2100 } },
    sections: { s: { shape: 'rectangle', b: 0.15, h: 0.3, material: 'c', bars, ...HER_SECTION } },
    nodes: { A: [0, 0], B: [0, 2], C: [2, 2], D: [2, 0] },
    members: chain(['A', 'B', 'C', 'D'], () => ({ divisions: 4, ...HER_BAR })),
    supports: { A: ['ux', 'uy', 'rz'], D: ['ux', 'uy', 'rz'] },
    loads: [{ node: 'B', fx: P, history: { shape: 'pulse', duration: 0.032 } }],
    analysis,
  };
}

const PORTAL_LOADS = [8, 16, 24];
/** In mm, for each law: the sway under each load, or its largest and smallest values. */
const STATIC = [
  [0.3171, 0.6341, 0.9512],
  [0.3171, 0.6434, 1.0485],
  [0.3171, 0.6341, 0.9725],
];
const PULSES = [
  {
    id: 'portal-undamped',
    ratio: 0,
    tolerance: 0.01,
    title: text('Portal under a pulse, undamped', 'Pórtico sob um pulso, sem amortecimento'),
    rows: [
      [0.4409, -0.2423, 0.8817, -0.4848, 1.323, -0.7272],
      [0.4409, -0.2425, 0.9055, -0.5401, 1.498, -1.086],
      [0.4409, -0.2424, 0.8822, -0.4826, 1.408, -0.787],
    ],
  },
  {
    id: 'portal-damped',
    ratio: 0.3,
    tolerance: 0.005,
    title: text('Portal under a pulse, with 30 % damping', 'Pórtico sob um pulso, com 30 % de amortecimento'),
    rows: [
      [0.3428, -0.07105, 0.6855, -0.1421, 1.028, -0.2131],
      [0.3428, -0.07105, 0.6894, -0.1455, 1.07, -0.238],
      [0.3428, -0.07105, 0.6855, -0.1421, 1.034, -0.2057],
    ],
  },
];
const forEachRun = (values: (name: string, P: number, law: number, load: number) => Computed): Computed =>
  merged(Object.keys(LAWS).flatMap((name, law) => PORTAL_LOADS.map((P, load) => values(name, P, law, load))));

const PATH = [0.3, 0, -1, -2];

export default cases('015', [
  {
    id: 'alvares-beam',
    title: text('Álvares’s beam, with the source’s element', 'Viga de Álvares, com o elemento da fonte'),
    run() {
      const { frequencies } = solve(
        alvaresBeam({ ...beam(LAWS.Hooke, 0), member: HER_BAR, analysis: { type: 'modal' } }),
      );
      return {
        ...beamDeflections({ member: HER_BAR, section: HER_SECTION }),
        ω1: 2 * Math.PI * frequencies[0],
      };
    },
    values: [
      ...BEAM_VALUES,
      ...expectedAll('published', { tolerance: 5e-4, unit: 'rad/s' }, { ω1: 525.4836 }),
    ],
  },
  {
    id: 'alvares-beam-default',
    title: text('Álvares’s beam, with the default element', 'Viga de Álvares, com o elemento padrão'),
    slow: true,
    run: () => beamDeflections({ elements: 48 }),
    values: BEAM_VALUES,
  },
  {
    id: 'portal-static',
    title: text('Portal under a static load', 'Pórtico sob carga estática'),
    run: () =>
      forEachRun((name, P) => ({
        [`u, ${name}, ${P} kN`]: finalOf(
          solve(portal(LAWS[name], P, { type: 'static', steps: 4 })),
          'B',
          'ux',
          1000,
        ),
      })),
    values: expectedAll(
      'published',
      { tolerance: 0.001, unit: 'mm' },
      forEachRun((name, P, law, load) => ({ [`u, ${name}, ${P} kN`]: STATIC[law][load] })),
    ),
  },
  ...PULSES.map(({ id, title, ratio, tolerance, rows }) => ({
    id,
    title,
    slow: ratio > 0,
    run: () =>
      forEachRun((name, P) => {
        const analysis = {
          type: 'dynamic',
          dt: 4e-4,
          duration: 0.064,
          ...(ratio > 0 && { damping: { ratio } }),
        } as const;
        const sway = historyOf(solve(portal(LAWS[name], P, analysis)), 'B', 'ux', 1000);
        return { [`max, ${name}, ${P} kN`]: Math.max(...sway), [`min, ${name}, ${P} kN`]: Math.min(...sway) };
      }),
    values: expectedAll(
      'published',
      { tolerance, unit: 'mm' },
      forEachRun((name, P, law, load) => ({
        [`max, ${name}, ${P} kN`]: rows[law][2 * load],
        [`min, ${name}, ${P} kN`]: rows[law][2 * load + 1],
      })),
    ),
  })),
  {
    id: 'material-points',
    title: text('Mazars’s and La Borderie’s stresses', 'Tensões de Mazars e de La Borderie'),
    run() {
      const point = new MaterialPoint(lawOf(LA_BORDERIE_L));
      const path = PATH.map((strain, k) => ({
        [`L ${k + 1}: σ(${strain} ‰)`]: point.moveTo(strain / 1000, 50) / MPA,
      }));
      return merged([
        ...path,
        envelopeAlong(stressCurve('M: σ', [0.2, -2]), MAZARS_M),
        strengthsOf(MAZARS_M, ', M'),
        strengthsOf(LA_BORDERIE_L, ', L'),
      ]);
    },
    values: expectedAll(
      'regression',
      { tolerance: 0.002, unit: 'MPa' },
      {
        'ft, M': 2.349,
        'fc, M': -34.17,
        'M: σ(ε=0.2)': 2.064,
        'M: σ(ε=-2)': -30.58,
        'L 1: σ(0.3 ‰)': 0.858,
        'L 2: σ(0 ‰)': -1.614,
        'L 3: σ(-1 ‰)': -19.87,
        'L 4: σ(-2 ‰)': -26.62,
        'fc, L': -28.28,
      },
    ),
  },
]);
