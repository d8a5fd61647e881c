import { chords, contains } from '../../model/geometry/polygon';
import {
  along,
  between,
  closestPoint,
  directionOf,
  distance,
  distanceToSegment,
  leftOf,
  lengthOf,
  middleOf,
  move,
  pointAlong,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { clamp, minBy, present, unique } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { BarGroup, Face, FloorResult } from '../../model/results';
import { groupLabel } from '../../model/steel-schedule';
import { FACE_NAMES } from '../../model/terms';
import { CM } from '../../model/units';
import { isCheck } from '../../model/working';
import { Annotator, readable, type Caption, type Spot } from '../annotator';
import { tickedLine } from '../dimension';
import { line, SMALL_TEXT, textCorners, type Drawing } from '../entities';
import { textWidth } from '../font';
import type { PlanOptions } from './formwork-plan';
import { baseLines } from './plan-lines';
import { markFailures, nameBand, nameColumn, spotsInside } from './plan-names';

/** Where a group was drawn, for the screen to pick it by. */
export interface GroupMark {
  /** In the floor's groups. */
  index: number;
  bar: Segment;
  label: Point[];
}

export interface SteelDrawing extends Drawing {
  marks: GroupMark[];
}

/** Where in its range a group's one drawn bar may be, best first. */
const RANGE_FRACTIONS = [0.36, 0.64, 0.5, 0.25, 0.75, 0.43, 0.57, 0.14, 0.86];
const LABEL_FRACTIONS = [0.5, 0.68, 0.32, 0.8, 0.2];
const LABEL_GAP = 1.9;
const BAR_COST = 4;

const sleeveOf = (bar: Segment, width: number): Point[] =>
  [bar.from, bar.to, bar.to, bar.from].map((end, corner) =>
    move(end, leftOf(directionOf(bar)), corner < 2 ? width : -width),
  );

/** The bar in plan, with its legs folded into the plane: upwards for bottom bars, downwards for top ones. */
function barShape(bar: Segment, { hooks, face }: BarGroup): Point[] {
  const up = leftOf(readable(directionOf(bar)));
  const leg = (at: Point, length: number): Point[] =>
    length > 0 ? [move(at, up, face === 'bottom' ? length : -length)] : [];
  return [...leg(bar.from, hooks[0]), bar.from, bar.to, ...leg(bar.to, hooks[1])];
}

function captionOf(group: BarGroup): Caption {
  const fails = group.recheck?.some((entry) => isCheck(entry) && !entry.passed);
  return {
    level: fails ? 'warnings' : 'barLabels',
    lines: [`${groupLabel(group)}${group.lowest ? ' *' : ''}`],
  };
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
    penalty: 2,
  }));
  return [
    ...unique(places).flatMap((place, order) => [1, -1].map((side) => beside(place, side, 0.08 * order))),
    ...inLine,
  ];
}

/** Draws the bar of the group that, with its label, clashes least; returns it. */
function drawGroup(page: Annotator, group: BarGroup): { bar: Segment; label: Point[] } {
  const { bars, labelAt } = group;
  const caption = captionOf(group);
  const candidates = labelAt
    ? [present(minBy(bars, (bar) => distanceToSegment(bar, labelAt)))]
    : unique(RANGE_FRACTIONS.map((fraction) => bars[Math.floor(fraction * bars.length)]));
  const options = candidates.map((bar, order) => {
    const sleeve = sleeveOf(bar, 1.5 * page.mm);
    const spots = labelAt ? [{ at: labelAt, direction: directionOf(bar) }] : labelSpots(page, bar, caption);
    const labelCost = Math.min(20, ...spots.map((spot) => page.costAt(caption, spot)));
    return {
      bar,
      spots,
      cost: labelCost + 12 * page.textsUnder(sleeve) + 0.2 * page.linesUnder(sleeve) + 0.1 * order,
    };
  });
  const { bar, spots } = present(minBy(options, ({ cost }) => cost));
  page.draw([line(group.face === 'bottom' ? 'bottomBars' : 'topBars', ...barShape(bar, group))], BAR_COST);
  page.write(caption, spots, labelAt ? closestPoint(bar, labelAt) : middleOf(bar));
  const label = textCorners(
    present(page.entities.findLast((entity) => entity.kind === 'text')),
    0.3 * page.mm,
  );
  const nearest = present(minBy(label, (corner) => distanceToSegment(bar, corner)));
  if (labelAt && distanceToSegment(bar, nearest) > 3 * page.mm)
    page.draw([line('barLabels', nearest, closestPoint(bar, nearest))], 0.3);
  return { bar, label };
}

