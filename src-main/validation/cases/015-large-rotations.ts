import { text } from '../../model/text';
import { cases, computedAlong, type Computed, type Curve, expectedAll, expectedAlong } from '../case';
import { cantilever, elastica, elasticaValues, elasticBar, eliasSway } from '../frames/elastic-frames';
import { type AnalysisInput, chain, finalOf, historyOf, merged, solve } from '../frames/run';

type Geometry = AnalysisInput['geometry'];
const SIX_GAUSS = { rule: 'gauss', points: 6 } as const;

/** In cm and kgf. */
function rolledUp(geometry: Geometry, steps: number, green?: 'complete'): Computed {
  const result = solve({
    ...elasticBar(2e6, 20, 2000),
    ...cantilever(500, { divisions: 10, green, ...SIX_GAUSS }),
    loads: [{ node: 'B', mz: 50_265_480 }],
    analysis: { type: 'static', geometry, steps },
  });
  return {
    x: 500 + finalOf(result, 'B', 'ux'),
    y: finalOf(result, 'B', 'uy'),
    θ: finalOf(result, 'B', 'rz'),
  };
}

const swayCurve = (name: string): Curve => ({
  name,
  unit: 'in',
  along: 'P',
  alongUnit: 'kip',
  at: [100, 200, 300, 350],
});
const SWAYS = [
  [swayCurve('u'), 'nonlinear', 0.03],
  [swayCurve('u, TL'), 'total-lagrangian', 0.03],
] as const;

/** The rise, the half span and the area in cm, and E in kN/cm². */
const TRUSSES = [
  [10, 150, 6.53, 20_500],
  [127, 219.97, 6.4516, 20_685],
];

function limitLoad([rise, half, area, E]: number[], strain: 'engineering' | 'green'): number {
  const { steps } = solve({
    ...elasticBar(E, area, 1),
    nodes: { A: [-half, 0], M: [0, rise], B: [half, 0] },
    members: chain(['A', 'M', 'B'], () => ({ element: 'truss', strain })),
    supports: { A: ['ux', 'uy'], B: ['ux', 'uy'] },
    loads: [{ node: 'M', fy: -1 }],
    analysis: {
      type: 'static',
      geometry: 'nonlinear',
      control: 'displacement',
      node: 'M',
      dof: 'uy',
      path: [-rise],
      steps: 100,
    },
  });
  return Math.max(...steps.map(({ factor }) => factor));
}

/** The deflection in cm of a clamped strip with a mass at its middle. */
function clampedStrip(analysis: AnalysisInput, divisions = 3): number {
  const result = solve({
    materials: { e: { law: 'elastic', E: 68_947.57, density: 0 } },
    sections: { s: { shape: 'rectangle', b: 0.0254, h: 0.00508, material: 'e' } },
    nodes: { A: [0, 0], M: [0.254, 0], B: [0.508, 0] },
    members: chain(['A', 'M', 'B'], () => ({ divisions, ...SIX_GAUSS })),
    supports: { A: ['ux', 'uy', 'rz'], B: ['ux', 'uy', 'rz'] },
    masses: { M: 0.0755176 },
    loads: [{ node: 'M', fy: -2.846862 }],
    analysis,
  });
  return Math.max(...historyOf(result, 'M', 'uy', -100));
}

const NOT_REPRODUCED = text(
  'The source prints x = −0.787 cm and y = −0.230 cm for this strain. They are not reproduced, and the cause is unknown.',
  'A fonte dá x = −0,787 cm e y = −0,230 cm para esta deformação. Eles não foram reproduzidos, e a causa é desconhecida.',
);

