import { lengthOf, type Point, type Segment } from '@main/model/geometry/vector';
import type { Surface } from './map-fields';

/** A straight piece of a diagram, from one station and value to the next. */
export type DiagramPiece = [from: Point, to: Point];

const SLACK = 1e-9;

/** Visits each triangle near a segment, with the weights that its three nodes have at any point. */
function eachTriangleNear(
  surfaces: Surface[],
  { from, to }: Segment,
  visit: (id: string, weightsAt: (point: Point) => number[], values: number[]) => void,
): void {
  const [left, right] = [Math.min(from[0], to[0]), Math.max(from[0], to[0])];
  const [bottom, top] = [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
  for (const { id, points, triangles, values } of surfaces) {
    for (let i = 0; i < triangles.length; i += 3) {
      const a = 2 * triangles[i];
      const b = 2 * triangles[i + 1];
      const c = 2 * triangles[i + 2];
      if (
        Math.min(points[a], points[b], points[c]) > right ||
        Math.max(points[a], points[b], points[c]) < left
      )
        continue;
      if (
        Math.min(points[a + 1], points[b + 1], points[c + 1]) > top ||
        Math.max(points[a + 1], points[b + 1], points[c + 1]) < bottom
      )
        continue;
      const [bx, by, cx, cy] = [
        points[b] - points[a],
        points[b + 1] - points[a + 1],
        points[c] - points[a],
        points[c + 1] - points[a + 1],
      ];
      const area = bx * cy - cx * by;
      const weightsAt = ([x, y]: Point): number[] => {
        const u = ((x - points[a]) * cy - (y - points[a + 1]) * cx) / area;
        const v = ((y - points[a + 1]) * bx - (x - points[a]) * by) / area;
        return [1 - u - v, u, v];
      };
      if (area !== 0) visit(id, weightsAt, [values[a / 2], values[b / 2], values[c / 2]]);
    }
  }
}

const weighted = (weights: number[], values: number[]): number =>
  weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];

export function valueAt(surfaces: Surface[], point: Point): { id: string; value: number } | undefined {
  let found: { id: string; value: number } | undefined;
  eachTriangleNear(surfaces, { from: point, to: point }, (id, weightsAt, values) => {
    const weights = weightsAt(point);
    if (Math.min(...weights) >= -SLACK) found ??= { id, value: weighted(weights, values) };
  });
  return found;
}

/** The field along a cut, exactly as the mesh has it: with its jumps, and with gaps at columns and openings. */
export function cutThrough(surfaces: Surface[], cut: Segment): DiagramPiece[] {
  const length = lengthOf(cut);
  const pieces: DiagramPiece[] = [];
  eachTriangleNear(surfaces, cut, (_, weightsAt, values) => {
    const [first, last] = [weightsAt(cut.from), weightsAt(cut.to)];
    let [enter, leave] = [0, 1];
    first.forEach((weight, node) => {
      const slope = last[node] - weight;
      if (slope > SLACK) enter = Math.max(enter, -weight / slope);
      else if (slope < -SLACK) leave = Math.min(leave, -weight / slope);
      else if (weight < -SLACK) leave = 0;
    });
    const [start, end] = [weighted(first, values), weighted(last, values)];
    const at = (fraction: number): Point => [fraction * length, start + fraction * (end - start)];
    if (leave - enter > SLACK) pieces.push([at(enter), at(leave)]);
  });
  // A cut along the side of a triangle meets its neighbour too; only one of the two counts.
  let reached = -Infinity;
  return pieces
    .sort((a, b) => a[0][0] - b[0][0])
    .filter(([from, to]) => {
      const isNew = (from[0] + to[0]) / 2 > reached;
      if (isNew) reached = to[0];
      return isNew;
    });
}
