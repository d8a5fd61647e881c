import type { Point } from '../../model/geometry/vector';
import { barStiffness, type BarSection, type Hinges } from '../elements/plate-bar';
import type { BendingTriangle } from '../elements/plate-triangle';
import type { SolverName } from '../linalg/factorization';
import { SingularMatrix } from '../linalg/skyline';
import { SparseMatrix, sparsePattern, type SparsePattern } from '../linalg/sparse-matrix';
import { SparseSolver } from '../linalg/sparse-solver';
import type { PlaneMesh } from '../mesh/mesh-plane';
import type { PlateSection } from '../sections/plate-section';

// Every node has three freedoms: the deflection, downwards, and the slopes along x and y.

/** Nodes that move as one rigid body, whose freedoms are those of the point `at`. */
export interface RigidBody {
  at: Point;
  nodes: number[];
}

/** Acts on a node or, if the node is part of a body, at that body's point. */
export interface Spring {
  node: number;
  vertical: number;
  slopes: { xx: number; yy: number; xy: number };
}

export interface PlateLayout {
  mesh: PlaneMesh;
  element: BendingTriangle;
  /** By label: which triangles are plates. The others only carry loads to their nodes. */
  isPlate: boolean[];
  bars: { nodes: [number, number]; hinges: Hinges }[];
  bodies: RigidBody[];
  springs: Spring[];
}

export interface PlateStiffness {
  /** By label. */
  sections: PlateSection[];
  bars: BarSection[];
}

export interface PlateSolution {
  /** For each load case, the three freedoms of each node in turn. */
  displacements: Float64Array[];
  /** For each load case, the upward force in each spring. */
  reactions: Float64Array[];
}

/** Some part of the model moves freely, and takes these nodes with it. */
export class Mechanism extends Error {
  readonly nodes: number[];

  constructor(nodes: number[]) {
    super('The model is a mechanism');
    this.nodes = nodes;
  }
}

/** A linear analysis of plates and bars. The equations are numbered once and serve any number of stiffnesses. */
export class LinearPlate {
  readonly equations: number;
  readonly layout: PlateLayout;
  private readonly pattern: SparsePattern;
  private readonly solver: SparseSolver;
  /** The first equation of each node, or -1 if nothing uses it. */
  private readonly first: Int32Array;
  /** From its body's point to each node. */
  private readonly levers: Float64Array;

  constructor(layout: PlateLayout) {
    const { points } = layout.mesh;
    this.layout = layout;
    this.first = new Int32Array(points.length / 2).fill(-1);
    this.levers = new Float64Array(points.length);
    const bodyOf = new Map(layout.bodies.flatMap((body) => body.nodes.map((node) => [node, body] as const)));
    const places = new Float64Array(points.length);
    let count = 0;
    const number = (node: number): void => {
      if (this.first[node] >= 0) return;
      const body = bodyOf.get(node);
      // From its upper corner, a body joins any cut through it as one vertex, instead of all its neighbours.
      for (let axis = 0; axis < 2; axis++)
        places[(2 * count) / 3 + axis] = body
          ? body.nodes.reduce((most, each) => Math.max(most, points[2 * each + axis]), -Infinity)
          : points[2 * node + axis];
      this.first[node] = count;
      if (body) this.tie(body, count);
      count += 3;
    };
    const { triangles, labels } = layout.mesh;
    triangles.forEach((node, corner) => layout.isPlate[labels[(corner / 3) | 0]] && number(node));
    for (const { nodes } of layout.bars) nodes.forEach(number);
    for (const { node } of layout.springs) number(node);
    this.equations = count;
    this.pattern = sparsePattern({
      equationCount: count,
      elements: this.elementNodes(),
      places,
      freedoms: 3,
    });
    this.solver = new SparseSolver(this.pattern);
  }

  get solverName(): SolverName {
    return this.solver.name;
  }

  holds(node: number): boolean {
    return this.first[node] >= 0;
  }

  /** `loads` are downward forces at the nodes, for each case. All share one factorisation. */
  solve(stiffness: PlateStiffness, loads: readonly Float64Array[]): PlateSolution {
    try {
      this.solver.factorize(this.assemble(stiffness));
      const solutions = this.solver.solve(loads.map((forces) => this.gather(forces)));
      const { springs } = this.layout;
      return {
        displacements: solutions.map((solution) => this.scatter(solution)),
        reactions: solutions.map((u) =>
          Float64Array.from(springs, ({ node, vertical }) => vertical * u[this.first[node]]),
        ),
      };
    } catch (thrown) {
      if (!(thrown instanceof SingularMatrix)) throw thrown;
      const loose = thrown.equation - (thrown.equation % 3);
      throw new Mechanism([...this.first.keys()].filter((node) => this.first[node] === loose));
    } finally {
      this.solver.release();
    }
  }

