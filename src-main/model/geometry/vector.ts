export type Point = readonly [x: number, y: number];

export interface Segment {
  from: Point;
  to: Point;
}

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const scale = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const leftOf = (a: Point): Point => [-a[1], a[0]];
export const rightOf = (a: Point): Point => [a[1], -a[0]];
export const heading = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];
export const angleOf = (a: Point): number => Math.atan2(a[1], a[0]);

export function move(from: Point, direction: Point, length: number): Point {
  return [from[0] + direction[0] * length, from[1] + direction[1] * length];
}

export function between(a: Point, b: Point, fraction: number): Point {
  return move(a, subtract(b, a), fraction);
}

export const lengthOf = ({ from, to }: Segment): number => distance(from, to);
export const middleOf = ({ from, to }: Segment): Point => between(from, to, 0.5);
export const directionOf = (segment: Segment): Point =>
  scale(subtract(segment.to, segment.from), 1 / lengthOf(segment));

/** Distance from the start of the segment to the foot of the point on its line; it may fall outside. */
export function along(segment: Segment, point: Point): number {
  return dot(subtract(point, segment.from), directionOf(segment));
}

/** Distance from the segment's line, positive to its left. */
export function beside(segment: Segment, point: Point): number {
  return cross(directionOf(segment), subtract(point, segment.from));
}

export function pointAlong(segment: Segment, length: number): Point {
  return move(segment.from, directionOf(segment), length);
}

export function closestPoint({ from, to }: Segment, point: Point): Point {
  const span = subtract(to, from);
  const fraction = dot(subtract(point, from), span) / (dot(span, span) || 1);
  return move(from, span, Math.min(Math.max(fraction, 0), 1));
}

export function distanceToSegment(segment: Segment, point: Point): number {
  return distance(closestPoint(segment, point), point);
}

/** Distances along each segment to where their lines meet, or nothing if they are parallel. */
export function meeting(a: Segment, b: Segment): [number, number] | undefined {
  const [first, second] = [directionOf(a), directionOf(b)];
  const sine = cross(first, second);
  if (Math.abs(sine) < 1e-9) return undefined;
  const gap = subtract(b.from, a.from);
  return [cross(gap, second) / sine, cross(gap, first) / sine];
}

/** Within about three degrees, either way round. */
export function areParallel(a: Segment, b: Segment): boolean {
  return Math.abs(cross(directionOf(a), directionOf(b))) < 0.05;
}

/** Local axes: an origin and the direction of x. */
export interface Frame {
  origin: Point;
  axis: Point;
}

export function toLocal({ origin, axis }: Frame, point: Point): Point {
  const offset = subtract(point, origin);
  return [dot(offset, axis), cross(axis, offset)];
}

export function toGlobal({ origin, axis }: Frame, [x, y]: Point): Point {
  return [origin[0] + x * axis[0] - y * axis[1], origin[1] + x * axis[1] + y * axis[0]];
}

export interface Box {
  min: Point;
  max: Point;
}

export function boxOf(points: Iterable<Point>): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    bottom = Math.min(bottom, point[1]);
    top = Math.max(top, point[1]);
  }
  return left > right ? { min: [0, 0], max: [0, 0] } : { min: [left, bottom], max: [right, top] };
}

export const sizeOf = ({ min, max }: Box): Point => subtract(max, min);
export const centreOf = ({ min, max }: Box): Point => between(min, max, 0.5);

export function grow({ min, max }: Box, margin: number): Box {
  return { min: add(min, [-margin, -margin]), max: add(max, [margin, margin]) };
}

export function boxesTouch(a: Box, b: Box): boolean {
  return a.min[0] <= b.max[0] && b.min[0] <= a.max[0] && a.min[1] <= b.max[1] && b.min[1] <= a.max[1];
}

export function cornersOf({ min, max }: Box): Point[] {
  return [min, [max[0], min[1]], max, [min[0], max[1]]];
}
