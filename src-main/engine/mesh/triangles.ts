import type { Point } from '../../model/geometry/vector';

/** Three-node triangles. Corner `3·t + k` also names the side of triangle `t` that leaves that corner. */
export interface Triangles {
  /** x and y of each node in turn. */
  points: Float64Array;
  /** Three nodes for each triangle, counter-clockwise. */
  triangles: Int32Array;
}

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

export const pointOf = ({ points }: Pick<Triangles, 'points'>, node: number): Point => [
  points[2 * node],
  points[2 * node + 1],
];

export function triangleArea({ points, triangles }: Triangles, triangle: number): number {
  const a = 2 * triangles[3 * triangle];
  const b = 2 * triangles[3 * triangle + 1];
  const c = 2 * triangles[3 * triangle + 2];
  return (
    ((points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1])) /
    2
  );
}

/** `axis` is 0 for x and 1 for y. */
export function centreAlong({ points, triangles }: Triangles, triangle: number, axis: number): number {
  const at = 3 * triangle;
  return (
    (points[2 * triangles[at] + axis] +
      points[2 * triangles[at + 1] + axis] +
      points[2 * triangles[at + 2] + axis]) /
    3
  );
}

export const triangleCentre = (mesh: Triangles, triangle: number): Point => [
  centreAlong(mesh, triangle, 0),
  centreAlong(mesh, triangle, 1),
];

/** The triangles at node `n` are `items[starts[n]]` up to `items[starts[n + 1]]`. */
export function trianglesAtNodes({ points, triangles }: Triangles): {
  starts: Int32Array;
  items: Int32Array;
} {
  const starts = new Int32Array(points.length / 2 + 1);
  for (let corner = 0; corner < triangles.length; corner++) starts[triangles[corner] + 1]++;
  for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1];
  const next = starts.slice();
  const items = new Int32Array(triangles.length);
  for (let corner = 0; corner < triangles.length; corner++)
    items[next[triangles[corner]]++] = (corner / 3) | 0;
  return { starts, items };
}
