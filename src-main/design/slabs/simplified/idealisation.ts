import type { PlateSpec } from '../../../engine/analyses/rectangular-plate';
import { toLocal, type Point } from '../../../model/geometry/vector';
import { maxBy, present, range, sum } from '../../../model/lists';
import { slabRectangle } from '../../../model/plan/slab-rectangle';
import { SIDES, type Load, type Side } from '../../../model/project';
import type { Force } from '../local-loads';
import { ENDS, spanOf, type Axis } from '../slab-context';
import { onlyRibAxis, type Panel } from './panel';

/** The plate that stands for a panel, and what becomes of its local loads. */
export interface Idealisation {
  spec: PlateSpec;
  forces: Force[];
  spread: Load;
}

function armFrom(side: Side, [x, y]: Point, { rectangle }: Panel): number {
  return { left: x, right: rectangle.lx - x, bottom: y, top: rectangle.ly - y }[side];
}

const rootOf = ({ sides }: Panel): Side | undefined => {
  const held = SIDES.filter((side) => sides[side] !== 'free');
  return held.length === 1 ? held[0] : undefined;
};

/** The pressure with the same total or, on a cantilever, the same moment at the root. */
function spreadOver(panel: Panel, forces: Force[]): Load {
  const root = rootOf(panel);
  const halfSpan = spanOf(panel.rectangle, panel.mainAxis) / 2;
  const weight = ({ at }: Force): number => (root ? armFrom(root, at, panel) / halfSpan : 1) / panel.area;
  return {
    g: sum(forces, (force) => force.g * weight(force)),
    q: sum(forces, (force) => force.q * weight(force)),
  };
}

const LINES_ACROSS = 4;

/** One-way ribs share no load (14.7.7): the slab is its most loaded rib, a strip with no Poisson effect. */
function ribStrip(panel: Panel, axis: Axis, whole: Idealisation): Idealisation {
  const { spacing } = present(panel.ribLayout?.ribs[axis]);
  const [along, across] = axis === 'x' ? [0, 1] : [1, 0];
  const point = (station: number, offset: number): Point =>
    axis === 'x' ? [station, offset] : [offset, station];
  const root = rootOf(panel);
  const leverage = ({ at }: Force): number =>
    root ? armFrom(root, at, panel) : armFrom(ENDS[axis][0], at, panel) * armFrom(ENDS[axis][1], at, panel);
  const onRibFrom = (start: number): Force[] =>
    whole.forces.filter(({ at }) => at[across] >= start && at[across] < start + spacing - 1e-6);
  const starts = new Set(whole.forces.map(({ at }) => at[across]));
  const worst = maxBy(starts, (start) =>
    sum(onRibFrom(start), (force) => (force.g + force.q) * leverage(force)),
  );
  const forces = (worst === undefined ? [] : onRibFrom(worst)).flatMap(({ at, g, q }) =>
    range(LINES_ACROSS).map((line) => ({
      at: point(at[along], ((line + 0.5) * spacing) / LINES_ACROSS),
      g: g / LINES_ACROSS,
      q: q / LINES_ACROSS,
    })),
  );
  const [lx, ly] = point(spanOf(panel.rectangle, axis), spacing);
  const refineAt = whole.spec.refineAt?.map((at) => point(at[along], 0));
  return { ...whole, forces, spec: { ...whole.spec, lx, ly, poisson: 0, refineAt } };
}

/** `forces` are in the axes of the slab's own rectangle, and follow it to any imposed spans. */
export function idealise(panel: Panel, forces: Force[]): Idealisation {
  const { rectangle, sides, slab, criteria } = panel;
  const { lx, ly } = rectangle;
  const { poisson, spreadLoads } = criteria.simplified;
  const drawn = slabRectangle(panel);
  const fitted = ([x, y]: Point): Point => [(x * lx) / drawn.lx, (y * ly) / drawn.ly];
  const moved = forces.map((force) => ({ ...force, at: fitted(force.at) }));
  const places = [
    ...slab.pointLoads.map(({ at }) => at),
    ...slab.lineLoads.flatMap(({ from, to }) => [from, to]),
  ];
  const refineAt = spreadLoads ? [] : places.map((point) => fitted(toLocal(rectangle, point)));
  const whole = {
    spec: { lx, ly, sides, poisson, refineAt },
    forces: spreadLoads ? [] : moved,
    spread: spreadOver(panel, spreadLoads ? moved : []),
  };
  const axis = onlyRibAxis(panel);
  return axis ? ribStrip(panel, axis, whole) : whole;
}
