import { rayleigh } from '../../engine/analyses/newmark';
import { MaterialPoint } from '../../engine/materials/material-point';
import { SLIDING_STATE } from '../../engine/materials/sliding';
import type { MaterialInput } from '../../model/frames/materials';
import { text } from '../../model/text';
import { MPA } from '../../model/units';
import { cases, type Computed, expectedAll, type Expectation } from '../case';
import { alvaresBeam, type BeamOptions, deflection, FILE_BARS } from '../frames/alvares-beam';
import { strengthsOf } from '../frames/material-cases';
import { MAZARS_M, SLIDING_H1, SLIDING_H2, SLIDING_H5 } from '../../model/frames/published-materials';
import { historyOf, lawOf, merged, solve } from '../frames/run';

const ELASTIC = { law: 'elastic', E: 29_200 } as const;

const beam = (concrete: MaterialInput, P: number): BeamOptions => ({
  concrete,
  P,
  steel: { law: 'steel', E: 196_000, fy: 420, Et: 19_600 },
  bars: FILE_BARS,
  elements: 12,
  member: { points: 6, axialStrain: 'constant' },
  section: { rule: 'lobatto', points: 10 },
});

/** Strain in ‰, then σ and X in MPa, the damage, and the slip in ‰. */
type Turn = readonly [number, number, number, number, number];
const PATHS: [string, MaterialInput, Turn[]][] = [
  [
    'H2+',
    SLIDING_H2,
    [
      [0.1, 2.4184, 0.0533, 0.24825, 0.06919],
      [0.3, 1.2779, 0.1173, 0.88692, 0.28891],
      [0.1, 0.0891, -0.0711, 0.88692, 0.10931],
      [0.3, 1.2395, 0.0789, 0.88692, 0.29039],
    ],
  ],
  [
    'H2−',
    SLIDING_H2,
    [
      [-1, -22.703, -1.547, 0.28578, -0.7786],
      [-2, -31.902, -1.703, 0.48803, -1.8594],
      [-1, -13.347, 1.302, 0.48803, -1.1124],
      [-2, -31.612, -1.413, 0.48803, -1.8798],
    ],
  ],
  ['H4', { ...SLIDING_H1, compression: undefined }, [[0.5, 0.3343, 0.1296, 0.99698, 0.4869]]],
];
const turnValues = (name: string, k: number, [, stress, X, d, slip]: Turn): Computed[] => [
  { [`${name} ${k + 1}: σ`]: stress, [`${name} ${k + 1}: X`]: X },
  { [`${name} ${k + 1}: d`]: d, [`${name} ${k + 1}: εs (‰)`]: slip },
];

/** The load, the damping ratio, and the peaks and troughs in mm, in the order that they come. */
const STEP_LOADS: [string, MaterialInput, number, number, number[]][] = [
  ['Hooke', ELASTIC, 10, 0, [1.119, 0, 1.118]],
  ['Mazars', MAZARS_M, 10, 0, [1.885, 0.831, 1.885, 0.831, 1.885]],
  ['Mazars, ξ = 3 %', MAZARS_M, 10, 0.03, [1.662, 0.88, 1.55, 0.976, 1.468]],
  ['Mazars, ξ = 10 %', MAZARS_M, 10, 0.1, [1.311, 0.874, 1.15, 0.976, 1.086]],
  ['H5', SLIDING_H5, 10, 0, [1.869, 1.113, 1.65, 1.295, 1.512]],
  [
    'H5, σy = 0.05',
    { ...SLIDING_H5, tension: { ...SLIDING_H5.tension, threshold: 0.05 } },
    10,
    0,
    [2.003, 1.055, 1.895, 1.166, 1.793],
  ],
  ['Mazars', MAZARS_M, 25, 0, [10.94, 6.64, 10.94, 6.65]],
  ['H5', SLIDING_H5, 25, 0, [10.1, 6.31, 9.28, 7.05, 8.63]],
];
const extremeName = (index: number): string =>
  `${index % 2 === 0 ? 'max' : 'min'} ${Math.floor(index / 2) + 1}`;

/** The turning points of the slow swing; the ripples of higher modes are passed over. */
function swings(values: readonly number[]): number[] {
  const ripple = 0.03 * Math.max(...values);
  const found: number[] = [];
  let extreme = 0;
  for (const value of values) {
    const gain = (found.length % 2 === 0 ? 1 : -1) * (value - extreme);
    if (gain < -ripple) found.push(extreme);
    if (gain > 0 || gain < -ripple) extreme = value;
  }
  return found;
}

