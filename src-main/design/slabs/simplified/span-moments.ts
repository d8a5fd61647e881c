import { lengthOf } from '../../../model/geometry/vector';
import { sum } from '../../../model/lists';
import type { Side } from '../../../model/project';
import { text } from '../../../model/text';
import { term, type Chapter, type Step } from '../../../model/working';
import type { Combination } from '../../../nbr6118/combinations';
import { AXES, axisAcross, ENDS, otherAxis, spanOf, type Axis } from '../slab-context';
import { bordersAt, fallAt, type Border } from './borders';
import type { LoadedPanel } from './moments';
import { byAxis, bySide, isForStrength, isPlastic, shortAxis, yieldingSlab } from './plastic';
import { methodOne, methodThree, type BySide } from './yield-lines';

/** The mean moment along each side that a yield line there would meet. Pinned sides count for nothing. */
export function edgeMoments(panel: LoadedPanel, borders: Border[], name: Combination): BySide {
  return bySide(panel, (side: Side) => {
    if (panel.sides[side] !== 'fixed') return 0;
    const along = bordersAt(borders, panel, side);
    const length = Math.max(spanOf(panel.rectangle, otherAxis(axisAcross(side))), sum(along, lengthOf));
    return sum(along, (border) => border.moment[name] * lengthOf(border)) / length;
  });
}

export interface SpanMoment {
  sagging: number;
  /** What the bottom bars are designed for. */
  bottom: number;
  /** The part of both that comes from the fall of hogging moments. */
  increase: number;
}

/** Once the edges have their moments. Half of the fall at each end goes to the span; an imposed moment is final. */
export function spanMoment(panel: LoadedPanel, borders: Border[], axis: Axis, name: Combination): SpanMoment {
  const { sagging, bottom } = panel.moments[name];
  const isImposed = panel.slab.moments[`m${axis}`] !== undefined;
  const { process } = panel.criteria.simplified;
  if (!isImposed && isPlastic(panel) && isForStrength(name) && process !== 'plastic-2') {
    const [slab, edges] = [yieldingSlab(panel, name), edgeMoments(panel, borders, name)];
    const across = process === 'plastic-1' ? methodOne(slab, edges) : methodThree(slab, edges).moment;
    const moment = byAxis(panel, across, slab.mu)[axis];
    return { sagging: moment, bottom: moment, increase: 0 };
  }
  const increase = isImposed ? 0 : sum(ENDS[axis], (side) => fallAt(borders, panel, side, name)) / 2;
  return { sagging: sagging[axis] + increase, bottom: bottom[axis] + increase, increase };
}

const METHODS: Partial<Record<string, Pick<Step, 'clause' | 'formula'> & { numeral: string }>> = {
  'plastic-1': {
    numeral: 'I',
    clause: 'Rocha',
    formula: 'p·ℓ²·(3·λ − 1)/[24·(λ + μ)] − ΣX_{i}·ℓ_{i}/[2·ℓ·(λ + μ)]',
  },
  'plastic-2': { numeral: 'II', clause: 'Rocha', formula: 'p·a²·(3·b/a − 1)/[24·(b/a + μ)] + ΣΔX/2' },
  'plastic-3': { numeral: 'III', clause: 'Santos (1989)', formula: 'p·(3 − 2·ξ)·(ℓ/2 + A)²/6 − X_{4}' },
};

export function plasticChapters(panel: LoadedPanel, borders: Border[]): Chapter[] {
  const { process, momentRatio } = panel.criteria.simplified;
  const method = METHODS[process];
  if (!method || !isPlastic(panel)) return [];
  const { numeral, ...how } = method;
  const [slab, edges] = [
    yieldingSlab(panel, 'characteristic'),
    edgeMoments(panel, borders, 'characteristic'),
  ];
  const { xi, isTurned } = methodThree(slab, edges);
  const inputs = [
    term('p', slab.pressure, 'areaLoad'),
    ...edges.map((moment, index) => term(`X_{${index + 1}}`, moment, 'moment')),
    ...(process === 'plastic-3' ? [term('ξ', xi, 'ratio')] : []),
  ];
  const turned = text(
    'The ridge runs along the short side, so the axes are exchanged.',
    'Ruptura eventual: a charneira central é paralela ao lado menor, e os eixos são trocados.',
  );
  const working = (axis: Axis): Partial<Step> => {
    if (panel.slab.moments[`m${axis}`] !== undefined) return { note: text('Imposed.', 'Imposto.') };
    if (axis !== shortAxis(panel))
      return { formula: `μ·m_{${otherAxis(axis)}}${numeral === 'II' ? ' + ΣΔX/2' : ''}` };
    return { ...how, inputs, ...(process === 'plastic-3' && isTurned && { note: turned }) };
  };
  const mu: Step = {
    ...term('μ', slab.mu, 'ratio'),
    label: text('Ratio of the sagging moments', 'Relação entre os momentos positivos'),
    note:
      momentRatio === null ? text('The elastic ratio.', 'A relação elástica.') : text('Imposed.', 'Imposta.'),
  };
  const moments = AXES.map((axis) => ({
    ...term(`m_{${axis}}`, spanMoment(panel, borders, axis, 'characteristic').sagging, 'moment'),
    label: text(`Sagging, ${axis} direction`, `Positivo, direção ${axis}`),
    ...working(axis),
  }));
  return [
    { title: text(`Plastic method ${numeral}`, `Método plástico ${numeral}`), entries: [mu, ...moments] },
  ];
}