  private tie({ at, nodes }: RigidBody, equation: number): void {
    for (const node of nodes) {
      this.first[node] = equation;
      for (const axis of [0, 1])
        this.levers[2 * node + axis] = this.layout.mesh.points[2 * node + axis] - at[axis];
    }
  }

  /** Numbered as their equations are. */
  private *elementNodes(): Generator<Int32Array> {
    const { mesh, isPlate, bars } = this.layout;
    const nodes = new Int32Array(3);
    for (let triangle = 0; triangle < mesh.labels.length; triangle++) {
      if (!isPlate[mesh.labels[triangle]]) continue;
      for (let k = 0; k < 3; k++) nodes[k] = this.first[mesh.triangles[3 * triangle + k]] / 3;
      yield nodes;
    }
    for (const bar of bars) yield Int32Array.from(bar.nodes, (node) => this.first[node] / 3);
  }

  private equationsOf(nodes: ArrayLike<number>, equations: Int32Array): Int32Array {
    for (let k = 0; k < nodes.length; k++) {
      for (let freedom = 0; freedom < 3; freedom++)
        equations[3 * k + freedom] = this.first[nodes[k]] + freedom;
    }
    return equations;
  }

  /** Turns an element's matrix from the freedoms of its nodes to those of their bodies. */
  private link(nodes: ArrayLike<number>, matrix: Float64Array): Float64Array {
    const size = 3 * nodes.length;
    for (let k = 0; k < nodes.length; k++) {
      for (let axis = 0; axis < 2; axis++) {
        const lever = this.levers[2 * nodes[k] + axis];
        if (lever === 0) continue;
        const deflection = 3 * k;
        const slope = 3 * k + 1 + axis;
        for (let i = 0; i < size; i++) matrix[size * i + slope] += lever * matrix[size * i + deflection];
        for (let j = 0; j < size; j++) matrix[size * slope + j] += lever * matrix[size * deflection + j];
      }
    }
    return matrix;
  }

  private assemble(stiffness: PlateStiffness): SparseMatrix {
    const { mesh, element, isPlate, bars, springs } = this.layout;
    const { first } = this;
    const matrix = new SparseMatrix(this.pattern);
    const [nodes, equations, plate] = [new Int32Array(3), new Int32Array(9), new Float64Array(81)];
    for (let triangle = 0; triangle < mesh.labels.length; triangle++) {
      if (!isPlate[mesh.labels[triangle]]) continue;
      for (let k = 0; k < 3; k++) nodes[k] = mesh.triangles[3 * triangle + k];
      // Inside a body an element cannot deform, and would add only round-off.
      if (first[nodes[0]] === first[nodes[1]] && first[nodes[0]] === first[nodes[2]]) continue;
      element.place(triangle, stiffness.sections[mesh.labels[triangle]]);
      element.stiffness(plate);
      matrix.addElement(this.equationsOf(nodes, equations), this.link(nodes, plate));
    }
    const [barEquations, bar] = [new Int32Array(6), new Float64Array(36)];
    bars.forEach(({ nodes: ends }, index) => {
      if (first[ends[0]] === first[ends[1]]) return;
      barMatrix(this.layout, index, stiffness, bar);
      matrix.addElement(this.equationsOf(ends, barEquations), this.link(ends, bar));
    });
    for (const { node, vertical, slopes } of springs) {
      matrix.addDiagonal(first[node], vertical);
      matrix.addElement([first[node] + 1, first[node] + 2], [slopes.xx, slopes.xy, slopes.xy, slopes.yy]);
    }
    return matrix;
  }

  private gather(forces: Float64Array): Float64Array {
    const { first, levers } = this;
    const vector = new Float64Array(this.equations);
    for (let node = 0; node < first.length; node++) {
      if (first[node] < 0) continue;
      vector[first[node]] += forces[node];
      vector[first[node] + 1] += forces[node] * levers[2 * node];
      vector[first[node] + 2] += forces[node] * levers[2 * node + 1];
    }
    return vector;
  }

  private scatter(solution: Float64Array): Float64Array {
    const { first, levers } = this;
    const moved = new Float64Array(3 * first.length);
    for (let node = 0; node < first.length; node++) {
      if (first[node] < 0) continue;
      const slopeX = (moved[3 * node + 1] = solution[first[node] + 1]);
      const slopeY = (moved[3 * node + 2] = solution[first[node] + 2]);
      moved[3 * node] = solution[first[node]] + slopeX * levers[2 * node] + slopeY * levers[2 * node + 1];
    }
    return moved;
  }
}

export function barMatrix(
  { mesh, bars }: PlateLayout,
  bar: number,
  stiffness: PlateStiffness,
  matrix: Float64Array,
): void {
  const { nodes, hinges } = bars[bar];
  const [dx, dy] = [0, 1].map((axis) => mesh.points[2 * nodes[1] + axis] - mesh.points[2 * nodes[0] + axis]);
  barStiffness(dx, dy, stiffness.bars[bar], hinges, matrix);
}
