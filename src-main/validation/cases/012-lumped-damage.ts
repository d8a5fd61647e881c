import { hingeConstants } from '../../engine/elements/hinge-constants';
import { plasticLengthRatio } from '../../engine/elements/riva-cohn';
import type { FrameModelInput } from '../../model/frames/frame-model';
import type { BarSectionInput, HingeSide } from '../../model/frames/sections';
import { text } from '../../model/text';
import { cases, computedAlong, type Computed, type Curve, expectedAll, expectedAlong } from '../case';
import { beamCurve } from '../frames/alvares-beam';
import { chain, historyOf, merged, solve, valueWhere } from '../frames/run';

const CRITERIA = ['g1', 'g2'] as const;
type Criterion = (typeof CRITERIA)[number];

const BEAMS = {
  '3φ10': { Mcr: 8, Mp: 8, Mu: 32, phiPu: 0.009 },
  '5φ10': { Mcr: 10, Mp: 10, Mu: 48, phiPu: 0.01 },
  '7φ10': { Mcr: 12.5, Mp: 12.5, Mu: 52, phiPu: 0.013 },
};
const FRAME = {
  V: { Mcr: 28, Mp: 161, Mu: 189, phiPu: 0.0167 },
  P: { Mcr: 69, Mp: 253, Mu: 273, phiPu: 0.006 },
};

function constantsOf(name: string, side: HingeSide, EI: number, length: number): Computed {
  const [g1, g2] = CRITERIA.map((criterion) => hingeConstants(side, (4 * EI) / length, { criterion }));
  const found = {
    q: -g1.q,
    q2: g2.q,
    'c(g1)': g1.c,
    'c(g2)': g2.c,
    'My(g1)': g1.My,
    'My(g2)': g2.My,
    'du(g1)': g1.du,
    'du(g2)': g2.du,
    'dp(g1)': g1.dp,
  };
  return Object.fromEntries(Object.entries(found).map(([key, value]) => [`${name}: ${key}`, value]));
}
const moments = (tolerance: number): { tolerance: number; unit: string } => ({ tolerance, unit: 'kN·m' });

const hinged = (b: number, h: number, sagging: HingeSide, criterion: Criterion): BarSectionInput => ({
  shape: 'rectangle',
  b,
  h,
  material: 'c',
  hinge: { sagging, criterion, matrix: 'alvares' },
});

const pushCurve = (name: string): Curve => ({
  name: `H, ${name}`,
  unit: 'kN',
  along: 'u',
  alongUnit: 'mm',
  at: [1, 5, 10, 20, 40, 60, 100, 150],
});

function vecchioEmara(criterion: Criterion): FrameModelInput {
  const lumped = (section: string) => () => ({ section, element: 'hinges' as const });
  return {
    materials: { c: { law: 'elastic', E: 28_600 } },
    sections: { V: hinged(0.3, 0.4, FRAME.V, criterion), P: hinged(0.3, 0.4, FRAME.P, criterion) },
    nodes: { A: [0, 0], B: [0, 2], C: [0, 4], D: [3.5, 0], E: [3.5, 2], F: [3.5, 4] },
    members: [
      ...[
        ['A', 'B', 'C'],
        ['D', 'E', 'F'],
      ].flatMap((line) => chain(line, lumped('P'))),
      ...[
        ['B', 'E'],
        ['C', 'F'],
      ].flatMap((line) => chain(line, lumped('V'))),
    ],
    supports: { A: ['ux', 'uy', 'rz'], D: ['ux', 'uy', 'rz'] },
    loads: [{ node: 'C', fx: 1 }],
    analysis: { type: 'static', control: 'displacement', node: 'C', dof: 'ux', path: [0.15], steps: 150 },
  };
}

