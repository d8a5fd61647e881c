import type { FrameModelInput } from '../../model/frames/frame-model';
import { range } from '../../model/lists';
import { text } from '../../model/text';
import { cases, computedAlong, type Computed, type Curve, expectedAll, expectedAlong } from '../case';
import { beamCurve, deflections, FILE_BARS, measuredAlong } from '../frames/alvares-beam';
import { elastica, elasticaValues, eliasSway } from '../frames/elastic-frames';
import { MAZARS_M } from '../../model/frames/published-materials';
import { chain, finalOf, merged, solve } from '../frames/run';

const THEORIES = [
  ['bernoulli', 'Bernoulli'],
  ['timoshenko', 'Timoshenko'],
] as const;
const FIXED = ['ux', 'uy', 'rz'] as const;

/** Deflections and rotations at the five nodes, by Bernoulli and then by Timoshenko. */
const LINEAR: [string, number, Pick<FrameModelInput, 'supports' | 'loads'>, number[][]][] = [
  [
    'a',
    0.3,
    { supports: { 1: ['ux', 'uy'], 5: ['uy'] }, loads: [{ node: '3', fy: -500 }] },
    [
      [0, -0.081481, -0.118519, -0.081481, 0],
      [-0.088889, -0.066667, 0, 0.066667, 0.088889],
      [0, -0.082441, -0.120439, -0.082441, 0],
      [-0.088889, -0.066667, 0, 0.066667, 0.088889],
    ],
  ],
  [
    'b',
    0.8,
    { supports: { 1: [...FIXED] }, loads: [{ node: '4', fy: -500 }] },
    [
      [0, -0.00625, -0.021875, -0.042188, -0.063281],
      [0, -0.011719, -0.01875, -0.021094, -0.021094],
      [0, -0.00697, -0.023315, -0.044348, -0.065441],
      [0, -0.011719, -0.01875, -0.021094, -0.021094],
    ],
  ],
  [
    'c',
    1.2,
    { supports: { 1: ['ux', 'uy'], 5: [...FIXED] }, loads: [{ node: '1', mz: -50_000 }] },
    [
      [0, -0.078125, -0.069444, -0.026042, 0],
      [-0.138889, -0.026042, 0.034722, 0.043403, 0],
      [0, -0.086047, -0.082119, -0.037132, 0],
      [-0.164238, -0.049807, 0.01571, 0.032312, 0],
    ],
  ],
  [
    'd',
    1.5,
    { supports: { 1: [...FIXED], 5: [...FIXED] }, loads: [{ node: '2', fy: -50_000 }] },
    [
      [0, -0.01, -0.011852, -0.004815, 0],
      [0, -0.01, 0.004444, 0.007778, 0],
      [0, -0.039751, -0.031046, -0.013451, 0],
      [0, -0.007118, 0.008287, 0.01066, 0],
    ],
  ],
];
const nodeCurves = (beam: string): Curve[] =>
  THEORIES.flatMap(([, name]) =>
    [
      ['v', 'm'],
      ['φ', 'rad'],
    ].map(([symbol, unit]) => ({
      name: `${beam}: ${symbol}, ${name}`,
      unit,
      along: 'x',
      alongUnit: 'm',
      at: range(5),
    })),
  );

const SWAY = THEORIES.map(([, name]): Curve => ({
  name: `u, ${name}`,
  unit: 'in',
  along: 'P',
  alongUnit: 'kip',
  at: [1, 100, 200, 300, 350, 360, 370],
}));
const nearBuckling = (P: number): number => (P <= 300 ? 0.01 : P <= 350 ? 0.03 : 0.06);

const PUBLISHED = beamCurve(
  range(20).map((i) => 2 * (i + 1)),
  'w, Bernoulli',
);
const RECOMPUTED = THEORIES.map(([, name]) => beamCurve([10, 20, 30, 36, 40], `w, ${name}, linear`));

