import type { FloorModel } from '../../design/verify/model/floor-model';
import { text } from '../../model/text';
import { CM, MPA } from '../../model/units';
import { cases, type Expectation } from '../case';
import { collapseFactor, exampleModel, largestDeflection, loadedRun, squareSlab } from '../layered-floors';

/** Topping, clear spacing and rib depth in cm, g in kN/m², steel of a rib in cm², and the published deflection in cm. */
const SLABS = [
  [4, 30, 25, 5.73, 1.75, 4.41],
  [4, 40, 26, 5.34, 1.99, 4.29],
  [4, 50, 27, 5.06, 2.21, 4.14],
  [4, 60, 28, 4.86, 2.41, 3.99],
  [5, 30, 24, 5.88, 1.78, 4.42],
  [5, 40, 25, 5.5, 2.03, 4.32],
  [5, 50, 26, 5.24, 2.26, 4.21],
  [5, 60, 27, 5.04, 2.47, 4.07],
  [5, 70, 27, 4.83, 2.74, 4.29],
  [6, 30, 23, 6.02, 1.81, 4.48],
  [6, 40, 24, 5.66, 2.08, 4.41],
  [6, 50, 25, 5.41, 2.32, 4.31],
  [6, 60, 26, 5.22, 2.54, 4.19],
  [6, 70, 27, 5.08, 2.74, 4.1],
  [6, 80, 27, 4.92, 3.01, 4.31],
  [6, 90, 28, 4.83, 3.19, 4.14],
];
const RECOMPUTED: Partial<Record<number, number>> = { 1: 4.41, 3: 4.23, 10: 4.54, 16: 4.36 };
const [SPAN, LIVE, CREEP] = [10, 2, 2.5];
const FCT = 1.4 * 2 ** (2 / 3) * MPA;
const modulusOf = (fc: number): number => 21500 * Math.cbrt(fc / 10) * MPA;
const MEAN = { E: modulusOf(28), fc: 0.85 * 28 * MPA, fct: FCT };
const DESIGN = { E: modulusOf(20 / 1.4), fc: (0.85 * 20 * MPA) / 1.4, fct: FCT / 2 };

function ribbed([topping, clear, depth, , steel]: number[], load: number): FloorModel {
  const [h, family] = [(topping + depth) * CM, { spacing: (clear + 10) * CM, width: 10 * CM }];
  const area = steel / family.spacing;
  const slab = {
    h,
    ribs: { x: family, y: family, topping: topping * CM },
    loads: { q: load },
    reinforcement: { bottomX: area, bottomY: area, depth: h - 3 * CM },
  };
  const criteria = { concrete: { fck: 20 }, steel: { Es: 200000 }, nonlinear: { meshSize: 0.5, layers: 14 } };
  return exampleModel(squareSlab(SPAN, slab), criteria);
}

const SOLID = { h: 0.12, loads: { q: 17.88 }, reinforcement: { bottomX: 6, bottomY: 6, depth: 0.095 } };
const SOLID_DESIGN = { E: 26084 * MPA, fc: 15.18 * MPA, fct: 1.289 * MPA };

export default cases('006', [
  ...SLABS.map((slab, index) => {
    const recomputed = RECOMPUTED[index + 1];
    const common = { key: 'w', label: 'w∞', unit: 'cm' };
    const values: Expectation[] = [{ ...common, origin: 'published', expected: slab[5], tolerance: 0.07 }];
    if (recomputed) values.push({ ...common, origin: 'regression', expected: recomputed, tolerance: 0.03 });
    return {
      id: `ribbed-L${index + 1}`,
      title: text(
        `Ribbed slab L${index + 1}: long-term deflection`,
        `Laje nervurada L${index + 1}: flecha final`,
      ),
      slow: index !== 2,
      run: () => ({
        w:
          largestDeflection(loadedRun(ribbed(slab, slab[3] + 0.3 * LIVE), MEAN, { cracks: 'fixed' }, CREEP)) /
          CM,
      }),
      values,
    };
  }),
  ...[1, 3, 10, 16].map((name) => ({
    id: `ribbed-L${name}-collapse`,
    title: text(
      `Ribbed slab L${name}: collapse under the safe rule`,
      `Laje nervurada L${name}: ruína com a regra segura`,
    ),
    slow: true,
    run: () => ({
      ratio: collapseFactor(ribbed(SLABS[name - 1], 1.4 * (SLABS[name - 1][3] + LIVE)), DESIGN),
    }),
    values: [
      {
        key: 'ratio',
        label: 'pud/pd',
        origin: 'regression' as const,
        expected: 1,
        absolute: 0.05,
        note: text(
          'The published 1.20 to 1.30 counts tension in cracked concrete as strength. Yield lines give 1.06, and the safe rule 0.98 to 1.02, ± 0.03.',
          'O valor publicado, de 1,20 a 1,30, conta a tração do concreto fissurado como resistência. As charneiras dão 1,06, e a regra segura, de 0,98 a 1,02, ± 0,03.',
        ),
      },
    ],
  })),
  {
    id: 'solid-square-collapse',
    title: text(
      'Solid square slab: collapse under the safe rule',
      'Laje maciça quadrada: ruína com a regra segura',
    ),
    slow: true,
    run: () => ({
      ratio: collapseFactor(
        exampleModel(squareSlab(5.5, SOLID), { steel: { Es: 200000 }, nonlinear: { layers: 20 } }),
        SOLID_DESIGN,
      ),
    }),
    values: [
      {
        key: 'ratio',
        label: 'p·L²/(24·m)',
        origin: 'regression',
        expected: 0.92,
        absolute: 0.03,
        note: text(
          'Below 1 because the corners have no top steel.',
          'Menor que 1 porque os cantos não têm armadura superior.',
        ),
      },
    ],
  },
]);