/** Half the beam, in two elements. It is pushed until a little short of the peak, where the hinges part ways. */
function lumpedBeam(sagging: HingeSide, criterion: Criterion): { loads: number[]; deflections: number[] } {
  const { du, My, c } = hingeConstants(sagging, 1, { criterion });
  const flexibility = (length: number): number => (du * length * sagging.Mu) / ((1 - du) * 4 * 7884);
  const plastic = (((4 - du) * sagging.Mu) / (1 - du) - 4 * My) / c;
  const atPeak = 2.8 * plastic + 0.8 * flexibility(0.8) + 2 * flexibility(0.4) + (0.613 * sagging.Mu) / 7884;
  const atCracking = ((1 - 1e-6) * 1.84 * sagging.Mcr) / (3 * 7884);
  const result = solve({
    materials: { c: { law: 'elastic', E: 29_200 } },
    sections: { s: hinged(0.12, 0.3, sagging, criterion) },
    nodes: { A: [0, 0], B: [0.8, 0], M: [1.2, 0] },
    members: chain(['A', 'B', 'M'], () => ({ element: 'hinges' })),
    supports: { A: ['uy'], M: ['ux', 'rz'] },
    loads: [{ node: 'B', fy: -1 }],
    analysis: {
      type: 'static',
      control: 'displacement',
      node: 'M',
      dof: 'uy',
      // The load dips just after cracking, so a step ends a hair before it.
      path: [-atCracking, -atPeak / 10, -atPeak],
      steps: 60,
    },
  });
  return {
    loads: result.steps.map(({ factor }) => factor),
    deflections: historyOf(result, 'M', 'uy', -1000),
  };
}

const LUMPED = CRITERIA.map((criterion) => beamCurve([10, 20, 25, 30, 35], `w, ${criterion}`));
const DIAGRAMS = ['span', 'linear', 'support'] as const;

