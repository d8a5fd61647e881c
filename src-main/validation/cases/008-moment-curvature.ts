import { ageingCoefficient } from '../../design/frames/ageing';
import { MeanCurvature } from '../../engine/sections/mean-curvature';
import type { FrameModelInput } from '../../model/frames/frame-model';
import { text } from '../../model/text';
import { strengthGain } from '../../nbr6118/creep';
import { mc90 } from '../../nbr6118/creep-mc90';
import { cases, computedAlong, type Computed, type Curve, expectedAll, expectedAlong } from '../case';
import { beamCurve, deflections, measuredAlong } from '../frames/alvares-beam';
import { chain, historyOf, merged, solve } from '../frames/run';

type Response = 'ghali-favre' | 'debernardi';

/** Steel ratios in per cent, and the load in kN/m. */
const CEB_BEAMS = [
  [0.3, 0, 8.9],
  [0.6, 0, 16.9],
  [0.6, 0.15, 16.9],
  [0.6, 0.3, 16.9],
  [0.9, 0, 25],
];
const cebCurve = (name: string): Curve => ({
  name,
  unit: 'mm',
  along: 'n',
  alongUnit: '',
  at: [1, 2, 3, 4, 5],
});
const [AT_LOADING, AT_END] = [cebCurve('w(t0)'), cebCurve('w(t)')];

function cebBeam(response: Response, [bottom, top, q]: number[]): FrameModelInput {
  const bars = [
    { area: 13.8 * bottom, y: -0.21 },
    { area: 13.8 * top, y: 0.21 },
  ].filter(({ area }) => area > 0);
  return {
    kind: 'grillage',
    materials: { c: { law: 'elastic', E: 32_009 }, s: { law: 'steel', E: 200_000, fy: 500 } },
    sections: {
      s: {
        shape: 'rectangle',
        b: 0.3,
        h: 0.5,
        material: 'c',
        response,
        cracking: { fct: 2.579 },
        bars: bars.map((bar) => ({ ...bar, material: 's' })),
      },
    },
    nodes: { A: [0, 0], M: [3, 0], B: [6, 0] },
    members: chain(['A', 'M', 'B'], () => ({ divisions: 20 })),
    supports: { A: ['uz', 'rx'], B: ['uz'] },
    loads: [0, 1].map((member) => ({ member, qz: -q })),
    analysis: { type: 'long-term', steps: 2, timeSteps: 1, phi: 2.5, chi: 0.8 },
  };
}

function cebBeams(response: Response): Computed {
  const runs = CEB_BEAMS.map((beam) => historyOf(solve(cebBeam(response, beam)), 'M', 'uz', -1000));
  return {
    ...computedAlong(AT_LOADING, (_, i) => runs[i][1]),
    ...computedAlong(AT_END, (_, i) => runs[i][2]),
  };
}

const ASSUMED = text(
  'The drawing is lost: the span and section were fitted to the Ghali-Favre values at loading. The long-term Debernardi values of the source do not follow from its own equations, and are left out.',
  'O desenho se perdeu: vão e seção foram ajustados aos valores de Ghali-Favre no carregamento. Os valores diferidos de Debernardi da fonte não decorrem das suas próprias equações e ficam de fora.',
);
const nearCracking = (first: number, others: number) => (n: number) => (n === 1 ? first : others);
const ALVARES = beamCurve([2, 10, 16, 20, 25, 30, 35]);
const UNFACTORED = beamCurve(ALVARES.at, 'w(c = 1)');

