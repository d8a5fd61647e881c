import { sum } from '../../model/lists';
import { FREEDOMS, type LayeredElements } from '../elements/layered-triangles';
import { sparsePattern, type SparseMatrix, type SparsePattern } from '../linalg/sparse-matrix';
import type { PlateLayout } from './linear-plate';

/** kN/m at each node: it holds the floor against drifting in its plane, and is a hundred-millionth of a slab's own stiffness. */
const IN_PLANE_SPRING = 0.03;

/** The equations of a plate with membrane freedoms. Rigid bodies and springs act on bending alone: the floor is free in its plane. */
export class MembraneEquations {
  readonly size: number;
  readonly pattern: SparsePattern;
  private readonly layout: PlateLayout;
  /** The equation of each node's deflection, which its slopes follow, and of its first displacement in plane; -1 if unused. */
  private readonly bending: Int32Array;
  private readonly inPlane: Int32Array;
  private readonly levers: Float64Array;
  private readonly buffers = [0, 1, 2, 3].map((nodes) => new Int32Array(FREEDOMS * nodes));

  constructor(layout: PlateLayout, families: readonly LayeredElements[]) {
    const { points } = layout.mesh;
    this.layout = layout;
    const bending = (this.bending = new Int32Array(points.length / 2).fill(-1));
    const inPlane = (this.inPlane = bending.slice());
    this.levers = new Float64Array(points.length);
    const bodyOf = new Map(layout.bodies.flatMap((body) => body.nodes.map((node) => [node, body] as const)));
    const places = new Float64Array(FREEDOMS * points.length);
    let count = 0;
    const take = (equations: number, x: number, y: number): number => {
      for (let k = 0; k < equations; k++, count++) [places[2 * count], places[2 * count + 1]] = [x, y];
      return count - equations;
    };
    const number = (node: number): void => {
      if (inPlane[node] >= 0) return;
      const body = bodyOf.get(node);
      if (!body) bending[node] = take(3, points[2 * node], points[2 * node + 1]);
      else if (bending[node] < 0) {
        // Ordered as if at its upper corner, a body joins any cut that crosses it, and spares all its nodes that.
        const [x, y] = [0, 1].map((axis) => Math.max(...body.nodes.map((tied) => points[2 * tied + axis])));
        const first = take(3, x, y);
        for (const tied of body.nodes) {
          bending[tied] = first;
          for (const axis of [0, 1]) this.levers[2 * tied + axis] = points[2 * tied + axis] - body.at[axis];
        }
      }
      inPlane[node] = take(2, points[2 * node], points[2 * node + 1]);
    };
    for (const { nodes } of families) nodes.forEach(number);
    for (const { node } of layout.springs) number(node);
    this.size = count;
    this.pattern = sparsePattern({ equationCount: count, elements: this.elementEquations(families), places });
  }

  /** Writes the five freedoms of every node. */
  scatter(solution: Float64Array, moved: Float64Array): Float64Array {
    const { bending, inPlane, levers } = this;
    for (let node = 0, at = 0; node < bending.length; node++, at += FREEDOMS) {
      const first = bending[node];
      if (first < 0) continue;
      moved[at] =
        solution[first] + solution[first + 1] * levers[2 * node] + solution[first + 2] * levers[2 * node + 1];
      moved[at + 1] = solution[first + 1];
      moved[at + 2] = solution[first + 2];
      if (inPlane[node] < 0) continue;
      moved[at + 3] = solution[inPlane[node]];
      moved[at + 4] = solution[inPlane[node] + 1];
    }
    return moved;
  }