export default cases('014', [
  {
    id: 'loops',
    title: text('Loops of the sliding law', 'Laços da lei com deslizamento'),
    run: () =>
      merged([
        ...PATHS.flatMap(([name, material, turns]) => {
          const point = new MaterialPoint(lawOf(material));
          const { dt, dc, slip, backStress } = SLIDING_STATE;
          return turns.flatMap(([strain], k) => {
            const stress = point.moveTo(strain / 1000, 400) / MPA;
            const { state } = point;
            return turnValues(name, k, [
              strain,
              stress,
              state[backStress],
              state[strain > 0 ? dt : dc],
              1000 * state[slip],
            ]);
          });
        }),
        strengthsOf(SLIDING_H1, ', H1'),
        strengthsOf(SLIDING_H2, ', H2'),
        strengthsOf(SLIDING_H5, ', H5'),
      ]),
    values: [
      ...PATHS.flatMap(([name, , turns]) =>
        turns.flatMap((turn, k) =>
          turnValues(name, k, turn).flatMap((values, part) =>
            expectedAll(
              'regression',
              { tolerance: 0.005, ...(part === 0 && { absolute: 0.005, unit: 'MPa' }) },
              values,
            ),
          ),
        ),
      ),
      ...expectedAll(
        'regression',
        { tolerance: 0.005, unit: 'MPa' },
        { 'ft, H1': 2.409, 'fc, H1': -29.45, 'ft, H2': 2.428, 'fc, H2': -34.57, 'fc, H5': -32.84 },
      ),
    ],
  },
  {
    id: 'saturation',
    title: text('Saturation of the back stress', 'Saturação da tensão de encruamento'),
    run: () =>
      merged(
        [5, 1.3, 0.39, 3.9].map((a) => {
          const point = new MaterialPoint(lawOf({ ...SLIDING_H2, tension: { threshold: 0.17, b: 1000, a } }));
          point.moveTo(0.05, 10);
          return { [`X∞(a = ${a})`]: point.state[SLIDING_STATE.backStress] };
        }),
      ),
    values: expectedAll(
      'closed-form',
      { tolerance: 1e-4, unit: 'MPa' },
      { 'X∞(a = 5)': 0.13333, 'X∞(a = 1.3)': 0.51282, 'X∞(a = 0.39)': 1.7094, 'X∞(a = 3.9)': 0.17094 },
    ),
  },
  {
    id: 'beam-anchors',
    title: text(
      'The beam at rest, and its damping coefficients',
      'A viga em repouso e seus coeficientes de amortecimento',
    ),
    run() {
      const omegas = solve(alvaresBeam({ ...beam(ELASTIC, 0), analysis: { type: 'modal' } })).frequencies.map(
        (f) => 2 * Math.PI * f,
      );
      const [byMass, byStiffness] = rayleigh(omegas[0], omegas[1], 0.03);
      return {
        'w, Hooke, 10 kN': deflection(beam(ELASTIC, 10)),
        'w, Mazars, 10 kN': deflection(beam(MAZARS_M, 10)),
        'w, Mazars, 25 kN': deflection(beam(MAZARS_M, 25)),
        'w, Mazars, 25 kN, E(y)': deflection({
          ...beam(MAZARS_M, 25),
          section: { rule: 'boundaries', points: 100 },
        }),
        ω1: omegas[0],
        ω2: omegas[1],
        'λm (1/s)': byMass,
        'λk (s)': byStiffness,
      };
    },
    values: [
      ...expectedAll('published', { tolerance: 1e-4, unit: 'mm' }, { 'w, Hooke, 10 kN': 0.55868 }),
      ...expectedAll(
        'published',
        { tolerance: 0.005, unit: 'mm' },
        { 'w, Mazars, 10 kN': 0.64854, 'w, Mazars, 25 kN': 4.7842, 'w, Mazars, 25 kN, E(y)': 4.7842 },
      ),
      ...expectedAll('published', { tolerance: 5e-4, unit: 'rad/s' }, { ω1: 525.4836 }),
      ...expectedAll('regression', { tolerance: 5e-4, unit: 'rad/s' }, { ω2: 2060.7 }),
      ...expectedAll('regression', { tolerance: 5e-4 }, { 'λm (1/s)': 25.12, 'λk (s)': 2.32e-5 }),
    ],
  },
  ...STEP_LOADS.map(([name, concrete, P, ratio, extremes], index) => ({
    id: `step-load-${index + 1}`,
    title: text(`Sudden load of ${P} kN: ${name}`, `Carga súbita de ${P} kN: ${name}`),
    slow: true,
    run() {
      const analysis = {
        type: 'dynamic',
        dt: 2e-5,
        duration: P > 10 ? 0.064 : 0.052,
        ...(ratio > 0 && { damping: { ratio } }),
      } as const;
      const found = swings(
        historyOf(solve(alvaresBeam({ ...beam(concrete, P), analysis })), 'M', 'uy', -1000),
      );
      return merged(found.map((value, k) => ({ [extremeName(k)]: value })));
    },
    values: extremes.map((expected, k): Expectation => ({
      key: extremeName(k),
      unit: 'mm',
      origin: 'regression',
      expected,
      tolerance: concrete === ELASTIC ? 0.005 : k === 0 ? 0.03 : 0.05,
      absolute: 0.005,
    })),
  })),
]);
