import type { BeamForces, BeamSupport, CarriedBeam } from '../../model/beam-results';
import { contains, secondMoments, type Interval } from '../../model/geometry/polygon';
import {
  along,
  areParallel,
  boxesTouch,
  boxOf,
  cross,
  directionOf,
  grow,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  type Box,
  type Point,
} from '../../model/geometry/vector';
import { present, range, splitRuns, unique } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { NEAR, type Band, type BeamBand } from '../../model/plan/members';
import { combined, sampler } from '../../nbr6118/beams/diagrams';
import { forceBetween } from '../../nbr6118/beams/hangers';
import { columnChords, contacts } from './beam-network';

/** A straight stretch of a beam, and how far along the path it starts. */
export interface Leg {
  band: BeamBand;
  start: number;
}

export function legsOf(bands: readonly BeamBand[]): Leg[] {
  let length = 0;
  return bands.map((band) => ({ band, start: (length += lengthOf(band)) - lengthOf(band) }));
}

export const pathLength = (legs: Leg[]): number =>
  present(legs.at(-1)).start + lengthOf(present(legs.at(-1)).band);
export const legAt = (legs: Leg[], at: number): Leg => legs.findLast(({ start }) => start <= at) ?? legs[0];

/** The point at some distance along the path, and to its left. */
export function pointAt(legs: Leg[], at: number, left = 0): Point {
  const { band, start } = legAt(legs, at);
  return move(pointAlong(band, at - start), leftOf(directionOf(band)), left);
}

const boxes = new WeakMap<object, Box>();
export function boxAround(shape: Pick<Band, 'ring'>): Box {
  if (!boxes.has(shape)) boxes.set(shape, grow(boxOf(shape.ring), 2 * NEAR));
  return present(boxes.get(shape));
}
const isNear = (a: Band, b: Pick<Band, 'ring'>): boolean => boxesTouch(boxAround(a), boxAround(b));

/** An end in line with another beam is taken to bear on this length of it, at each side. */
const BUTT_JOINT = 0.1;

/** The length of a band that lies in another. */
function overlapWith(band: Band, other: Band): Interval | undefined {
  const places = contacts(band, other).map((point) => along(band, point));
  if (places.length === 0) return undefined;
  const sine = Math.abs(cross(directionOf(band), directionOf(other)));
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const half = areParallel(band, other)
    ? last - first > BUTT_JOINT
      ? 0
      : BUTT_JOINT
    : other.b / 2 / Math.max(sine, 0.3);
  return [first - half, last + half];
}

/** Only the beam's two ends run on past their band. */
function onPath(legs: Leg[], leg: Leg, [from, to]: Interval): Pick<BeamSupport, 'from' | 'to'> {
  const { band, start } = leg;
  return {
    from: start + (leg === legs[0] ? from : Math.max(0, from)),
    to: start + (leg === legs.at(-1) ? to : Math.min(lengthOf(band), to)),
  };
}

/** Supports that all but touch act as one. */
const LEAST_SPAN = 0.08;

function merged(supports: BeamSupport[]): BeamSupport[] {
  const sorted = supports.toSorted((a, b) => a.from - b.from);
  return splitRuns(sorted, (run, { from }) => run.some(({ to }) => from < to + LEAST_SPAN)).map((run) => ({
    ...(run.find(({ kind }) => kind === 'column') ?? run.find(({ kind }) => kind === 'wall') ?? run[0]),
    id: unique(run.map(({ id }) => id)).join('/'),
    from: run[0].from,
    to: Math.max(...run.map(({ to }) => to)),
  }));
}

function directSupports(plan: FloorPlan, legs: Leg[]): BeamSupport[] {
  return legs.flatMap((leg) => {
    const { band } = leg;
    const columns = plan.bearing
      .filter((shape) => isNear(band, shape))
      .flatMap((shape) =>
        columnChords(band, shape).map((chord): BeamSupport => {
          const { xx, yy, xy } = secondMoments(shape.ring);
          const [c, s] = directionOf(band);
          const continues = shape.column.status === 'continues';
          const stiffness =
            ((continues ? 2 : 1) * (xx * c * c + yy * s * s + 2 * xy * c * s)) / (plan.floor.height / 2);
          return { id: shape.column.id, kind: 'column', ...onPath(legs, leg, chord), continues, stiffness };
        }),
      );
    const walls = plan.walls.flatMap((wall): BeamSupport[] => {
      const overlap = isNear(band, wall) && overlapWith(band, wall);
      return overlap ? [{ id: wall.id, kind: 'wall', ...onPath(legs, leg, overlap) }] : [];
    });
    return [...columns, ...walls];
  });
}

export interface Crossing extends CarriedBeam {
  band: BeamBand;
}

