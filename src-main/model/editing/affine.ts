import {
  add,
  cross,
  directionOf,
  dot,
  heading,
  leftOf,
  subtract,
  type Point,
  type Segment,
} from '../geometry/vector';

/** A map of the plane: where the origin goes, and what the two unit vectors become. */
export interface Affine {
  origin: Point;
  x: Point;
  y: Point;
}

export const turned = ({ x, y }: Affine, [u, v]: Point): Point => [u * x[0] + v * y[0], u * x[1] + v * y[1]];
export const mapped = (map: Affine, point: Point): Point => add(map.origin, turned(map, point));
export const mirrors = ({ x, y }: Affine): boolean => cross(x, y) < 0;

export const translation = (origin: Point): Affine => ({ origin, x: [1, 0], y: [0, 1] });
export const scaling = (x: number, y = x): Affine => ({ origin: [0, 0], x: [x, 0], y: [0, y] });

/** Applies the maps in the order given. */
export function chained(...maps: Affine[]): Affine {
  return maps.reduce((first, then) => ({
    origin: mapped(then, first.origin),
    x: turned(then, first.x),
    y: turned(then, first.y),
  }));
}

function about(fixed: Point, x: Point, y: Point): Affine {
  return { x, y, origin: subtract(fixed, turned({ origin: fixed, x, y }, fixed)) };
}

export function rotation(angle: number, centre: Point = [0, 0]): Affine {
  return about(centre, heading(angle), leftOf(heading(angle)));
}

export function reflection(line: Segment): Affine {
  const [c, s] = directionOf(line);
  return about(line.from, [c * c - s * s, 2 * c * s], [2 * c * s, s * s - c * c]);
}

/** Whether circles stay circles. */
export function keepsShape({ x, y }: Affine): boolean {
  const tolerance = 1e-9 * dot(x, x);
  return Math.abs(dot(x, x) - dot(y, y)) <= tolerance && Math.abs(dot(x, y)) <= tolerance;
}