export default cases('011', [
  {
    id: 'linear-beams',
    title: text('Four linear beams', 'Quatro vigas lineares'),
    run: () =>
      merged(
        LINEAR.flatMap(([beam, h, ends]) =>
          THEORIES.flatMap(([theory], side) => {
            const names = ['1', '2', '3', '4', '5'];
            const result = solve({
              materials: { e: { law: 'elastic', E: 25_000, G: 10_420 } },
              sections: { s: { shape: 'rectangle', b: 0.1, h, material: 'e' } },
              nodes: Object.fromEntries(names.map((name, x) => [name, [x, 0] as const])),
              members: chain(names, () => ({ theory, divisions: 1 })),
              analysis: { type: 'static', steps: 1 },
              ...ends,
            });
            return (['uy', 'rz'] as const).map((freedom, k) =>
              computedAlong(nodeCurves(beam)[2 * side + k], (x) => finalOf(result, names[x], freedom)),
            );
          }),
        ),
      ),
    values: LINEAR.flatMap(([beam, , , rows]) =>
      rows.flatMap((row, k) =>
        expectedAlong(
          nodeCurves(beam)[k],
          'published',
          row.map((value) => value || null),
          0,
          2e-6,
        ),
      ),
    ),
  },
  {
    id: 'elias-portal',
    title: text('Elias’s portal near sway buckling', 'Pórtico de Elias perto da flambagem'),
    run: () =>
      merged(
        THEORIES.map(([theory, name], side) => {
          const sways = eliasSway(SWAY[side].at, { theory, divisions: 12 }, 'nonlinear');
          return {
            [`u, ${name}, linear`]: eliasSway([1], { theory }, 'linear')[0],
            ...computedAlong(SWAY[side], (_, i) => sways[i]),
          };
        }),
      ),
    values: [
      ...expectedAll(
        'published',
        { tolerance: 1e-5, unit: 'in' },
        { 'u, Bernoulli, linear': 0.27477968, 'u, Timoshenko, linear': 0.27641958 },
      ),
      ...expectedAlong(SWAY[0], 'published', [0.275504, 0.368694, 0.561588, null, null, null, null], 0.02),
      ...expectedAlong(SWAY[1], 'published', [0.27715, 0.375046, 0.57605, null, null, null, null], 0.02),
      ...expectedAlong(
        SWAY[0],
        'regression',
        [0.2755, 0.3703, 0.5694, 1.24, 3.034, 4.271, 7.19],
        nearBuckling,
      ),
      ...expectedAlong(
        SWAY[1],
        'regression',
        [0.2772, 0.3732, 0.5759, 1.271, 3.226, 4.66, 8.35],
        nearBuckling,
      ),
    ],
  },
  {
    id: 'alvares-beam',
    title: text('Álvares’s beam, from the data file', 'Viga de Álvares, pelo arquivo de dados'),
    slow: true,
    run() {
      const along = (
        curve: Curve,
        theory: 'bernoulli' | 'timoshenko',
        geometry: 'linear' | 'updated-lagrangian',
      ): Computed => {
        const found = deflections(
          {
            concrete: { ...MAZARS_M, G: 12_170, lateral: 'restrained' },
            steel: { law: 'steel', E: 196_000, fy: 510, Et: 19_600 },
            bars: FILE_BARS,
            elements: 12,
            member: { theory, rule: 'gauss', points: 6, axialStrain: 'constant' },
            section: { rule: 'gauss', points: 20 },
            analysis: { type: 'static', geometry },
          },
          curve.at,
          geometry === 'linear' ? 5 : 1,
        );
        return computedAlong(curve, (_, i) => found[i]);
      };
      return merged([
        along(PUBLISHED, 'bernoulli', 'updated-lagrangian'),
        ...THEORIES.map(([theory], side) => along(RECOMPUTED[side], theory, 'linear')),
      ]);
    },
    values: [
      ...expectedAlong(
        PUBLISHED,
        'published',
        [
          0.11153, 0.22306, 0.3359, 0.46879, 0.64516, 0.96802, 1.87129, 2.52601, 3.0139, 3.514, 4.04792,
          4.51687, 4.97139, 5.42127, 5.87295, 6.33142, 6.81483, 7.31067, 7.78016, 9.29829,
        ],
        (P) => (P < 40 ? 0.03 : 0.05),
      ),
      ...measuredAlong(PUBLISHED, 0.22),
      ...expectedAlong(RECOMPUTED[0], 'regression', [0.648, 3.561, 5.895, 7.294, 9.555], 0.03),
      ...expectedAlong(RECOMPUTED[1], 'regression', [0.671, 3.612, 5.936, 7.331, 9.496], 0.03),
    ],
  },
  {
    id: 'elastica',
    title: text('Elastica of a cantilever, in 10 elements', 'Elástica de um balanço, com 10 elementos'),
    run: () => elastica(10, 'nonlinear'),
    values: elasticaValues(0.01),
  },
]);