export function crossingsOf(plan: FloorPlan, legs: Leg[]): Crossing[] {
  const found = legs.flatMap((leg) =>
    plan.beams.flatMap((other): Crossing[] => {
      const overlap = other.id !== leg.band.id && isNear(leg.band, other) && overlapWith(leg.band, other);
      if (!overlap) return [];
      return [
        {
          id: other.id,
          from: leg.start + overlap[0],
          to: leg.start + overlap[1],
          levels: [other.drop, other.drop + other.h],
          band: other,
        },
      ];
    }),
  );
  // Two beams may meet this one at the same place, and one beam may do so with two of its bands.
  return splitRuns(
    found.sort((a, b) => a.from - b.from),
    (run, { from }) => from < Math.max(...run.map(({ to }) => to)),
  ).map((run) => ({
    ...run[0],
    id: unique(run.map(({ id }) => id)).join('/'),
    to: Math.max(...run.map(({ to }) => to)),
    levels: [
      Math.min(...run.map(({ levels }) => levels[0])),
      Math.max(...run.map(({ levels }) => levels[1])),
    ],
  }));
}

/** A path that passes a support by less than this has no cantilever there. */
export const LEAST_OVERHANG = 0.15;
const WHOLE_LOAD = { g: 1, q: 1 };

/** Another beam is a support where it pushes this one up: at an end, or enough to bend it over itself. */
function isHeldBy({ from, to }: Crossing, forces: BeamForces, length: number): boolean {
  const [atStart, atEnd] = [from < LEAST_OVERHANG, to > length - LEAST_OVERHANG];
  const [force] = combined(forceBetween(forces, atStart ? 0 : from, atEnd ? length : to, length), WHOLE_LOAD);
  if (force >= 0) return false;
  if (atStart || atEnd) return true;
  const read = sampler(forces, [from, (from + to) / 2, to]);
  const [before, , after] = combined(read('shear'), WHOLE_LOAD);
  return before < 0 && after > 0 && combined(read('moment'), WHOLE_LOAD)[1] < 0;
}

/** Sagging under this share of the hogging at its root leaves an end span a cantilever. */
const SLIGHT_SAGGING = 0.1;

/** An edge beam may push the tip of a cantilever up a little. It is no support for that: the tip still falls. */
function onlyTouchesTip(
  { from, to }: Crossing,
  direct: BeamSupport[],
  forces: BeamForces,
  length: number,
): boolean {
  const [first, last] = [direct.at(0), direct.at(-1)];
  if (!first || !last || (from >= LEAST_OVERHANG && to <= length - LEAST_OVERHANG)) return false;
  const [start, end] = from < LEAST_OVERHANG ? [to, first.from] : [last.to, from];
  const places = range(21).map((step) => start + ((end - start) * step) / 20);
  const moments = combined(sampler(forces, places)('moment'), WHOLE_LOAD);
  return Math.max(...moments) < -SLIGHT_SAGGING * Math.min(...moments);
}

/** 18.3.2.4.1: whether a hook near the far face has 70 mm of concrete at both sides. */
function confines(plan: FloorPlan, legs: Leg[], at: number, cover: number): boolean {
  const { band } = legAt(legs, at);
  const wing = band.b / 2 + Math.max(0, 0.065 - cover);
  const solids = [
    ...plan.bearing,
    ...plan.walls,
    ...plan.beams.filter((other) => other.id !== band.id && other.drop + other.h > band.drop + band.h - 0.01),
  ];
  const near = solids.filter((solid) => isNear(band, solid));
  return [wing, -wing].every((left) => near.some(({ ring }) => contains([ring], pointAt(legs, at, left))));
}

/** Bars go no further than this into a long support at the beam's end. */
const DEEPEST_ANCHORAGE = 1;

export function beamSupports(
  plan: FloorPlan,
  legs: Leg[],
  forces: BeamForces,
  cover: number,
): { supports: BeamSupport[]; carried: CarriedBeam[] } {
  const length = pathLength(legs);
  const direct = merged(directSupports(plan, legs));
  const free = crossingsOf(plan, legs).filter(
    ({ from, to }) =>
      !direct.some((each) => (from + to) / 2 > each.from - 0.05 && (from + to) / 2 < each.to + 0.05),
  );
  const holding = free.filter(
    (crossing) => isHeldBy(crossing, forces, length) && !onlyTouchesTip(crossing, direct, forces, length),
  );
  const supports = merged([
    ...direct,
    ...holding.map(({ id, from, to, levels }): BeamSupport => ({ id, kind: 'beam', from, to, levels })),
  ]);
  const [first, last] = [supports.at(0), supports.at(-1)];
  if (first && last) {
    const from = Math.min(0, first.to - DEEPEST_ANCHORAGE);
    if (first.from < from - NEAR) Object.assign(first, { from, goesOn: true });
    const to = Math.max(length, last.from + DEEPEST_ANCHORAGE);
    if (last.to > to + NEAR) Object.assign(last, { to, goesOn: true });
    first.confines = confines(plan, legs, first.from + cover + 0.01, cover);
    last.confines = confines(plan, legs, last.to - cover - 0.01, cover) && (last !== first || first.confines);
  }
  const carried = free
    .filter((crossing) => !holding.includes(crossing))
    .map(({ id, from, to, levels }) => ({ id, from, to, levels }));
  return { supports, carried };
}
