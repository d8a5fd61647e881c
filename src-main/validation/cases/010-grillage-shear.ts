import { text } from '../../model/text';
import { cases } from '../case';
import { HANGERS, measuredAlong, TIES } from '../frames/alvares-beam';
import { caseOf, type Example, type Geometry } from '../frames/neves-examples';
import { chain } from '../frames/run';

const cantilever =
  (length: number, P: number): Geometry =>
  (member) => ({
    nodes: { A: [0, 0], M: [length, 0] },
    members: chain(['A', 'M'], () => ({ ...member, divisions: 5 })),
    supports: { A: ['uz', 'rx', 'ry'] },
    loads: [{ node: 'M', fz: -P }],
  });

const SOFT = [25_000, 0.25, 200_000] as const;
const TESTED = [29_200, 0.2, 196_000] as const;
const TIE = TIES['3φ10'].area;

const EXAMPLES: Example[] = [
  {
    id: 'alvares-beam',
    title: text('Álvares’s beam, with and without shear', 'Viga de Álvares, com e sem cisalhamento'),
    slow: true,
    moduli: TESTED,
    h: 0.3,
    steel: [TIE, HANGERS.area, 0.125],
    steps: 20,
    load: 40,
    geometry: (member) => ({
      nodes: { A: [0, 0], B: [0.8, 0], M: [1.2, 0], C: [1.6, 0], D: [2.4, 0] },
      members: chain(['A', 'B', 'M', 'C', 'D'], (i) => ({ ...member, divisions: i % 3 === 0 ? 16 : 8 })),
      supports: { A: ['uz', 'rx'], D: ['uz'] },
      loads: ['B', 'C'].map((node) => ({ node, fz: -40 })),
    }),
    linear: [2.25465594, 2.34232717],
    deflections: [
      [
        0.11273, 0.22547, 0.33988, 0.47546, 0.66019, 1.08343, 2.09554, 2.71193, 3.27082, 3.79976, 4.31385,
        4.81382, 5.31276, 5.8042, 6.29594, 6.78294, 7.27944, 7.77493, 9.91285, 12.89002,
      ],
      [
        0.11712, 0.23423, 0.35318, 0.49504, 0.69182, 1.21838, 2.27508, 2.90927, 3.46699, 4.00063, 4.5185,
        5.02802, 5.52769, 6.02061, 6.51364, 7.00881, 7.49933, 8.00066, 10.16364, 13.16491,
      ],
    ],
    tolerance: (P, isTimoshenko) => (!isTimoshenko ? 0.005 : P <= 36 ? 0.015 : 0.04),
    measured: (curve) => measuredAlong(curve, 0.4),
  },
  {
    id: 'short-cantilever',
    title: text('Short cantilever', 'Balanço curto'),
    moduli: SOFT,
    h: 0.3,
    steel: [5.2, 5.2, 0.125],
    steps: 5,
    load: 30,
    geometry: cantilever(0.5, 30),
    linear: [0.125, 0.175],
    rigidities: [
      [6.5, 7.97, 9.29, 9.91, 10],
      [5.65, 6.56, 8.05, 9.37, 9.94],
    ],
    deflections: [
      [0.025, 0.05025, 0.07968, 0.11903, 0.173155],
      [0.035, 0.0711, 0.11887, 0.19088, 0.278534],
    ],
    rotations: [
      [0.075, 0.150534, 0.235708, 0.344666, 0.490051],
      [0.075, 0.151115, 0.244788, 0.383417, 0.562617],
    ],
    tolerance: () => 0.005,
  },
  {
    id: 'fixed-beam',
    title: text('Short beam with fixed ends', 'Viga curta biengastada'),
    moduli: TESTED,
    h: 0.3,
    steel: [TIE, TIE, 0.125],
    steps: 12,
    load: 24,
    geometry: (member) => ({
      nodes: { A: [0, 0], B: [0.2, 0], C: [0.4, 0], M: [0.5, 0], D: [0.6, 0], E: [0.8, 0], F: [1, 0] },
      members: chain(['A', 'B', 'C', 'M', 'D', 'E', 'F'], (i) => ({
        ...member,
        divisions: i === 2 || i === 3 ? 1 : 2,
      })),
      supports: { A: ['uz', 'rx', 'ry'], F: ['uz', 'rx', 'ry'] },
      loads: ['B', 'C', 'D', 'E'].map((node) => ({ node, fz: -24 })),
    }),
    linear: [0.03345, 0.0729],
    rigidities: [
      [7.93, 9.33, 9.33, 9.28, 9.22],
      [4.22, 8.85, 9.29, 8.58, 8.78],
    ],
    linearTolerance: 0.01,
    deflections: [
      [0.01674, 0.01963, 0.0227, 0.02597, 0.02946, 0.03339, 0.03817],
      [0.03705, 0.04458, 0.0532, 0.06357, 0.07739, 0.09963, 0.1205],
    ],
    tolerance: () => 0.01,
  },
  {
    id: 'corbel',
    title: text('Corbel', 'Consolo'),
    moduli: SOFT,
    h: 1,
    steel: [24.1, 24.1, 0.45],
    steps: 10,
    load: 300,
    geometry: cantilever(1, 300),
    linear: [0.225, 0.525],
    rigidities: [
      [281, 314, 370, 424, 445],
      [259, 265, 275, 297, 316],
    ],
    linearTolerance: 0.015,
    deflections: [
      [0.0681, 0.094, 0.124, 0.158, 0.198, 0.24, 0.284, 0.329],
      [0.169, 0.247, 0.338, 0.436, 0.533, 0.625, 0.713, 0.798],
    ],
    rotations: [
      [0.102, 0.14, 0.182, 0.231, 0.285, 0.344, 0.406, 0.469],
      [0.105, 0.153, 0.211, 0.278, 0.348, 0.419, 0.488, 0.557],
    ],
    tolerance: () => 0.015,
  },
  {
    id: 'crossing-beams',
    title: text('Two crossing beams', 'Duas vigas cruzadas'),
    slow: true,
    moduli: SOFT,
    h: 0.3,
    steel: [2.356, 2.356, 0.125],
    steps: 10,
    load: 80,
    turning: 'A',
    geometry: (member) => ({
      nodes: { A: [-0.5, 0], B: [0.5, 0], C: [0, -0.5], D: [0, 0.5], M: [0, 0] },
      members: [
        ['A', 'M', 'B'],
        ['C', 'M', 'D'],
      ].flatMap((line) => chain(line, () => ({ ...member, divisions: 10 }))),
      supports: { A: ['uz'], B: ['uz'], C: ['uz'], D: ['uz'] },
      loads: [{ node: 'M', fz: -80 }],
    }),
    linear: [0.1013479, 0.1346813],
    deflections: [
      [0.0405392, 0.0509828, 0.0624436, 0.075749, 0.0923154, 0.119104, 0.165484],
      [0.053909, 0.0684574, 0.0855496, 0.107237, 0.144466, 0.204427, 0.273098],
    ],
    rotations: [
      [0.12162, 0.15268, 0.18605, 0.22375, 0.2691, 0.33737, 0.44971],
      [0.12164, 0.15312, 0.18831, 0.23075, 0.29668, 0.40924, 0.55114],
    ],
    tolerance: (P) => (P <= 56 ? 0.01 : 0.1),
  },
];

export default cases('010', EXAMPLES.map(caseOf));
