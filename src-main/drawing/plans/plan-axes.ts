import { axisLetter } from '../../model/editing/names';
import { centroidOf, edgesOf, mapRegion, regionBox, scan, type Region } from '../../model/geometry/polygon';
import {
  angleOf,
  boxOf,
  directionOf,
  distance,
  heading,
  lengthOf,
  move,
  pointAlong,
  sizeOf,
  toGlobal,
  toLocal,
  type Frame,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { consecutivePairs, maxBy, present, range, sum } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { ColumnShape } from '../../model/plan/members';
import type { Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { line } from '../entities';
import type { Grid } from './plan-locations';

const QUARTER_TURN = Math.PI / 2;
const BUBBLE_RADIUS = 3.5;
/** The diagonal from which a column is taken for a wall. */
const WALL_COLUMN = 1.5;

/** The directions that most beams, walls and axes follow. */
export function planFrame({ beams, walls, box, floor }: FloorPlan): Frame {
  const bands = [...beams, ...walls, ...floor.drafting.axes].map((band) => {
    const angle = angleOf(directionOf(band));
    return { angle: angle - Math.round(angle / QUARTER_TURN) * QUARTER_TURN, length: lengthOf(band) };
  });
  const commonest = maxBy(bands, ({ angle }) =>
    sum(bands, (other) => (Math.abs(other.angle - angle) < 0.005 ? other.length : 0)),
  );
  const angle = commonest && Math.abs(commonest.angle) > 0.005 ? commonest.angle : 0;
  return { origin: box.min, axis: heading(angle) };
}

interface Axis {
  place: number;
  name: string;
  /** How far the engineer drew it, along its own direction. */
  reach?: number[];
}

/** Where the axes cross one coordinate: along the longest members first, no closer than `gap`. */
function axisPlaces(plan: FloorPlan, frame: Frame, coordinate: number, gap: number): number[] {
  const at = (point: Point): number => toLocal(frame, point)[coordinate];
  const runsAlong = ({ from, to }: Segment): boolean => Math.abs(at(from) - at(to)) < 0.01;
  const longestFirst = (lines: Segment[]): Segment[] =>
    lines.filter(runsAlong).sort((a, b) => lengthOf(b) - lengthOf(a));
  const isCompact = ({ ring }: ColumnShape): boolean => Math.hypot(...sizeOf(boxOf(ring))) < WALL_COLUMN;
  // A wall-column takes an axis along a face, which is what its form is set out from.
  const wallFaces = plan.columns.filter((shape) => !isCompact(shape)).flatMap(({ ring }) => edgesOf(ring));
  const apart = Math.max(gap, 0.6);
  const candidates = [
    ...longestFirst([...plan.beams, ...plan.walls]).map(({ from }) => ({ place: at(from), gap })),
    ...longestFirst(wallFaces)
      .filter((face) => lengthOf(face) > 1)
      .map(({ from }) => ({ place: at(from), gap: apart })),
    ...plan.columns.filter(isCompact).map(({ ring }) => ({ place: at(centroidOf(ring)), gap: apart })),
  ];
  const places: number[] = [];
  for (const each of candidates)
    if (places.every((other) => Math.abs(other - each.place) >= each.gap)) places.push(each.place);
  return places.sort((a, b) => a - b);
}

const crossesAt = (frame: Frame, coordinate: number, { from, to }: Segment): boolean =>
  Math.abs(toLocal(frame, from)[coordinate] - toLocal(frame, to)[coordinate]) < 0.002;

/** The engineer's axes across one coordinate or, where there are none, automatic ones. */
function axesAcross(plan: FloorPlan, frame: Frame, coordinate: number, gap: number): Axis[] {
  const own = plan.floor.drafting.axes
    .filter((axis) => crossesAt(frame, coordinate, axis))
    .map(({ name, from, to }) => ({
      name,
      place: toLocal(frame, from)[coordinate],
      reach: [from, to].map((end) => toLocal(frame, end)[1 - coordinate]),
    }));
  if (own.length > 0) return own.sort((a, b) => a.place - b.place);
  return axisPlaces(plan, frame, coordinate, gap).map((place, index, { length }) => ({
    place,
    name: coordinate === 0 ? String(index + 1) : axisLetter(length - 1 - index),
  }));
}

/** The bubble is at `to`, or further out where another is in its way. */
function drawAxis(page: Annotator, axis: Segment, name: string): void {
  const radius = BUBBLE_RADIUS * page.mm;
  const centreAt = (row: number): Point => pointAlong(axis, lengthOf(axis) + (2 * row + 1) * radius);
  const isFree = (centre: Point): boolean =>
    page.entities.every(
      (other) => other.kind !== 'circle' || distance(other.centre, centre) > other.radius + 0.99 * radius,
    );
  const centre = range(4).map(centreAt).find(isFree) ?? centreAt(4);
  page.draw([line('axes', axis.from, move(centre, directionOf(axis), -radius))], 0.4);
  page.draw([{ kind: 'circle', level: 'dimensions', centre, radius }]);
  page.draw(page.textsAt({ level: 'dimensions', lines: [name], height: 2.5 }, { at: centre }));
}

/** Numbered and lettered axes, with a chain of dimensions between them and the overall size. */
export function drawAxes(page: Annotator, plan: FloorPlan, language: Language): Grid {
  const { mm } = page;
  const frame = planFrame(plan);
  const axes = [0, 1].map((coordinate) =>
    axesAcross(plan, frame, coordinate, (2 * BUBBLE_RADIUS + 0.5) * mm),
  );
  const places = axes.map((family) => family.map(({ place }) => place)) as Grid['places'];
  const built = [
    ...plan.supports.flat(),
    ...plan.slabs.flatMap(({ outline }) => outline),
    ...plan.columns.flatMap(({ ring }) => ring),
  ].map((point) => toLocal(frame, point));
  const spread = (coordinate: number): number[] => {
    const values = [...built.map((point) => point[coordinate]), ...places[coordinate]];
    return values.length > 0 ? values : axes[1 - coordinate].flatMap(({ reach = [] }) => reach);
  };
  const [min, max] = [Math.min, Math.max].map((limit) =>
    [0, 1].map((coordinate) => spread(coordinate).reduce((a, b) => limit(a, b), spread(coordinate)[0])),
  );

  for (const coordinate of [0, 1].filter((each) => built.length + axes[each].length > 0)) {
    // Numbers run along the top and letters down the left side.
    const [edge, outward] = coordinate === 0 ? [max[1], 1] : [min[0], -1];
    const point = (place: number, out: number): Point => {
      const level = edge + outward * out * mm;
      return toGlobal(frame, coordinate === 0 ? [place, level] : [level, place]);
    };
    const depth = (max[1 - coordinate] - min[1 - coordinate]) / mm;
    for (const { place, name, reach = [] } of axes[coordinate]) {
      const outs = [-depth - 4, 28, ...reach.map((level) => (outward * (level - edge)) / mm)];
      drawAxis(page, { from: point(place, Math.min(...outs)), to: point(place, Math.max(...outs)) }, name);
    }
    const spans = consecutivePairs([min[coordinate], ...places[coordinate], max[coordinate]]).filter(
      ([start, end]) => end - start > 0.004,
    );
    spans.forEach(([start, end], index) => {
      const beyond = index === 0 ? 'from' : index === spans.length - 1 ? 'to' : undefined;
      drawDimension(page, { from: point(start, 15), to: point(end, 15) }, language, { always: true, beyond });
    });
    if (spans.length > 1)
      drawDimension(page, { from: point(min[coordinate], 23), to: point(max[coordinate], 23) }, language);
  }
  for (const axis of plan.floor.drafting.axes)
    if (!crossesAt(frame, 0, axis) && !crossesAt(frame, 1, axis)) drawAxis(page, axis, axis.name);
  return { frame, places };
}

/** The clear sizes of a bay, along the lines that cross the fewest texts. */
export function dimensionBay(page: Annotator, region: Region, frame: Frame, language: Language): void {
  for (const axis of [frame.axis, heading(angleOf(frame.axis) - QUARTER_TURN)]) {
    const turned = { origin: frame.origin, axis };
    const local = mapRegion(region, (point) => toLocal(turned, point));
    const { min, max } = regionBox(local);
    const lines = [0.25, 0.75, 0.33, 0.67, 0.15, 0.85].flatMap((fraction) => {
      const y = min[1] + fraction * (max[1] - min[1]);
      const widest = maxBy(scan(local, y), ([start, end]) => end - start);
      return widest ? [{ from: toGlobal(turned, [widest[0], y]), to: toGlobal(turned, [widest[1], y]) }] : [];
    });
    if (lines.length === 0 || Math.min(max[0] - min[0], max[1] - min[1]) < 7 * page.mm) continue;
    const best = maxBy(
      lines,
      (each) => Math.round(lengthOf(each) * 10) / 100 - page.textsUnder([each.from, each.to]),
    );
    drawDimension(page, present(best), language);
  }
}
