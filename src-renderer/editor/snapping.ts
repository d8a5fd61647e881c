import {
  along,
  closestPoint,
  directionOf,
  distance,
  distanceToSegment,
  dot,
  grow,
  lengthOf,
  meeting,
  middleOf,
  move,
  pointAlong,
  subtract,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import { minBy } from '@main/model/lists';
import type { Aids, SnapKind } from './aids';
import type { Role, Target, Targets } from './snap-targets';
import type { Step } from './tool';

export interface Snap {
  at: Point;
  kind?: SnapKind;
}

interface Candidate extends Snap {
  kind: SnapKind;
  /** Added to its distance from the cursor, as a fraction of the aperture. */
  handicap: number;
}

type Constraints = Pick<Step, 'base' | 'rail' | 'slants' | 'prefersFaces'>;

/** Only the nearest few lines are crossed with each other, however dense the drawing. */
const MOST_LINES = 16;
/** A cursor this near the horizontal or vertical of the base, as a fraction of the aperture, is drawn to it. */
const SQUARE_PULL = 0.7;

const isWithin = (segment: Segment, at: number): boolean => at > -1e-6 && at < lengthOf(segment) + 1e-6;

function nearestTargets(sources: readonly Targets[], cursor: Point, aperture: number): Target[] {
  return sources.flatMap((source) =>
    source
      .within(grow({ min: cursor, max: cursor }, aperture))
      .map((target) => ({ target, away: distanceToSegment(target, cursor) }))
      .filter(({ away }) => away <= aperture)
      .sort((a, b) => a.away - b.away)
      .slice(0, MOST_LINES)
      .map(({ target }) => target),
  );
}

function pointCandidates(targets: Target[], handicaps: Record<Role, number>, base?: Point): Candidate[] {
  const lines = targets.filter(({ point }) => !point);
  const own = targets.flatMap((target): Candidate[] => {
    const handicap = handicaps[target.role];
    if (target.point) return [{ at: target.from, kind: target.point, handicap: handicap - 0.05 }];
    if (target.curved) return [];
    const foot = base && along(target, base);
    return [
      { at: target.from, kind: 'end', handicap },
      { at: target.to, kind: 'end', handicap },
      { at: middleOf(target), kind: 'middle', handicap: handicap + 0.3 },
      ...(foot !== undefined && base && isWithin(target, foot) && distanceToSegment(target, base) > 1e-6
        ? [{ at: pointAlong(target, foot), kind: 'perpendicular' as const, handicap: handicap + 0.01 }]
        : []),
    ];
  });
  const crossings = lines.flatMap((a, index) =>
    lines.slice(0, index).flatMap((b): Candidate[] => {
      const at = a.curved && b.curved ? undefined : meeting(a, b);
      const handicap = Math.max(handicaps[a.role], handicaps[b.role]) + 0.02;
      return at && isWithin(a, at[0]) && isWithin(b, at[1])
        ? [{ at: pointAlong(a, at[0]), kind: 'intersection', handicap }]
        : [];
    }),
  );
  return [...own, ...crossings];
}

/** The direction that the point is held to, if any. */
function railOf(
  cursor: Point,
  { base, rail, slants }: Constraints,
  ortho: boolean,
  aperture: number,
): Point | undefined {
  if (!base || rail || slants) return rail;
  const [dx, dy] = subtract(cursor, base).map(Math.abs);
  if (!ortho && Math.min(dx, dy) > SQUARE_PULL * aperture) return undefined;
  return dx >= dy ? [1, 0] : [0, 1];
}

/** Where a cursor lands: on a notable point, else along ortho, else on a line, else on the grid. */
export function snapped(
  cursor: Point,
  aperture: number,
  sources: readonly Targets[],
  constraints: Constraints,
  { snaps, without, ortho, gridStep }: Aids,
): Snap {
  const { base, prefersFaces } = constraints;
  const handicaps = prefersFaces
    ? { axis: 0.6, face: 0, background: 0.1 }
    : { axis: 0, face: 0.6, background: 0.6 };
  const targets = snaps ? nearestTargets(sources, cursor, aperture) : [];
  const best = (candidates: Candidate[]): Snap | undefined => {
    const near = candidates.filter(({ at, kind }) => !without.has(kind) && distance(at, cursor) <= aperture);
    const winner = minBy(near, ({ at, handicap }) => distance(at, cursor) / aperture + handicap);
    return winner && { at: winner.at, kind: winner.kind };
  };
  const onGrid = (value: number): number =>
    without.has('grid') ? value : Math.round(value / gridStep) * gridStep;
  const onLines = (place: (line: Target) => Point | undefined): Snap | undefined =>
    best(
      targets.flatMap((line) => {
        const at = line.point ? undefined : place(line);
        return at
          ? [{ at, kind: line.role === 'axis' ? 'axis' : 'face', handicap: handicaps[line.role] }]
          : [];
      }),
    );

  const notable = best(pointCandidates(targets, handicaps, base));
  const rail = railOf(cursor, constraints, ortho, aperture);
  if (notable && !constraints.rail) return notable;
  if (base && rail) {
    const travel = (point: Point): number => dot(subtract(point, base), rail);
    const ray = { from: base, to: move(base, rail, 1) };
    const hit =
      notable ??
      onLines((line) => {
        const at = meeting(line, ray)?.[0];
        return at === undefined || Math.abs(dot(directionOf(line), rail)) > 0.99
          ? undefined
          : closestPoint(line, constraints.rail ? cursor : pointAlong(line, at));
      });
    return { at: move(base, rail, hit ? travel(hit.at) : onGrid(travel(cursor))), kind: hit?.kind };
  }
  const gridPoint: Point = [onGrid(cursor[0]), onGrid(cursor[1])];
  return onLines((line) => closestPoint(line, gridPoint)) ?? { at: gridPoint };
}