/** A thin line from the first bar to the last, with a dot where it crosses the drawn one. */
function drawRange(page: Annotator, { bars }: BarGroup, drawn: Segment): void {
  if (bars.length < 2) return;
  const options = [0.22, 0.78, 0.12, 0.88, 0.35, 0.65, 0.5].map((fraction, order) => {
    const centre = between(drawn.from, drawn.to, fraction);
    const [from, to] = [bars[0], bars[bars.length - 1]].map((bar) => pointAlong(bar, along(bar, centre)));
    const misses = bars.filter((bar) => along(bar, centre) < 0 || along(bar, centre) > lengthOf(bar)).length;
    const clashes =
      distance(from, to) > 0
        ? 3 * page.textsUnder([from, to]) + 0.2 * page.linesUnder(sleeveOf({ from, to }, page.mm))
        : 0;
    return { from, to, centre, cost: clashes + (4 * misses) / bars.length + 0.05 * order };
  });
  const best = present(minBy(options, ({ cost }) => cost));
  if (distance(best.from, best.to) < 3 * page.mm) return;
  page.draw(tickedLine('ranges', best, page.mm), 0.6);
  page.draw([{ kind: 'circle', level: 'ranges', centre: best.centre, radius: 0.75 * page.mm, filled: true }]);
}

/** At an end that stops in the slab, how far it is from the face of the support that the group crosses. */
function drawReach(page: Annotator, plan: FloorPlan, { bars, role }: BarGroup, drawn: Segment): void {
  if (role !== 'support' && role !== 'extra') return;
  const length = lengthOf(drawn);
  const crossings = [drawn, bars[Math.floor(bars.length / 2)]]
    .map((bar) =>
      chords(plan.supports, bar).map((ends) => ends.map((at) => along(drawn, pointAlong(bar, at)))),
    )
    .map((spans) => spans.filter(([start, end]) => end > 0 && start < length))
    .find((spans) => spans.length > 0);
  if (!crossings) return;
  const ends = [
    { at: drawn.from, reach: crossings[0][0], inward: 1 },
    { at: drawn.to, reach: length - crossings[crossings.length - 1][1], inward: -1 },
  ].filter(({ at, reach }) => reach > 5 * CM && !contains(plan.supports, at));
  const direction = directionOf(drawn);
  // One end fixes the bar.
  ends.some(({ at, reach, inward }) => {
    const spots = [4, 8].flatMap((step) =>
      [-2.9, 2.1].map((side) => ({
        at: move(move(at, direction, inward * step * page.mm), leftOf(readable(direction)), side * page.mm),
        direction,
        penalty: 0.1 * step,
      })),
    );
    return page.tryWrite({ level: 'ranges', lines: [`(${Math.round(reach / CM)})`] }, spots);
  });
}

export function steelPlan(
  plan: FloorPlan,
  face: Face,
  options: PlanOptions & { result: FloorResult },
): SteelDrawing {
  const { scale, notation, result } = options;
  const page = new Annotator(scale);
  page.draw(baseLines(plan), 0.3);
  markFailures(page, plan, result, notation.language);
  // Groups with the least choice of place go first.
  const choice = (group: BarGroup): number => (group.labelAt ? 0 : group.bars.length);
  const marks = [...result.bars.entries()]
    .filter(([, group]) => group.face === face)
    .sort(([, a], [, b]) => choice(a) - choice(b))
    .map(([index, group]) => ({ index, ...drawGroup(page, group) }));
  for (const { index, bar } of marks) drawRange(page, result.bars[index], bar);
  for (const { index, bar } of marks) drawReach(page, plan, result.bars[index], bar);

  for (const { slab, clear } of plan.slabs) {
    if (clear.length > 0)
      page.write({ level: 'base', lines: [slab.id], height: 3, bold: true }, spotsInside(clear));
  }
  for (const shape of plan.columns) nameColumn(page, shape, { level: 'base', lines: [shape.column.id] });
  for (const [id, [band]] of Map.groupBy(plan.beams, (each) => each.id))
    nameBand(page, band, { level: 'base', lines: [id] });
  return { title: FACE_NAMES[face][notation.language], scale, entities: page.entities, marks };
}