export default cases('012', [
  {
    id: 'beam-constants',
    title: text('Hinge constants of the three beams', 'Constantes das rótulas das três vigas'),
    run: () => merged(Object.entries(BEAMS).map(([name, side]) => constantsOf(name, side, 7884, 0.4))),
    values: [
      ...expectedAll('published', moments(0.001), {
        '3φ10: q': -0.0175,
        '5φ10: q': -0.03948,
        '7φ10: q': -0.04624,
        '3φ10: q2': 0.01198,
        '5φ10: q2': 0.02697,
        '7φ10: q2': 0.03164,
        '3φ10: c(g1)': 28_496,
        '5φ10: c(g1)': 39_477,
        '7φ10: c(g1)': 32_255,
      }),
      ...expectedAll('published', moments(0.035), { '3φ10: c(g2)': 76_086 }),
      ...expectedAll('published', moments(0.005), { '5φ10: c(g2)': 106_611, '7φ10: c(g2)': 88_109 }),
      ...expectedAll('regression', moments(0.001), {
        '3φ10: c(g2)': 78_454,
        '5φ10: c(g2)': 106_863,
        '7φ10: c(g2)': 88_445,
      }),
      ...expectedAll(
        'regression',
        { tolerance: 0.001 },
        {
          '3φ10: du(g1)': 0.6257,
          '5φ10: du(g1)': 0.6277,
          '7φ10: du(g1)': 0.6262,
          '3φ10: du(g2)': 0.864,
          '5φ10: du(g2)': 0.8642,
          '7φ10: du(g2)': 0.8641,
        },
      ),
    ],
  },
  {
    id: 'frame-constants',
    title: text(
      'Hinge constants of the Vecchio-Emara frame: beams V, columns P',
      'Constantes das rótulas do pórtico de Vecchio e Emara: vigas V, pilares P',
    ),
    run: () => merged([constantsOf('V', FRAME.V, 45_760, 3.5), constantsOf('P', FRAME.P, 45_760, 2)]),
    values: [
      ...expectedAll('published', moments(0.001), {
        'V: q': -0.9256,
        'V: My(g1)': 218.5,
        'V: c(g1)': 50_699,
        'V: q2': 0.6303,
        'V: My(g2)': 391,
        'P: q': -1.097,
        'P: My(g1)': 383.8,
        'P: c(g1)': 154_092,
        'P: q2': 0.7513,
        'P: My(g2)': 766,
      }),
      ...expectedAll('published', moments(0.015), { 'V: c(g2)': 168_623, 'P: c(g2)': 543_727 }),
      ...expectedAll('regression', moments(0.001), { 'V: c(g2)': 168_107, 'P: c(g2)': 538_522 }),
    ],
  },
  {
    id: 'frame-pushover',
    title: text('Pushover of the Vecchio-Emara frame', 'Pórtico de Vecchio e Emara empurrado até a ruína'),
    slow: true,
    run: () =>
      merged(
        CRITERIA.map((criterion) => {
          const forces = solve(vecchioEmara(criterion)).steps.map(({ factor }) => factor);
          return {
            [`Hmax, ${criterion}`]: Math.max(...forces),
            ...computedAlong(pushCurve(criterion), (u) => forces[u - 1]),
          };
        }),
      ),
    values: [
      ...expectedAll(
        'test',
        {
          tolerance: 0.05,
          unit: 'kN',
          note: text(
            'The tested peak is not in the source: it is recalled from the literature.',
            'O pico do ensaio não consta da fonte: é citado de memória da literatura.',
          ),
        },
        { 'Hmax, g1': 332, 'Hmax, g2': 332 },
      ),
      ...expectedAll('regression', { tolerance: 0.01, unit: 'kN' }, { 'Hmax, g1': 322.9 }),
      ...expectedAlong(
        pushCurve('g1'),
        'regression',
        [24.2, 115.5, 200, 280.1, 310.2, 320.3, 321.3, 309.3],
        0.01,
      ),
      ...expectedAlong(
        pushCurve('g2'),
        'regression',
        [24.2, 96.4, 151.7, 218.2, 281, 301.6, 318.3, 323.6],
        0.01,
      ),
    ],
  },
  {
    id: 'lumped-beams',
    title: text('Álvares’s beams with hinges', 'Vigas de Álvares com rótulas'),
    slow: true,
    run: () =>
      merged(
        CRITERIA.flatMap((criterion, k) =>
          Object.entries(BEAMS).map(([name, side]) => {
            const { loads, deflections: w } = lumpedBeam(side, criterion);
            return {
              [`Pu, ${name}, ${criterion}`]: Math.max(...loads),
              ...(name === '3φ10' && computedAlong(LUMPED[k], (P) => valueWhere(loads, w, P))),
            };
          }),
        ),
      ),
    values: [
      ...CRITERIA.flatMap((g) =>
        expectedAll(
          'test',
          {
            tolerance: 0.005,
            unit: 'kN',
            note: text(
              'Mu was taken from these very tests, so the failure loads check the element and predict nothing.',
              'Mu veio destes mesmos ensaios: as cargas de ruína conferem o elemento, mas não são previsões.',
            ),
          },
          { [`Pu, 3φ10, ${g}`]: 40, [`Pu, 5φ10, ${g}`]: 60, [`Pu, 7φ10, ${g}`]: 65 },
        ),
      ),
      ...expectedAlong(LUMPED[0], 'regression', [0.622, 4.84, 7.36, 10.49, 14.99], 0.01),
      ...expectedAlong(LUMPED[1], 'regression', [0.622, 3.74, 5.91, 9.02, 14.32], 0.01),
    ],
  },
  {
    id: 'limits',
    title: text(
      'Hinges with no cracking moment or a power law; plastic lengths',
      'Rótulas sem momento de fissuração ou com lei de potência; comprimentos plásticos',
    ),
    run: () => ({
      ...constantsOf('Mcr = 0', { Mcr: 0, Mp: 11.5, Mu: 16.29, phiPu: 0.174822 }, 1, 1),
      'du, m·d': hingeConstants({ Mcr: Math.sqrt(0.17), Mp: 1, Mu: 2, phiPu: 1 }, 1, {
        criterion: 'power',
        power: { m: 0.991, n: 1 },
      }).du,
      ...merged(
        DIAGRAMS.map((diagram, row) => ({
          [`lp/z, ${row + 1}, ρ = 7`]: plasticLengthRatio({ diagram, q: 0.1, ultimate: 7 }, 7),
          [`lp/z, ${row + 1}, ρu`]: plasticLengthRatio({ diagram, q: 0.1, ultimate: 7.001 }, 7.001),
        })),
      ),
    }),
    values: [
      ...expectedAll(
        'closed-form',
        { tolerance: 1e-6 },
        {
          'Mcr = 0: du(g1)': 1 - Math.exp(-1),
          'Mcr = 0: du(g2)': 1 - Math.exp(-2),
          'du, m·d': (0.991 - 0.17) / (3 * 0.991),
        },
      ),
      ...expectedAll(
        'regression',
        { tolerance: 0.001 },
        { 'Mcr = 0: dp(g1)': 0.2062, 'Mcr = 0: My(g1)': 13.741, 'Mcr = 0: c(g1)': 538.65 },
      ),
      ...expectedAll(
        'regression',
        { absolute: 0.001 },
        {
          'lp/z, 1, ρ = 7': 0.095,
          'lp/z, 2, ρ = 7': 0.056,
          'lp/z, 3, ρ = 7': 0.031,
          'lp/z, 1, ρu': 0.096,
          'lp/z, 2, ρu': 0.054,
          'lp/z, 3, ρu': 0.028,
        },
      ),
    ],
  },
]);
