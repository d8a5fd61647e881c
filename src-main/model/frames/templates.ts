import { consecutivePairs, range } from '../lists';
import { text, type Text } from '../text';
import type { FrameModelInput, ModelKind } from './frame-model';
import { MAZARS_M } from './published-materials';
import type { BarSectionInput } from './sections';

type Members = NonNullable<FrameModelInput['members']>;

const MATERIALS = {
  C30: { law: 'concrete', fck: 30 },
  'CA-50': { law: 'steel', E: 210_000, fy: 500, Et: 2100 },
} as const;

/** Steel in cm², 4 cm from each face. */
export const rectangleWith = (b: number, h: number, bottom: number, top: number): BarSectionInput => ({
  shape: 'rectangle',
  b,
  h,
  material: 'C30',
  bars: [bottom, top].map((area, side) => ({
    area,
    y: Number(((side === 0 ? -1 : 1) * (h / 2 - 0.04)).toFixed(4)),
    material: 'CA-50',
  })),
});

const line = (nodes: string[], section: string, more: Partial<Members[number]> = {}): Members =>
  consecutivePairs(nodes).map((ends) => ({ nodes: ends, section, ...more }));

const empty = (kind: ModelKind): FrameModelInput => ({
  kind,
  materials: MATERIALS,
  sections: { V: rectangleWith(0.2, 0.5, 6, 6) },
});

const PORTAL: FrameModelInput = {
  materials: MATERIALS,
  sections: { V: rectangleWith(0.2, 0.5, 6, 8), P: rectangleWith(0.25, 0.4, 8, 8) },
  nodes: { A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0] },
  members: [...line(['A', 'B'], 'P'), ...line(['B', 'C'], 'V'), ...line(['D', 'C'], 'P')],
  supports: { A: ['ux', 'uy', 'rz'], D: ['ux', 'uy', 'rz'] },
};

function storeys(count: number): FrameModelInput {
  const levels = range(count + 1);
  const axes = ['A', 'B', 'C'];
  const hinges = { element: 'hinges' } as const;
  return {
    ...PORTAL,
    nodes: Object.fromEntries(
      levels.flatMap((j) => axes.map((axis, i) => [axis + j, [5 * i, 3 * j]] as const)),
    ),
    members: [
      ...axes.flatMap((axis) =>
        line(
          levels.map((j) => axis + j),
          'P',
          hinges,
        ),
      ),
      ...levels.slice(1).flatMap((j) =>
        line(
          axes.map((axis) => axis + j),
          'V',
          hinges,
        ),
      ),
    ],
    supports: Object.fromEntries(axes.map((axis) => [`${axis}0`, ['ux', 'uy', 'rz']])),
    loads: levels.slice(1).map((j) => ({ node: `A${j}`, fx: 10 * j })),
    analysis: {
      type: 'static',
      control: 'displacement',
      node: `A${count}`,
      dof: 'ux',
      path: [0.12],
      steps: 40,
    },
  };
}

export const TEMPLATES: { title: Text; model: FrameModelInput }[] = [
  { title: text('Empty frame', 'Pórtico em branco'), model: empty('plane-frame') },
  { title: text('Empty grillage', 'Grelha em branco'), model: empty('grillage') },
  {
    title: text('Álvares’s tested beam', 'Viga ensaiada por Álvares'),
    model: {
      materials: { C: MAZARS_M, S: { law: 'steel', E: 196_000, fy: 420, Et: 19_600 } },
      sections: {
        V: {
          shape: 'rectangle',
          b: 0.12,
          h: 0.3,
          material: 'C',
          bars: [
            { area: 2.356, y: -0.13, material: 'S' },
            { area: 0.393, y: 0.135, material: 'S' },
          ],
        },
      },
      nodes: { A: [0, 0], B: [0.8, 0], M: [1.2, 0], C: [1.6, 0], D: [2.4, 0] },
      members: line(['A', 'B', 'M', 'C', 'D'], 'V'),
      supports: { A: ['ux', 'uy'], D: ['uy'] },
      loads: ['B', 'C'].map((node) => ({ node, fy: -1 })),
      analysis: { type: 'static', path: [30], steps: 30 },
      measured: [
        [0.11, 2],
        [0.36, 6],
        [0.8, 10],
        [1.72, 14],
        [2.72, 18],
        [3.22, 20],
        [4.4, 25],
        [5.67, 30],
      ],
    },
  },
  {
    title: text('Continuous beam over time', 'Viga contínua ao longo do tempo'),
    model: {
      materials: MATERIALS,
      sections: { V: { ...rectangleWith(0.2, 0.5, 6, 10), response: 'ghali-favre' } },
      nodes: { A: [0, 0], M: [2.5, 0], B: [6, 0], C: [11, 0] },
      members: line(['A', 'M', 'B', 'C'], 'V'),
      supports: { A: ['ux', 'uy'], B: ['uy'], C: ['uy'] },
      loads: range(3).map((member) => ({ member, qy: -25 })),
      analysis: { type: 'long-term', fck: 30, steps: 5 },
    },
  },
  {
    title: text('Portal pushed sideways', 'Pórtico empurrado'),
    model: {
      ...PORTAL,
      loads: [
        { member: 1, qy: -30, held: true },
        { node: 'B', fx: 100 },
      ],
      analysis: {
        type: 'static',
        geometry: 'nonlinear',
        control: 'displacement',
        node: 'B',
        dof: 'ux',
        path: [0.03],
        steps: 30,
      },
    },
  },
  {
    title: text('Portal under a pulse', 'Pórtico sob um pulso'),
    model: {
      ...PORTAL,
      masses: { B: 5000, C: 5000 },
      loads: [{ node: 'B', fx: 80, history: { shape: 'pulse', duration: 0.15 } }],
      analysis: { type: 'dynamic', dt: 0.004, duration: 0.8, damping: { ratio: 0.03, update: 'stiffness' } },
    },
  },
  { title: text('Three storeys with hinges', 'Três andares com rótulas'), model: storeys(3) },
  {
    title: text('Crossing beams', 'Vigas cruzadas'),
    model: {
      ...empty('grillage'),
      nodes: { A: [0, 2], M: [3, 2], B: [6, 2], C: [3, 0], D: [3, 4] },
      members: [
        ['A', 'M', 'B'],
        ['C', 'M', 'D'],
      ].flatMap((nodes) => line(nodes, 'V', { theory: 'timoshenko' })),
      supports: { A: ['uz'], B: ['uz'], C: ['uz'], D: ['uz'] },
      loads: [{ node: 'M', fz: -140 }],
      analysis: { type: 'static', steps: 14 },
    },
  },
];
