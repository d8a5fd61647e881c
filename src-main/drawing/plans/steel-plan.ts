import {
  between,
  directionOf,
  distance,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  along,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { clamp, minBy, present, unique } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { BarGroup, Face, FloorResult } from '../../model/results';
import { groupLabel } from '../../model/steel-schedule';
import { FACE_NAMES } from '../../model/terms';
import { Annotator, readable, type Caption, type Spot } from '../annotator';
import { tickedLine } from '../dimension';
import { line, SMALL_TEXT, type Drawing } from '../entities';
import { textWidth } from '../font';
import type { PlanOptions } from './formwork-plan';
import { baseLines } from './plan-lines';
import { markFailures, nameBand, nameColumn, spotsInside } from './plan-names';

/** Where in its range a group's one drawn bar may be, best first. */
const RANGE_FRACTIONS = [0.36, 0.64, 0.5, 0.25, 0.75, 0.43, 0.57, 0.14, 0.86];
const LABEL_FRACTIONS = [0.5, 0.68, 0.32, 0.8, 0.2];
const LABEL_GAP = 1.9;

/** The bar in plan, with its legs folded into the plane: upwards for bottom bars, downwards for top ones. */
function barShape(bar: Segment, { hooks, face }: BarGroup): Point[] {
  const up = leftOf(readable(directionOf(bar)));
  const leg = (at: Point, length: number): Point[] =>
    length > 0 ? [move(at, up, face === 'bottom' ? length : -length)] : [];
  return [...leg(bar.from, hooks[0]), bar.from, bar.to, ...leg(bar.to, hooks[1])];
}

function labelSpots(page: Annotator, bar: Segment, caption: Caption): Spot[] {
  const direction = readable(directionOf(bar));
  const [length, half] = [lengthOf(bar), textWidth(caption.lines[0], SMALL_TEXT * page.mm) / 2];
  const beside = (place: number, side: number, penalty: number): Spot => ({
    at: move(pointAlong(bar, place), leftOf(direction), side * LABEL_GAP * page.mm),
    direction,
    penalty: penalty + (side < 0 ? 0.3 : 0),
  });
  // A label longer than its bar starts at one end of it, or follows on from it.
  const places =
    length > 2 * half
      ? LABEL_FRACTIONS.map((fraction) => clamp(fraction * length, half, length - half))
      : [length / 2, half, length - half, half + 0.4 * length, 0.6 * length - half];
  const inLine = [length + half + page.mm, -half - page.mm].map((place) => ({
    at: pointAlong(bar, place),
    direction,
    penalty: 0.5,
  }));
  return [
    ...unique(places).flatMap((place, order) => [1, -1].map((side) => beside(place, side, 0.08 * order))),
    ...inLine,
  ];
}

/** A thin line from the first bar to the last, with a dot where it crosses the drawn one. */
function drawRange(page: Annotator, { bars }: BarGroup, drawn: Segment): void {
  if (bars.length < 2) return;
  const options = [0.22, 0.78, 0.12, 0.88, 0.35, 0.65, 0.5].map((fraction, order) => {
    const centre = between(drawn.from, drawn.to, fraction);
    const [from, to] = [bars[0], bars[bars.length - 1]].map((bar) => pointAlong(bar, along(bar, centre)));
    const misses = bars.filter((bar) => along(bar, centre) < 0 || along(bar, centre) > lengthOf(bar)).length;
    const sleeve = [-1, 1].flatMap((side) =>
      (side < 0 ? [from, to] : [to, from]).map((end) => move(end, directionOf(drawn), side * page.mm)),
    );
    const cost =
      3 * page.textsUnder([from, to]) +
      0.2 * page.linesUnder(sleeve) +
      (4 * misses) / bars.length +
      0.05 * order;
    return { from, to, centre, cost };
  });
  const best = present(minBy(options, ({ cost }) => cost));
  if (distance(best.from, best.to) < 3 * page.mm) return;
  page.draw(tickedLine('ranges', best, page.mm), 0.6);
  page.draw([{ kind: 'circle', level: 'ranges', centre: best.centre, radius: 0.55 * page.mm, filled: true }]);
}

/** Draws the bar of the group that, with its label, clashes least; returns it. */
function drawGroup(page: Annotator, group: BarGroup): Segment {
  const caption: Caption = { level: 'barLabels', lines: [`${groupLabel(group)}${group.lowest ? ' *' : ''}`] };
  const indices = unique(RANGE_FRACTIONS.map((fraction) => Math.floor(fraction * group.bars.length)));
  const options = indices.map((index, order) => {
    const bar = group.bars[index];
    const normal = leftOf(directionOf(bar));
    const sleeve = [
      ...[bar.from, bar.to].map((end) => move(end, normal, 1.5 * page.mm)),
      ...[bar.to, bar.from].map((end) => move(end, normal, -1.5 * page.mm)),
    ];
    const spots = labelSpots(page, bar, caption);
    const labelCost = Math.min(20, ...spots.map((spot) => page.costAt(caption, spot)));
    return {
      bar,
      spots,
      cost: labelCost + 4 * page.textsUnder(sleeve) + 0.4 * page.linesUnder(sleeve) + 0.1 * order,
    };
  });
  const { bar, spots } = present(minBy(options, ({ cost }) => cost));
  page.write(caption, spots, between(bar.from, bar.to, 0.5));
  page.draw([line(group.face === 'bottom' ? 'bottomBars' : 'topBars', ...barShape(bar, group))], 2);
  return bar;
}

export function steelPlan(
  plan: FloorPlan,
  face: Face,
  options: PlanOptions & { result: FloorResult },
): Drawing {
  const { scale, notation, result } = options;
  const page = new Annotator(scale);
  page.draw(baseLines(plan), 0.3);
  markFailures(page, plan, result, notation.language);
  // Groups with the least choice of place go first.
  const groups = result.bars
    .filter((group) => group.face === face)
    .sort((a, b) => a.bars.length - b.bars.length);
  const drawn = groups.map((group) => drawGroup(page, group));
  groups.forEach((group, index) => drawRange(page, group, drawn[index]));

  for (const { slab, clear } of plan.slabs) {
    if (clear.length > 0)
      page.write({ level: 'base', lines: [slab.id], height: 3, bold: true }, spotsInside(clear));
  }
  for (const shape of plan.columns) nameColumn(page, shape, { level: 'base', lines: [shape.column.id] });
  for (const [id, [band]] of Map.groupBy(plan.beams, (each) => each.id))
    nameBand(page, band, { level: 'base', lines: [id] });
  return { title: FACE_NAMES[face][notation.language], scale, entities: page.entities };
}
