import { intersection, offset, union } from '../geometry/boolean';
import {
  areaOf,
  chords,
  contains,
  distanceToOutline,
  distanceToRegion,
  edgesOf,
  normalizeRing,
  signedArea,
  type Ring,
} from '../geometry/polygon';
import {
  along,
  areParallel,
  beside,
  between,
  directionOf,
  distance,
  distanceToSegment,
  dot,
  leftOf,
  lengthOf,
  meeting,
  middleOf,
  move,
  pointAlong,
  rightOf,
  type Point,
  type Segment,
} from '../geometry/vector';
import { maxBy, minBy, splitRuns } from '../lists';
import type { FloorPlan } from '../plan/floor-plan';
import { NEAR } from '../plan/members';
import { rounded } from './items';
import { cornersOfRing } from './runs';

/** Supports are grown by this much, so that a near miss still closes a bay. */
const SEAL = NEAR / 2;
const SMALLEST_BAY = 0.05;
/** A slab's edge goes no deeper than this into a column that it runs along. */
const INTO_COLUMN = 0.25;

type Axis = Segment & { b: number };

/** A piece of a bay's clear boundary, with the line that the slab's outline takes there. */
interface Side extends Segment {
  line: Segment;
  column?: Ring;
}

function ribbon({ from, to }: Segment): Ring {
  const direction = directionOf({ from, to });
  const [start, end] = [move(from, direction, -SEAL), move(to, direction, SEAL)];
  const at = (point: Point, side: number): Point => move(point, leftOf(direction), side * 0.001);
  return [at(start, -1), at(end, -1), at(end, 1), at(start, 1)];
}

function sideAlong(edge: Segment, axes: Axis[], columns: Ring[]): Side[] {
  const middle = middleOf(edge);
  const offFace = (axis: Axis): number => Math.abs(Math.abs(beside(axis, middle)) - axis.b / 2 - SEAL);
  const axis = minBy(
    axes.filter(
      (each) =>
        areParallel(each, edge) && distanceToSegment(each, middle) < each.b / 2 + lengthOf(edge) / 2 + 0.3,
    ),
    offFace,
  );
  if (axis && offFace(axis) < 0.003) return [{ ...edge, line: axis }];
  const column = columns.find((ring) => distanceToOutline([ring], middle) < 2 * SEAL);
  if (!column) return [];
  const inward = rightOf(directionOf(edge));
  const [start, end] = chords([column], { from: middle, to: move(middle, inward, 1) }).find(
    ([, far]) => far > 0,
  ) ?? [SEAL, SEAL];
  const depth = start + Math.min((end - start) / 2, INTO_COLUMN);
  return [
    { ...edge, column, line: { from: move(edge.from, inward, depth), to: move(edge.to, inward, depth) } },
  ];
}

const footOn = (line: Segment, point: Point): Point => pointAlong(line, along(line, point));

/** Where the outline passes from one side's line to the next one's. */
function junction(a: Side, b: Side): Point[] {
  const gap = between(a.to, b.from, 0.5);
  const at = meeting(a.line, b.line)?.[0];
  const crossing = at === undefined ? undefined : pointAlong(a.line, at);
  const reach = distance(a.to, b.from) + (areParallel(a.line, b.line) ? 0.3 : 2);
  return crossing && distance(crossing, gap) < reach
    ? [crossing]
    : [footOn(a.line, gap), footOn(b.line, gap)];
}

/** Whether the beams on either side of a column meet inside it, so that the outline can ignore the column. */
function passesThrough(before: Side, run: Side[], after: Side): boolean {
  const columns = run.flatMap(({ column }) => (column ? [column] : []));
  const turnsBack = dot(directionOf(before), directionOf(after)) < -0.99;
  return (
    !turnsBack &&
    junction(before, after).every((point) => columns.some((ring) => distanceToRegion([ring], point) < 0.15))
  );
}

function outlineOf(clear: Ring, axes: Axis[], columns: Ring[]): Ring | undefined {
  const all = edgesOf(clear).flatMap((edge) => sideAlong(edge, axes, columns));
  const first = Math.max(
    0,
    all.findIndex(({ column }) => !column),
  );
  const runs = splitRuns(
    [...all.slice(first), ...all.slice(0, first)],
    ([start], side) => !start.column === !side.column,
  );
  const sides = runs.flatMap((run, index) => {
    const [before, [after]] = [runs.at(index - 1)?.at(-1), runs[(index + 1) % runs.length]];
    return run[0].column && before && runs.length > 1 && passesThrough(before, run, after) ? [] : run;
  });
  const points = sides.flatMap((side, index) => junction(side, sides[(index + 1) % sides.length]));
  // A beam that stops inside the bay leaves a spike, which the union removes.
  const outline = points.length > 2 ? maxBy(union([points.map(rounded)]), signedArea) : undefined;
  return outline && cornersOfRing(outline).map(rounded);
}

/** The outlines, along the axes of their supports, of the closed bays that have no slab yet. */
export function emptyBays(plan: FloorPlan): Ring[] {
  const { freeEdges } = plan.floor.drafting;
  const axes = [...plan.beams, ...plan.walls, ...freeEdges.map((edge) => ({ ...edge, b: 0.002 }))];
  const columns = plan.bearing.map(({ ring }) => ring);
  const solid = offset(union([...plan.supports, ...freeEdges.map(ribbon)]), SEAL);
  const slabs = plan.slabs.map(({ outline }) => outline);
  return solid
    .filter((ring) => signedArea(ring) < -SMALLEST_BAY)
    .map(normalizeRing)
    .filter((clear) => areaOf(intersection([clear], slabs)) < 0.05 * signedArea(clear))
    .flatMap((clear) => [outlineOf(clear, axes, columns)].filter((ring) => ring !== undefined));
}

/** The smallest of the rings around a point. */
export function ringAround(rings: readonly Ring[], point: Point): Ring | undefined {
  return minBy(
    rings.filter((ring) => contains([ring], point)),
    (ring) => Math.abs(signedArea(ring)),
  );
}
