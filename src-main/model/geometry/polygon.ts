import { consecutivePairs, sum } from '../lists';
import {
  add,
  between,
  boxOf,
  cross,
  directionOf,
  distance,
  distanceToSegment,
  lengthOf,
  meeting,
  subtract,
  toLocal,
  type Box,
  type Point,
  type Segment,
} from './vector';

/** A closed outline, without its first point repeated. */
export type Ring = readonly Point[];
/** Rings that do not cross: solids counter-clockwise, holes clockwise. */
export type Region = readonly Ring[];
export type Interval = [start: number, end: number];

export function edgesOf(ring: Ring): Segment[] {
  return ring.map((from, index) => ({ from, to: ring[(index + 1) % ring.length] }));
}

export function segmentsOf(path: readonly Point[]): Segment[] {
  return consecutivePairs(path).map(([from, to]) => ({ from, to }));
}

// Sums run about the first vertex: survey coordinates would otherwise swamp the digits of the result.
export function signedArea(ring: Ring): number {
  return sum(edgesOf(ring), ({ from, to }) => cross(subtract(from, ring[0]), subtract(to, ring[0]))) / 2;
}

export const areaOf = (region: Region): number => sum(region, signedArea);
export const regionBox = (region: Region): Box => boxOf(region.flat());

export function centroidOf(ring: Ring): Point {
  let [x, y] = [0, 0];
  for (const edge of edgesOf(ring)) {
    const [a, b] = [subtract(edge.from, ring[0]), subtract(edge.to, ring[0])];
    x += (a[0] + b[0]) * cross(a, b);
    y += (a[1] + b[1]) * cross(a, b);
  }
  const weight = 6 * signedArea(ring);
  return weight === 0 ? ring[0] : add(ring[0], [x / weight, y / weight]);
}

/** ∫x², ∫y² and ∫xy over a counter-clockwise ring, about its centroid. */
export function secondMoments(ring: Ring): { xx: number; yy: number; xy: number } {
  const centre = centroidOf(ring);
  let [xx, yy, xy] = [0, 0, 0];
  for (const edge of edgesOf(ring)) {
    const [a, b] = [subtract(edge.from, centre), subtract(edge.to, centre)];
    const twiceArea = cross(a, b);
    xx += ((a[0] ** 2 + a[0] * b[0] + b[0] ** 2) * twiceArea) / 12;
    yy += ((a[1] ** 2 + a[1] * b[1] + b[1] ** 2) * twiceArea) / 12;
    xy += ((2 * a[0] * a[1] + a[0] * b[1] + b[0] * a[1] + 2 * b[0] * b[1]) * twiceArea) / 24;
  }
  return { xx, yy, xy };
}

/** Counter-clockwise, with no repeated point. */
export function normalizeRing(ring: Ring): Ring {
  const distinct = ring.filter((point, index) => distance(point, ring[(index + 1) % ring.length]) > 1e-6);
  return distinct.length > 2 && signedArea(distinct) < 0 ? distinct.toReversed() : distinct;
}

/** A point where two edges of the ring cross, if any do. */
export function selfCrossing(ring: Ring): Point | undefined {
  const edges = edgesOf(ring);
  const within = (at: number, edge: Segment): boolean => at > 1e-6 && at < lengthOf(edge) - 1e-6;
  for (const [index, edge] of edges.entries()) {
    for (const other of edges.slice(index + 1)) {
      const at = meeting(edge, other);
      if (at && within(at[0], edge) && within(at[1], other)) {
        return between(edge.from, edge.to, at[0] / lengthOf(edge));
      }
    }
  }
  return undefined;
}

/** Where the line at height `y` runs inside the region, from left to right. */
export function scan(region: Region, y: number): Interval[] {
  const crossings: number[] = [];
  for (const ring of region) {
    for (let index = 0; index < ring.length; index++) {
      const a = ring[index];
      const b = ring[(index + 1) % ring.length];
      if (a[1] <= y !== b[1] <= y) crossings.push(a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
    }
  }
  crossings.sort((a, b) => a - b);
  const intervals: Interval[] = [];
  for (let index = 1; index < crossings.length; index += 2)
    intervals.push([crossings[index - 1], crossings[index]]);
  return intervals;
}

/** Where the endless line of a segment runs inside the region, as distances from the segment's start. */
export function chords(region: Region, segment: Segment): Interval[] {
  const frame = { origin: segment.from, axis: directionOf(segment) };
  return scan(
    mapRegion(region, (point) => toLocal(frame, point)),
    0,
  );
}

export function mapRegion(region: Region, transform: (point: Point) => Point): Region {
  return region.map((ring) => ring.map(transform));
}

export function contains(region: Region, [x, y]: Point): boolean {
  return scan(region, y).some(([start, end]) => start <= x && x <= end);
}

export function distanceToOutline(region: Region, point: Point): number {
  return Math.min(...region.flatMap(edgesOf).map((edge) => distanceToSegment(edge, point)));
}

/** Zero inside the region. */
export function distanceToRegion(region: Region, point: Point): number {
  return contains(region, point) ? 0 : distanceToOutline(region, point);
}

/** The part of a ring inside a box (Sutherland and Hodgman, 1974). Its signed area is right for any ring. */
export function clipToBox(ring: Ring, { min, max }: Box): Ring {
  const cut = (points: Ring, height: (point: Point) => number): Ring =>
    edgesOf(points).flatMap(({ from, to }) => {
      const [a, b] = [height(from), height(to)];
      const kept = a >= 0 ? [from] : [];
      return a >= 0 === b >= 0 ? kept : [...kept, between(from, to, a / (a - b))];
    });
  const upright = cut(
    cut(ring, ([x]) => x - min[0]),
    ([x]) => max[0] - x,
  );
  return cut(
    cut(upright, ([, y]) => y - min[1]),
    ([, y]) => max[1] - y,
  );
}
