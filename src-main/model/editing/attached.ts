import { chords, distanceToRegion, edgesOf, segmentsOf, type Ring } from '../geometry/polygon';
import {
  add,
  along,
  areParallel,
  beside,
  closestPoint,
  directionOf,
  distance,
  leftOf,
  lengthOf,
  meeting,
  move,
  pointAlong,
  subtract,
  type Point,
  type Segment,
} from '../geometry/vector';
import { columnShape, NEAR } from '../plan/members';
import type { Floor, Slab } from '../project';
import { rounded } from './items';
import { withPartsReshared } from './reshare';
import { runsOf, withRun, type Run } from './runs';

interface ColumnMove {
  was: Ring;
  is: Ring;
  shift: Point;
  moved: boolean;
}

/** A run with where each of its points goes. */
interface Track {
  run: Run;
  points: Point[];
  /** The edit itself put it there. */
  edited: boolean;
  /** Places, before the edit, where a column has bent it. */
  bends: Point[];
}

interface Span {
  was: Segment;
  is: Segment;
  reach: number;
  moved: boolean;
}

const differ = (a: Point, b: Point): boolean => distance(a, b) > 1e-6;
const columnAt = (columns: ColumnMove[], point: Point): ColumnMove | undefined =>
  columns.find(({ was }) => distanceToRegion([was], point) < NEAR);

function spansOf({ run, points }: Track): Span[] {
  const now = segmentsOf(points);
  return segmentsOf(run.points)
    .map((was, index) => ({ was, is: now[index], reach: run.width / 2 + NEAR }))
    .filter(({ is }) => lengthOf(is) > 0)
    .map((span) => ({
      ...span,
      moved: differ(span.was.from, span.is.from) || differ(span.was.to, span.is.to),
    }));
}

/** A corner may lie this far past the end of a beam that stops at a column's face. */
const PAST_END = 0.3;

function holds({ was, reach }: Span, point: Point): boolean {
  const at = along(was, point);
  return Math.abs(beside(was, point)) <= reach && at > -PAST_END && at < lengthOf(was) + PAST_END;
}

/** The line that keeps the point's distance from the span. */
function lineAfter({ was, is }: Span, point: Point): Segment {
  const shift = (end: Point): Point => move(end, leftOf(directionOf(is)), beside(was, point));
  return { from: shift(is.from), to: shift(is.to) };
}

/** Where `line` meets the first guide that crosses it, or else the foot of the point on it. */
function slid(point: Point, line: Segment, guides: Segment[]): Point {
  const guide = guides.find((each) => !areParallel(each, line));
  return pointAlong(line, (guide && meeting(line, guide)?.[0]) ?? along(line, point));
}

function crosses(ring: Ring, segment: Segment): boolean {
  return chords([ring], segment).some(([start, end]) => end > 0 && start < lengthOf(segment));
}

/** Points inside a column go with it. A run that passes through bends only if it would lose the column. */
function followColumns(track: Track, moved: ColumnMove[]): Track {
  const { run } = track;
  const shifted = (point: Point): Point => add(point, columnAt(moved, point)?.shift ?? [0, 0]);
  const canBend = run.path[0] !== 'drafting';
  const stretches = segmentsOf(run.points).map((segment) => {
    const after = { from: shifted(segment.from), to: shifted(segment.to) };
    const lost = moved.filter(
      (column) =>
        canBend &&
        crosses(column.was, segment) &&
        !crosses(column.is, after) &&
        [segment.from, segment.to].every((end) => !columnAt([column], end)),
    );
    const places = lost.map(({ was }) => chords([was], segment)[0]).map(([start, end]) => (start + end) / 2);
    return [segment.from, ...places.sort((a, b) => a - b).map((at) => pointAlong(segment, at))];
  });
  const points = [...stretches.flat(), run.points[run.points.length - 1]];
  const sources = stretches.flatMap((starts, index) => starts.map(() => run.sources[index]));
  const bends = stretches.flatMap((starts) => starts.slice(1));
  return { ...track, run: { ...run, points, sources }, points: points.map(shifted), bends };
}