export default cases('008', [
  {
    id: 'ceb-beams-ghali-favre',
    title: text(
      'Five beams of CEB Bulletin 158, by Ghali-Favre',
      'Cinco vigas do Boletim 158 do CEB, por Ghali-Favre',
    ),
    slow: true,
    run: () => cebBeams('ghali-favre'),
    values: [
      ...expectedAlong(AT_LOADING, 'published', [3.09, 8.84, 8.73, 8.63, 10.99], nearCracking(0.05, 0.03)),
      ...expectedAlong(AT_END, 'published', [9.3, 14.97, 14.29, 13.72, 18], 0.06),
      ...expectedAlong(AT_LOADING, 'regression', [3.02, 8.88, 8.77, 8.66, 11.03], nearCracking(0.02, 0.01)),
      ...expectedAlong(AT_END, 'regression', [8.91, 14.74, 14.07, 13.52, 17.56], nearCracking(0.02, 0.01)),
    ].map((value) => ({ ...value, note: ASSUMED })),
  },
  {
    id: 'ceb-beams-debernardi',
    title: text(
      'Five beams of CEB Bulletin 158, by Debernardi',
      'Cinco vigas do Boletim 158 do CEB, por Debernardi',
    ),
    slow: true,
    run: () => cebBeams('debernardi'),
    values: [
      ...expectedAlong(AT_LOADING, 'published', [3.15, 8.9, 8.79, 8.68, 11.01], nearCracking(0.05, 0.03)),
      ...expectedAlong(AT_LOADING, 'regression', [3.09, 8.94, 8.83, 8.72, 11.05], nearCracking(0.02, 0.01)),
      ...expectedAlong(AT_END, 'regression', [8.83, 14.36, 13.74, 13.23, 17.07], nearCracking(0.02, 0.01)),
    ].map((value) => ({ ...value, note: ASSUMED })),
  },
  {
    id: 'section',
    title: text('Stages and mean curvatures of a section', 'Estádios e curvaturas médias de uma seção'),
    run() {
      const section = {
        h: 50,
        strips: [{ b: 30, from: 0, to: 50 }],
        bars: [
          { area: 8.28, depth: 46, E: 2e4 },
          { area: 4.14, depth: 4, E: 2e4 },
        ],
      };
      const curve = (model: Response, phi: number): MeanCurvature =>
        new MeanCurvature(section, { E: 3200.93, phi, chi: 0.8, shrinkage: 0 }, model);
      const { uncracked, cracked } = curve('ghali-favre', 0);
      const Mr = curve('ghali-favre', 0).crackingMoment(0.25788);
      const curvatures = [0, 2.5].map((phi) => {
        const [age, duration, crept] = [phi > 0 ? 't' : 't0', phi > 0 ? 0.5 : 1, curve('ghali-favre', phi)];
        return {
          [`k1(${age})`]: 7605e5 * crept.uncracked.flexibility,
          [`k2(${age})`]: 7605e5 * crept.cracked.flexibility,
          [`km(${age}), Ghali-Favre`]: 1e5 * crept.at(7605, Mr, 1, duration),
          [`km(${age}), Debernardi`]: 1e5 * curve('debernardi', phi).at(7605, Mr, 1, duration),
        };
      });
      return {
        x1: uncracked.x,
        x2: cracked.x,
        I1: uncracked.inertia,
        I2: cracked.inertia,
        Mr,
        ...merged(curvatures),
      };
    },
    values: [
      ...expectedAll('regression', { tolerance: 0.001, unit: 'cm' }, { x1: 25.292, x2: 10.607 }),
      ...expectedAll('regression', { tolerance: 0.001, unit: 'cm⁴' }, { I1: 341_112, I2: 77_689 }),
      ...expectedAll('regression', { tolerance: 0.001, unit: 'kN·cm' }, { Mr: 3560.2 }),
      ...expectedAll(
        'regression',
        { tolerance: 0.001, unit: '10⁻⁵/cm' },
        {
          'k1(t0)': 0.69651,
          'k2(t0)': 3.0582,
          'km(t0), Ghali-Favre': 2.5406,
          'km(t0), Debernardi': 2.554,
          'k1(t)': 2.0079,
          'k2(t)': 3.9395,
          'km(t), Ghali-Favre': 3.7278,
          'km(t), Debernardi': 3.6562,
        },
      ),
    ],
  },
  {
    id: 'alvares-beam',
    title: text('Álvares’s beam, by Ghali-Favre', 'Viga de Álvares, por Ghali-Favre'),
    slow: true,
    run: () =>
      merged(
        [[ALVARES, 1.4] as const, [UNFACTORED, 1] as const].map(([curve, factor]) => {
          const found = deflections(
            {
              concrete: { law: 'elastic', E: 29_200 },
              steel: { law: 'elastic', E: 196_000 },
              bars: [
                { area: 2.4, y: -0.125 },
                { area: 0.2, y: 0.13 },
              ],
              elements: 30,
              section: { response: 'ghali-favre', cracking: { fct: 2.299, factor } },
            },
            curve.at,
          );
          return computedAlong(curve, (_, i) => found[i]);
        }),
      ),
    values: [
      ...measuredAlong(ALVARES, (P) => (P < 20 ? 0.25 : 0.1)),
      ...expectedAlong(ALVARES, 'regression', [0.115, 0.961, 2.481, 3.433, 4.578, 5.69, 6.781], 0.01),
      ...expectedAlong(UNFACTORED, 'regression', [0.115, 1.42, 2.848, 3.749, 4.844, 5.92, 6.983], 0.01),
    ],
  },
  {
    id: 'mc90',
    title: text('Creep, ageing and shrinkage by MC90', 'Fluência, envelhecimento e retração pelo MC90'),
    run() {
      const { creep, shrinkage } = mc90({ fck: 20, humidity: 70, thickness: 0.2857, cement: 'normal' });
      const compliance = (age: number, from: number): number =>
        strengthGain(from, 'normal') ** -0.5 + creep(age, from);
      return {
        ...merged(
          [1000, 10_000].map((age) => ({
            [`φ(${age})`]: creep(age, 28),
            [`χ(${age})`]: ageingCoefficient(compliance, age, 28),
          })),
        ),
        'εcs(1000)': 1000 * shrinkage(1000, 28),
      };
    },
    values: [
      ...expectedAll('regression', { tolerance: 0.005 }, { 'φ(1000)': 1.92, 'φ(10000)': 2.213 }),
      ...expectedAll('regression', { absolute: 0.01 }, { 'χ(1000)': 0.862, 'χ(10000)': 0.842 }),
      ...expectedAll('regression', { tolerance: 0.005, unit: '‰' }, { 'εcs(1000)': -0.479 * 0.504 }),
    ],
  },
  {
    id: 'uniform-creep',
    title: text(
      'Uniform creep of a plain propped cantilever',
      'Fluência uniforme de viga engastada e apoiada, sem aço',
    ),
    run() {
      const result = solve({
        ...cebBeam('ghali-favre', [0, 0, 2]),
        supports: { A: ['uz', 'rx', 'ry'], B: ['uz'] },
        analysis: { type: 'long-term', steps: 1, timeSteps: 3, phi: 2.5 },
      });
      const w = historyOf(result, 'M', 'uz');
      return {
        'w(t)/w(t0)': w[3] / w[0],
        'M(t)/(qL²/8)': Math.abs(result.steps[3].reactions.A.ry ?? NaN) / 9,
      };
    },
    values: expectedAll('closed-form', { tolerance: 1e-5 }, { 'w(t)/w(t0)': 3.5, 'M(t)/(qL²/8)': 1 }),
  },
]);
