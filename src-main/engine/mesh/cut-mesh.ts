import type { PlaneMesh } from './mesh-plane';
import { nextCorner, type Triangles } from './triangles';

/** Part of a mesh with nodes of its own, one for each side of a cut, so that its fields can jump there. */
export interface CutMesh extends Triangles {
  /** The node and the triangle of the whole mesh that each of its own stands for. */
  nodeOf: Int32Array;
  triangleOf: Int32Array;
}

/**
 * Divides a mesh into parts. `partOf` gives each triangle's, or -1 for none; `isCut` marks further sides to open.
 * Nodes take the order in which the triangles first use them.
 */
export function cutMesh(
  mesh: PlaneMesh,
  partOf: Int32Array,
  partCount: number,
  isCut: (side: number) => boolean,
): CutMesh[] {
  const { twins } = mesh;
  const members = Array.from({ length: partCount }, (): number[] => []);
  for (let triangle = 0; triangle < partOf.length; triangle++) members[partOf[triangle]]?.push(triangle);
  const across = (side: number): number => {
    const twin = twins[side];
    return twin < 0 || partOf[(twin / 3) | 0] !== partOf[(side / 3) | 0] || isCut(side) ? -1 : twin;
  };
  const ownNode = new Int32Array(mesh.triangles.length).fill(-1);

  /** Gives one node to the corners that can be reached by turning about it either way. */
  function spread(corner: number, node: number): void {
    for (let at = corner; at >= 0 && ownNode[at] < 0;) {
      ownNode[at] = node;
      const twin = across(at);
      at = twin < 0 ? -1 : nextCorner(twin);
    }
    const back = (from: number): number => across(nextCorner(nextCorner(from)));
    for (let at = back(corner); at >= 0 && ownNode[at] < 0; at = back(at)) ownNode[at] = node;
  }

  return members.map((list) => {
    const nodeOf: number[] = [];
    const triangles = new Int32Array(3 * list.length);
    for (let own = 0; own < triangles.length; own++) {
      const corner = 3 * list[(own / 3) | 0] + (own % 3);
      if (ownNode[corner] < 0) spread(corner, nodeOf.push(mesh.triangles[corner]) - 1);
      triangles[own] = ownNode[corner];
    }
    const points = new Float64Array(2 * nodeOf.length);
    for (let at = 0; at < points.length; at++) points[at] = mesh.points[2 * nodeOf[at >> 1] + (at & 1)];
    return { points, triangles, nodeOf: Int32Array.from(nodeOf), triangleOf: Int32Array.from(list) };
  });
}