export default cases('015', [
  {
    id: 'rolled-cantilever',
    title: text('Cantilever rolled into a circle', 'Balanço enrolado em círculo'),
    run: () => rolledUp('nonlinear', 20),
    values: [
      ...expectedAll('closed-form', { absolute: 1, unit: 'cm' }, { x: 0, y: 0 }),
      ...expectedAll('closed-form', { tolerance: 0.002, unit: 'rad' }, { θ: 2 * Math.PI }),
    ],
  },
  {
    id: 'rolled-cantilever-updated',
    title: text(
      'The same, with the source’s updated Lagrangian bar',
      'O mesmo, com a barra lagrangiana atualizada da fonte',
    ),
    slow: true,
    run: () => rolledUp('updated-lagrangian', 200),
    values: [
      ...expectedAll('published', { absolute: 0.005, unit: 'cm' }, { x: -0.316, y: -0.00255 }),
      ...expectedAll('published', { absolute: 0.001, unit: 'rad' }, { θ: 6.278 }),
    ],
  },
  {
    id: 'rolled-cantilever-complete',
    title: text('The same, with the complete strain', 'O mesmo, com a deformação completa'),
    slow: true,
    run: () => rolledUp('updated-lagrangian', 200, 'complete'),
    values: [
      ...expectedAll('closed-form', { absolute: 1, unit: 'cm', note: NOT_REPRODUCED }, { x: 0, y: 0 }),
      ...expectedAll('closed-form', { tolerance: 0.002, unit: 'rad' }, { θ: 2 * Math.PI }),
    ],
  },
  {
    id: 'elastica',
    title: text('Elastica of a cantilever, in 20 elements', 'Elástica de um balanço, com 20 elementos'),
    run: () => elastica(20, 'nonlinear'),
    values: elasticaValues(0.002),
  },
  {
    id: 'elias-portal',
    title: text('Elias’s portal', 'Pórtico de Elias'),
    run: () =>
      merged([
        ...SWAYS.map(([curve, geometry]) => {
          const sways = eliasSway(curve.at, SIX_GAUSS, geometry);
          return computedAlong(curve, (_, i) => sways[i]);
        }),
        {
          'u, linear': eliasSway([1], {}, 'linear')[0],
          'u, UL, 350 kip': eliasSway([350], SIX_GAUSS, 'updated-lagrangian', 10)[0],
        },
      ]),
    values: [
      ...expectedAll('published', { tolerance: 1e-4, unit: 'in' }, { 'u, linear': 0.27478 }),
      ...SWAYS.flatMap(([curve, , tolerance]) =>
        expectedAlong(curve, 'published', [0.37, 0.57, 1.25, 3.08], tolerance),
      ),
      ...expectedAll('published', { tolerance: 0.1, unit: 'in' }, { 'u, UL, 350 kip': 3.08 }),
    ],
  },
  {
    id: 'two-bar-truss',
    title: text('Limit loads of two-bar trusses', 'Cargas-limite de treliças de duas barras'),
    run: () =>
      merged(
        TRUSSES.map((truss) => ({
          [`P, h = ${truss[0]}`]: limitLoad(truss, 'engineering'),
          [`P, h = ${truss[0]}, Green`]: limitLoad(truss, 'green'),
        })),
      ),
    values: expectedAll(
      'closed-form',
      { tolerance: 0.001, unit: 'kN' },
      { 'P, h = 10': 15.199, 'P, h = 10, Green': 15.165, 'P, h = 127': 7380, 'P, h = 127, Green': 6420.7 },
    ),
  },
  {
    id: 'clamped-strip',
    title: text(
      'Clamped strip with a central mass, suddenly loaded',
      'Lâmina biengastada com massa central, sob carga súbita',
    ),
    run() {
      const swing = (geometry: Geometry, duration: number, divisions?: number): number =>
        clampedStrip({ type: 'dynamic', geometry, dt: 5e-5, duration }, divisions);
      return {
        'w, linear': clampedStrip({ type: 'static' }),
        'max, linear': swing('linear', 0.006),
        'w, TL': clampedStrip({ type: 'static', geometry: 'total-lagrangian' }),
        'max, TL': swing('total-lagrangian', 0.002),
        'max, n = 24': swing('nonlinear', 0.002, 12),
      };
    },
    values: [
      ...expectedAll(
        'closed-form',
        { tolerance: 0.01, unit: 'cm' },
        { 'w, linear': 10.16, 'max, linear': 20.32 },
      ),
      ...expectedAll(
        'regression',
        { tolerance: 0.01, unit: 'cm' },
        { 'w, TL': 1.44, 'max, TL': 2.324, 'max, n = 24': 2.45 },
      ),
    ],
  },
]);
