import { contains, distanceToOutline, edgesOf, type Ring } from '../../model/geometry/polygon';
import {
  closestPoint,
  directionOf,
  distance,
  distanceToSegment,
  lengthOf,
  move,
  pointAlong,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { minBy, present, range, sum } from '../../model/lists';
import { CM } from '../../model/units';
import type { Contour } from './contour';
import { parallelRing } from './convex';
import type { Joint } from './joint';

/** Room for the heads of two studs and the bars between them. */
const LEAST_GAP = 0.06;

export interface RingPattern {
  area: Ring;
  /** Of each ring from the area's faces. */
  reaches: number[];
  widestGap: number;
}

export interface LinkLine {
  /** From its foot on the face to the last ring. */
  ray: Segment;
  /** The index of the first ring on which it has a link. */
  firstRing: number;
}

export const outerLength = ({ area, reaches }: RingPattern): number =>
  sum(edgesOf(parallelRing(area, present(reaches.at(-1)))), lengthOf);

/** Points at equal steps round a ring, from the middle of its longest side, which keeps them symmetric. */
function divide(ring: Ring, count: number): Point[] {
  const edges = edgesOf(ring);
  const start = edges.indexOf(present(minBy(edges, (edge) => -Math.round(lengthOf(edge) / 1e-5))));
  const ordered = [...edges.slice(start), ...edges.slice(0, start + 1)];
  const step = sum(edges, lengthOf) / count;
  return range(count).map((index) => {
    let left = lengthOf(ordered[0]) / 2 + index * step;
    let at = 0;
    while (left > lengthOf(ordered[at])) left -= lengthOf(ordered[at++]);
    return pointAlong(ordered[at], left);
  });
}

/**
 * `count` radial lines, equally spaced on the last ring. Round a corner, where they crowd together, every other one
 * starts only on the ring that needs it.
 */
export function linkLines({ area, reaches, widestGap }: RingPattern, count: number): LinkLine[] {
  const rays = divide(parallelRing(area, present(reaches.at(-1))), count).map((to) => ({
    from: present(
      minBy(
        edgesOf(area).map((edge) => closestPoint(edge, to)),
        (foot) => distance(foot, to),
      ),
    ),
    to,
  }));
  const gap = (a: number, b: number, reach: number): number =>
    distance(pointAlong(rays[(a + count) % count], reach), pointAlong(rays[b % count], reach));
  return rays.map((ray, index) => {
    const isWanted = (reach: number): boolean =>
      Math.min(gap(index - 1, index, reach), gap(index, index + 1, reach)) >= LEAST_GAP ||
      gap(index - 1, index + 1, reach) > widestGap;
    const firstRing = index % 2 === 0 ? 0 : reaches.findIndex(isWanted);
    return { ray, firstRing: firstRing < 0 ? reaches.length : firstRing };
  });
}

/** The links of a line that stand in the slab with their cover. */
export function linksOn(joint: Joint, { reaches }: RingPattern, { ray, firstRing }: LinkLine): Point[] {
  const clearance = joint.slab.covers.slabCover + CM;
  return reaches
    .slice(firstRing)
    .map((reach) => move(ray.from, directionOf(ray), reach))
    .filter((point) => contains(joint.plate, point) && distanceToOutline(joint.body, point) >= clearance);
}

/** Whether a line's links count in Asw: it has one on every ring, and it crosses what counts of the contour. */
export function isEffective(
  joint: Joint,
  pattern: RingPattern,
  line: LinkLine,
  contour: Contour,
  reach: number,
): boolean {
  const crossing = pointAlong(line.ray, reach);
  return (
    linksOn(joint, pattern, line).length === pattern.reaches.length &&
    contour.pieces.some((piece) => distanceToSegment(piece, crossing) < CM / 2)
  );
}
