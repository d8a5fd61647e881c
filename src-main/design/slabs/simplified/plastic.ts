import { recordOf } from '../../../model/lists';
import { SIDES, type Side } from '../../../model/project';
import { byCombination, combine, type Combination } from '../../../nbr6118/combinations';
import { AXES, axisAcross, ENDS, otherAxis, spanOf, type Axis } from '../slab-context';
import { hasFreeSide, type LoadedPanel, type Moments } from './moments';
import type { Panel } from './panel';
import { largest } from './panel-plate';
import { hoggingShare, methodTwo, pinnedMoment, type BySide, type YieldingSlab } from './yield-lines';

export const isPlastic = (panel: Panel): boolean =>
  panel.criteria.simplified.process.startsWith('plastic') &&
  !hasFreeSide(panel) &&
  !panel.ribLayout &&
  panel.rectangle.skew === 0;

/** The old processes change the moments that steel is designed for; service checks stay elastic (14.7.4). */
export const isForStrength = (name: Combination): boolean => name === 'ultimate' || name === 'characteristic';

export const shortAxis = ({ rectangle }: Panel): Axis => (rectangle.lx <= rectangle.ly + 1e-6 ? 'x' : 'y');

export function bySide(panel: Panel, value: (side: Side) => number): BySide {
  const [[first, third], [second, fourth]] = [ENDS[otherAxis(shortAxis(panel))], ENDS[shortAxis(panel)]];
  return [value(first), value(second), value(third), value(fourth)];
}

/** Local loads count as the uniform load that gives the same elastic sagging moments, or more. */
export function yieldingSlab(panel: LoadedPanel, name: Combination): YieldingSlab {
  const { plate, rectangle, factors, criteria } = panel;
  const axis = shortAxis(panel);
  const field = plate.field(combine(panel.load, factors[name]), factors[name]);
  const unit = recordOf(AXES, (each) => largest(plate.unitPressure[`m${each}`]));
  return {
    pressure: Math.max(...AXES.map((each) => largest(field[`m${each}`]) / unit[each])),
    short: spanOf(rectangle, axis),
    long: spanOf(rectangle, otherAxis(axis)),
    mu: criteria.simplified.momentRatio ?? unit[otherAxis(axis)] / unit[axis],
  };
}

/** The moment across the short span, and μ times it, by the directions of the bars. */
export const byAxis = (panel: Panel, moment: number, mu: number): Record<Axis, number> =>
  recordOf(AXES, (axis) => (axis === shortAxis(panel) ? moment : mu * moment));

function standingAlone(panel: LoadedPanel, name: Combination): Moments {
  const { slab, sides, computed, criteria } = panel;
  const elastic = panel.moments[name];
  const yielding = yieldingSlab(panel, name);
  const ratio = (side: Side): number => computed.hogging[side] / computed.sagging[axisAcross(side)];
  const isFirst = criteria.simplified.process === 'plastic-1';
  const moment = isFirst ? pinnedMoment(yielding) : methodTwo(yielding, bySide(panel, ratio));
  const own = byAxis(panel, moment, yielding.mu);
  const fixed = SIDES.filter((side) => sides[side] === 'fixed');
  const hogging = recordOf(SIDES, (side) => {
    if (slab.moments[side] !== undefined || !fixed.includes(side)) return elastic.hogging[side];
    return isFirst ? hoggingShare(fixed.length) * moment : ratio(side) * own[axisAcross(side)];
  });
  const sagging = recordOf(AXES, (axis) =>
    slab.moments[`m${axis}`] === undefined ? own[axis] : elastic.sagging[axis],
  );
  return { ...elastic, sagging, bottom: sagging, hogging };
}

/** Methods I and II give a slab its own moments before it meets its neighbours; method III starts from the elastic ones. */
export function withPlasticMoments(panel: LoadedPanel): LoadedPanel {
  if (!isPlastic(panel) || panel.criteria.simplified.process === 'plastic-3') return panel;
  const moments = byCombination((name) =>
    isForStrength(name) ? standingAlone(panel, name) : panel.moments[name],
  );
  return { ...panel, moments, elastic: panel.moments.ultimate };
}
