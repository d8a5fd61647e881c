import {
  add,
  boxesTouch,
  boxOf,
  centreOf,
  subtract,
  type Box,
  type Point,
} from '@main/model/geometry/vector';
import type { Floor } from '@main/model/project';

/** A drawing made in the plan's coordinates stays in them; one that would land out of sight goes to the plan's centre. */
export function firstPlace(base: Point, extents: Box, { columns, beams, slabs }: Floor): Point {
  const points = [
    ...columns.map(({ at }) => at),
    ...beams.flatMap(({ path }) => path),
    ...slabs.flatMap(({ outline }) => outline),
  ];
  if (points.length === 0) return base;
  const plan = boxOf(points);
  if (boxesTouch(plan, extents)) return base;
  const [x, y] = add(base, subtract(centreOf(plan), centreOf(extents)));
  return [Math.round(100 * x) / 100, Math.round(100 * y) / 100];
}
