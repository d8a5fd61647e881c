import {
  boxOf,
  closestPoint,
  distance,
  grow,
  sizeOf,
  type Box,
  type Point,
} from '../../model/geometry/vector';
import { BucketGrid } from './bucket-grid';
import { nextCorner, pointOf, triangleArea, type Triangles } from './triangles';

/** A point of a mesh, as the weights of three nodes. */
export interface MeshPlace {
  triangle: number;
  nodes: number[];
  weights: number[];
  /** How far the point asked for lies outside the mesh. */
  away: number;
}

export function valueAt({ nodes, weights }: MeshPlace, field: ArrayLike<number>): number {
  return weights[0] * field[nodes[0]] + weights[1] * field[nodes[1]] + weights[2] * field[nodes[2]];
}

export function boxOfNodes({ points }: Pick<Triangles, 'points'>): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    left = Math.min(left, points[at]);
    right = Math.max(right, points[at]);
    bottom = Math.min(bottom, points[at + 1]);
    top = Math.max(top, points[at + 1]);
  }
  return points.length > 0 ? { min: [left, bottom], max: [right, top] } : boxOf([]);
}

/** Finds the triangles of a mesh that has at least one. */
export class Locator {
  private readonly mesh: Triangles;
  private readonly near: BucketGrid;
  private readonly cell: number;

  constructor(mesh: Triangles) {
    const { points, triangles } = mesh;
    const box = boxOfNodes(mesh);
    const [width, height] = sizeOf(box);
    this.mesh = mesh;
    this.cell = 12 * Math.sqrt((width * height) / triangles.length);
    this.near = new BucketGrid(box, this.cell);
    const [min, max]: [number, number][] = [
      [0, 0],
      [0, 0],
    ];
    const bounds = { min, max };
    for (let corner = 0; corner < triangles.length; corner += 3) {
      for (let axis = 0; axis < 2; axis++) {
        const a = points[2 * triangles[corner] + axis];
        const b = points[2 * triangles[corner + 1] + axis];
        const c = points[2 * triangles[corner + 2] + axis];
        min[axis] = Math.min(a, b, c);
        max[axis] = Math.max(a, b, c);
      }
      this.near.add(corner / 3, bounds);
    }
  }

  /** Every triangle that reaches into the box, and some near it. */
  within(box: Box): Set<number> {
    return this.near.within(box);
  }

  inside(point: Point): MeshPlace | undefined {
    for (const triangle of this.near.at(point[0], point[1])) {
      const first = this.weight(3 * triangle, point);
      if (first < -1e-9) continue;
      const second = this.weight(3 * triangle + 1, point);
      if (second > -1e-9 && first + second < 1 + 1e-9) return this.place(triangle, point, 0);
    }
    return undefined;
  }

  nearest(point: Point): MeshPlace {
    let best = this.inside(point);
    for (
      let reach = this.cell, searched = 0;
      !best || best.away > searched;
      [searched, reach] = [reach, 2 * reach]
    ) {
      for (const triangle of this.within(grow({ min: point, max: point }, reach))) {
        for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
          const [from, to] = [side, nextCorner(side)].map((each) =>
            pointOf(this.mesh, this.mesh.triangles[each]),
          );
          const foot = closestPoint({ from, to }, point);
          if (!best || distance(foot, point) < best.away)
            best = this.place(triangle, foot, distance(foot, point));
        }
      }
    }
    return best;
  }

  private weight(corner: number, point: Point): number {
    const { points, triangles } = this.mesh;
    const b = 2 * triangles[nextCorner(corner)];
    const c = 2 * triangles[nextCorner(nextCorner(corner))];
    const twice =
      (points[b] - point[0]) * (points[c + 1] - point[1]) -
      (points[c] - point[0]) * (points[b + 1] - point[1]);
    return twice / (2 * triangleArea(this.mesh, (corner / 3) | 0));
  }

  private place(triangle: number, point: Point, away: number): MeshPlace {
    const [first, second] = [this.weight(3 * triangle, point), this.weight(3 * triangle + 1, point)];
    const nodes = [...this.mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    return { triangle, nodes, weights: [first, second, 1 - first - second], away };
  }
}
