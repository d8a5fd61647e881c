import { offset } from '../../model/geometry/boolean';
import { centroidOf, chords } from '../../model/geometry/polygon';
import {
  along,
  areParallel,
  beside,
  distance,
  distanceToSegment,
  lengthOf,
  meeting,
  pointAlong,
  type Point,
} from '../../model/geometry/vector';
import { clamp, consecutivePairs, range } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { NEAR, type Band, type BeamBand, type ColumnShape } from '../../model/plan/members';
import type { Support } from '../../model/plan/slab-edges';

/** A place where beams are tied to each other or to a support. */
export interface Joint {
  at: Point;
  support?: Exclude<Support, { kind: 'beam' }>;
}

/** The part of a band between two joints, by distances along it. Its ends are rigidly linked to them. */
export interface BeamPiece {
  band: BeamBand;
  start: number;
  end: number;
  joints: [Joint, Joint];
}

/** Stations closer than this along a beam are one joint, so near misses leave no slivers. */
const MERGE = 0.05;
/** 14.6.2.1: the rigid zone starts this fraction of the beam's depth inside a column's face. */
export const RIGID_ZONE_DEPTH = 0.3;
const WALL_PITCH = 0.5;

/** Where a band lies in a column, by distances along it, which may pass its ends. */
export function columnChords(band: BeamBand, { ring }: ColumnShape): [number, number][] {
  const length = lengthOf(band);
  const within = ([start, end]: [number, number]): boolean => start < length + NEAR && end > -NEAR;
  let inside = chords([ring], band).filter(within);
  // A beam may be flush with a column's face, or only graze it, with its axis outside.
  if (inside.length === 0 && ring.some((corner) => Math.abs(beside(band, corner)) < band.b / 2 + NEAR)) {
    const reach = band.b / 2 - NEAR;
    inside = chords(offset([ring], reach), band)
      .map(([start, end]): [number, number] => [start + reach, end - reach])
      .filter(([start, end]) => start < end && within([start, end]));
  }
  return inside;
}

/** The lengths of a band that are rigid with a column. */
function rigidZones(band: BeamBand, shape: ColumnShape): [number, number][] {
  const length = lengthOf(band);
  return columnChords(band, shape).map(([start, end]) => {
    const margin = Math.min(RIGID_ZONE_DEPTH * band.h, (end - start) / 2);
    return [clamp(start + margin, 0, length), clamp(end - margin, 0, length)];
  });
}

/** The points where two bands cross, or where one ends in the other. */
export function contacts(a: Band, b: Band): Point[] {
  const at = areParallel(a, b) ? undefined : meeting(a, b);
  const reaches = (band: Band, place: number, other: Band): boolean =>
    place > -other.b / 2 - NEAR && place < lengthOf(band) + other.b / 2 + NEAR;
  if (at && reaches(a, at[0], b) && reaches(b, at[1], a)) return [pointAlong(a, at[0])];
  const endsIn = (band: Band, host: Band): Point[] =>
    [band.from, band.to].filter((end) => {
      const isBeside = along(host, end) > -NEAR && along(host, end) < lengthOf(host) + NEAR;
      return isBeside && distanceToSegment(host, end) < host.b / 2 + NEAR;
    });
  return [...endsIn(a, b), ...endsIn(b, a)];
}

function wallPoints(band: BeamBand, wall: Band): Point[] {
  const points = contacts(band, wall);
  if (!areParallel(band, wall) || points.length < 2) return points;
  const places = points.map((point) => along(band, point));
  const [start, end] = [Math.min(...places), Math.max(...places)];
  const count = Math.max(1, Math.ceil((end - start) / WALL_PITCH));
  return range(count + 1).map((index) => pointAlong(band, start + ((end - start) * index) / count));
}

/** Cuts the beams of a floor into pieces at every column, wall and crossing. */
export function beamNetwork(plan: FloorPlan, bands: BeamBand[]): BeamPiece[] {
  const mergedInto = new Map<Joint, Joint>();
  const root = (joint: Joint): Joint => {
    const parent = mergedInto.get(joint);
    return parent ? root(parent) : joint;
  };
  const merge = (first: Joint, second: Joint): void => {
    const [a, b] = [root(first), root(second)];
    if (a === b || (a.support && b.support && distance(a.at, b.at) > MERGE)) return;
    if (b.support && a.support?.kind !== 'column') mergedInto.set(a, b);
    else mergedInto.set(b, a);
  };
  const stations = bands.map((band) => [
    { at: 0, joint: { at: band.from } as Joint },
    { at: lengthOf(band), joint: { at: band.to } as Joint },
  ]);
  const place = (index: number, joint: Joint): void => {
    stations[index].push({ at: clamp(along(bands[index], joint.at), 0, lengthOf(bands[index])), joint });
  };

  bands.forEach((band, index) => {
    bands.slice(0, index).forEach((other, otherIndex) => {
      for (const joint of contacts(band, other).map((at) => ({ at })))
        for (const each of [index, otherIndex]) place(each, joint);
    });
    for (const wall of plan.walls) {
      for (const at of wallPoints(band, wall)) place(index, { at, support: { kind: 'wall', band: wall } });
    }
  });
  for (const shape of plan.bearing) {
    const joint: Joint = { at: centroidOf(shape.ring), support: { kind: 'column', shape } };
    bands.forEach((band, index) => {
      for (const [start, end] of rigidZones(band, shape)) {
        for (const station of stations[index])
          if (station.at >= start && station.at <= end) merge(joint, station.joint);
        stations[index].push({ at: start, joint }, { at: end, joint });
      }
    });
  }

  const pairs = stations.map((list) => consecutivePairs(list.sort((a, b) => a.at - b.at)));
  for (const [a, b] of pairs.flat()) if (b.at - a.at < MERGE) merge(a.joint, b.joint);
  return bands.flatMap((band, index) =>
    pairs[index]
      .filter(([a, b]) => b.at - a.at > 1e-6)
      .map(([a, b]): BeamPiece => ({ band, start: a.at, end: b.at, joints: [root(a.joint), root(b.joint)] })),
  );
}
