import { edgesOf, type Ring } from '../../model/geometry/polygon';
import {
  angleOf,
  cross,
  directionOf,
  dot,
  heading,
  move,
  rightOf,
  subtract,
  type Point,
} from '../../model/geometry/vector';
import { range } from '../../model/lists';

/** Chords this short make an arc 0.04 % shorter than it is. */
const ARC_STEP = Math.PI / 32;

/** Counter-clockwise (Andrew, 1979). */
export function convexHull(points: readonly Point[]): Ring {
  const half = (ordered: Point[]): Point[] => {
    const chain: Point[] = [];
    const turnsLeft = (point: Point, [a, b] = chain.slice(-2)): boolean =>
      cross(subtract(b, a), subtract(point, a)) > 1e-9;
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  // Rounded, so that round-off cannot disorder the points of an upright side.
  const sorted = points
    .map(([x, y]): Point => [Math.round(x * 1e7) / 1e7, Math.round(y * 1e7) / 1e7])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The line at `reach` from a convex ring, with round corners. */
export function parallelRing(convex: Ring, reach: number): Ring {
  if (reach === 0) return convex;
  const normals = edgesOf(convex).map((edge) => rightOf(directionOf(edge)));
  return convex.flatMap((corner, index) => {
    const [before, after] = [normals[(index + convex.length - 1) % convex.length], normals[index]];
    const turn = Math.abs(Math.atan2(cross(before, after), dot(before, after)));
    const steps = Math.max(1, Math.ceil(turn / ARC_STEP - 1e-6));
    return range(steps + 1).map((step) =>
      move(corner, heading(angleOf(before) + (turn * step) / steps), reach),
    );
  });
}

/** The least and greatest coordinate of a ring along a direction. */
export function extentAlong(ring: Ring, direction: Point): [number, number] {
  const coordinates = ring.map((point) => dot(point, direction));
  return [Math.min(...coordinates), Math.max(...coordinates)];
}