  /** From five forces at every node. */
  gather(forces: Float64Array, vector: Float64Array): Float64Array {
    const { bending, inPlane, levers } = this;
    vector.fill(0);
    for (let node = 0, at = 0; node < bending.length; node++, at += FREEDOMS) {
      const first = bending[node];
      if (first < 0) continue;
      vector[first] += forces[at];
      vector[first + 1] += forces[at + 1] + forces[at] * levers[2 * node];
      vector[first + 2] += forces[at + 2] + forces[at] * levers[2 * node + 1];
      if (inPlane[node] < 0) continue;
      vector[inPlane[node]] = forces[at + 3];
      vector[inPlane[node] + 1] = forces[at + 4];
    }
    return vector;
  }

  /** From a downward force at every node. */
  loadVector(loads: Float64Array): Float64Array {
    const forces = new Float64Array(FREEDOMS * loads.length);
    loads.forEach((load, node) => (forces[FREEDOMS * node] = load));
    return this.gather(forces, new Float64Array(this.size));
  }

  totalReaction(solution: Float64Array): number {
    return sum(this.layout.springs, ({ node, vertical }) => vertical * solution[this.bending[node]]);
  }

  addSpringForces(solution: Float64Array, forces: Float64Array): void {
    for (const { node, vertical, slopes } of this.layout.springs) {
      const at = this.bending[node];
      forces[at] += vertical * solution[at];
      forces[at + 1] += slopes.xx * solution[at + 1] + slopes.xy * solution[at + 2];
      forces[at + 2] += slopes.xy * solution[at + 1] + slopes.yy * solution[at + 2];
    }
    for (let node = 0; node < this.inPlane.length; node++) {
      const at = this.inPlane[node];
      if (at < 0) continue;
      forces[at] += IN_PLANE_SPRING * solution[at];
      forces[at + 1] += IN_PLANE_SPRING * solution[at + 1];
    }
  }

  addSprings(matrix: SparseMatrix): void {
    for (const { node, vertical, slopes } of this.layout.springs) {
      const at = this.bending[node];
      matrix.addDiagonal(at, vertical);
      matrix.addElement([at + 1, at + 2], [slopes.xx, slopes.xy, slopes.xy, slopes.yy]);
    }
    for (const at of this.inPlane)
      for (let axis = 0; axis < 2 && at >= 0; axis++) matrix.addDiagonal(at + axis, IN_PLANE_SPRING);
  }

  /** Changes `stiffness`, to turn it from the freedoms of the element's nodes to those of their bodies. */
  addElement(matrix: SparseMatrix, family: LayeredElements, element: number, stiffness: Float64Array): void {
    const size = FREEDOMS * family.nodesEach;
    for (let k = 0; k < family.nodesEach; k++) {
      for (let axis = 0; axis < 2; axis++) {
        const lever = this.levers[2 * family.nodes[family.nodesEach * element + k] + axis];
        if (lever === 0) continue;
        const [deflection, slope] = [FREEDOMS * k, FREEDOMS * k + 1 + axis];
        for (let i = 0; i < size; i++)
          stiffness[size * i + slope] += lever * stiffness[size * i + deflection];
        for (let j = 0; j < size; j++)
          stiffness[size * slope + j] += lever * stiffness[size * deflection + j];
      }
    }
    matrix.addElement(
      this.equationsOf(family.nodes, family.nodesEach * element, family.nodesEach),
      stiffness,
    );
  }

  private *elementEquations(families: readonly LayeredElements[]): Generator<Int32Array> {
    for (const { nodes, nodesEach } of families) {
      for (let at = 0; at < nodes.length; at += nodesEach) yield this.equationsOf(nodes, at, nodesEach);
    }
    for (const { node } of this.layout.springs) yield this.equationsOf([node], 0, 1);
  }

  private equationsOf(nodes: ArrayLike<number>, start: number, count: number): Int32Array {
    const equations = this.buffers[count];
    for (let k = 0; k < count; k++) {
      const node = nodes[start + k];
      for (let freedom = 0; freedom < FREEDOMS; freedom++) {
        equations[FREEDOMS * k + freedom] =
          freedom < 3 ? this.bending[node] + freedom : this.inPlane[node] + freedom - 3;
      }
    }
    return equations;
  }
}