/** A point that rests on a moved run slides along its own line to stay on it, but never draws back from a column. */
function followRuns(track: Track, movers: Span[], columns: ColumnMove[]): Point[] {
  const own = segmentsOf(track.run.points);
  return track.run.points.map((point, index) => {
    const mover = movers.find((span) => holds(span, point));
    if (!mover || differ(point, track.points[index])) return track.points[index];
    const lines = [own[index - 1], own[index]].filter(Boolean);
    const target = slid(point, lineAfter(mover, point), lines);
    const extendsIt = lines.every(
      (line) => Math.abs(beside(line, target)) < 1e-4 && differ(closestPoint(line, target), target),
    );
    return columnAt(columns, point) && !extendsIt ? point : target;
  });
}

function runsBeside(edge: Segment, span: Segment): boolean {
  const [start, end] = [along(span, edge.from), along(span, edge.to)].sort((a, b) => a - b);
  return areParallel(edge, span) && Math.min(end, lengthOf(span)) - Math.max(start, 0) > NEAR;
}

function followOutline(slab: Slab, spans: Span[], bends: Point[], columns: ColumnMove[]): Slab {
  const corners = edgesOf(slab.outline).flatMap((edge) => [
    edge.from,
    ...bends
      .filter((bend) => distance(closestPoint(edge, bend), bend) < PAST_END)
      .map((bend) => along(edge, bend))
      .filter((at) => at > PAST_END && at < lengthOf(edge) - PAST_END)
      .sort((a, b) => a - b)
      .map((at) => pointAlong(edge, at)),
  ]);
  const edges = edgesOf(corners);
  const outline = corners.map((point, index) => {
    const own = [edges[(index + edges.length - 1) % edges.length], edges[index]].filter(lengthOf);
    const holders = spans.filter((span) => holds(span, point));
    // Of two beams in line, the corner belongs to the one that its edge runs along.
    const bearers = holders.filter(({ was }) => own.some((edge) => runsBeside(edge, was)));
    const mover = bearers.find(({ moved }) => moved);
    const across = holders.filter(({ was }) => mover && !areParallel(was, mover.was));
    const column = columnAt(columns, point);
    if (column?.moved && across.length === 0 && (mover ?? holders.length === 0))
      return add(point, column.shift);
    if (!mover) return point;
    return slid(point, lineAfter(mover, point), [...across.map((span) => lineAfter(span, point)), ...own]);
  });
  const isChanged = outline.some((point, index) => differ(point, corners[index]));
  return isChanged ? { ...slab, outline: outline.map(rounded) } : slab;
}

/**
 * Completes an edit that moved columns, beams, walls or free edges, and added or removed none: the beams that end on
 * them and the slab edges that lie on them follow.
 */
export function withAttachedDragged(before: Floor, after: Floor): Floor {
  const columns = before.columns.map((column, index): ColumnMove => {
    const now = after.columns[index];
    const [was, is] = [column, now].map((each) => columnShape(each).ring);
    return { was, is, shift: subtract(now.at, column.at), moved: differ(now.at, column.at) };
  });
  const moved = columns.filter((column) => column.moved);
  const edits = runsOf(after);
  const bent = runsOf(before).map((run, index): Track => {
    const { value, points } = edits[index];
    const track = { run, points: run.points, edited: value !== run.value, bends: [] };
    if (!track.edited) return followColumns(track, moved);
    return points.length === run.points.length ? { ...track, points } : track;
  });
  const movers = bent.map((track) => spansOf(track).filter((span) => span.moved));
  const tracks = bent.map((track, index) =>
    track.edited
      ? track
      : { ...track, points: followRuns(track, movers.toSpliced(index, 1).flat(), columns) },
  );
  const floor = tracks
    .filter(
      ({ run, points, edited }) => !edited && points.some((point, index) => differ(point, run.points[index])),
    )
    .reduce((so, { run, points }) => withRun(so, run, points), after);
  const [spans, bends] = [tracks.flatMap(spansOf), tracks.flatMap((track) => track.bends)];
  if (moved.length === 0 && !spans.some((span) => span.moved)) return after;
  const slabs = after.slabs.map((slab, index) =>
    slab === before.slabs[index] ? followOutline(slab, spans, bends, columns) : slab,
  );
  return withPartsReshared(after, { ...floor, slabs });
}
