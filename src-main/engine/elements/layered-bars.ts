import type { Triangles } from '../mesh/triangles';
import type { LayeredElements } from './layered-triangles';
import { barStiffness, type BarSection, type Hinges } from './plate-bar';

export interface LayeredBar {
  nodes: readonly [number, number];
  hinges: Hinges;
  /** Elastic and about its own axis: for twist, and for what varies along the bar. */
  section: BarSection;
}

/** The place of each of a bar's six bending freedoms among its ten. */
const BENDING = [0, 1, 2, 5, 6, 7];

/**
 * Pieces of beams at any level under the plate's nodes, whose sections feel stretching and mean curvature.
 * A piece with a hinge stays elastic and carries no axial force, which with the slab's would make a moment.
 */
export class LayeredBars implements LayeredElements {
  readonly nodesEach = 2;
  readonly nodes: Int32Array;
  private readonly bars: {
    length: number;
    c: number;
    s: number;
    section: BarSection;
    hinged?: Float64Array;
  }[];
  private readonly row = new Float64Array(6);
  private readonly matrix = new Float64Array(100);

  constructor({ points }: Triangles, bars: readonly LayeredBar[]) {
    this.nodes = Int32Array.from(bars.flatMap(({ nodes }) => nodes));
    this.bars = bars.map(({ nodes, hinges, section }) => {
      const [dx, dy] = [0, 1].map((axis) => points[2 * nodes[1] + axis] - points[2 * nodes[0] + axis]);
      const length = Math.hypot(dx, dy);
      const hinged = hinges.includes(true) ? new Float64Array(36) : undefined;
      if (hinged) barStiffness(dx, dy, section, hinges, hinged);
      return { length, c: dx / length, s: dy / length, section, hinged };
    });
  }

  strain(element: number, level: number, moved: Float64Array, strain: Float64Array): void {
    const { length, c, s, hinged } = this.bars[element];
    for (let k = 0; k < 6; k++) strain[k] = 0;
    if (hinged) return;
    strain[3] = (c * (moved[1] - moved[6]) + s * (moved[2] - moved[7])) / length;
    strain[0] = (c * (moved[8] - moved[3]) + s * (moved[9] - moved[4])) / length + level * strain[3];
  }

  forces(
    element: number,
    level: number,
    section: Float64Array,
    softness: number,
    creep: number,
    moved: Float64Array,
    forces: Float64Array,
  ): void {
    const { c, s, hinged } = this.bars[element];
    const { matrix } = this;
    matrix.fill(0);
    this.addModes(element, softness, creep, matrix);
    for (let i = 0; i < 10; i++) {
      let total = 0;
      for (let j = 0; j < 8; j++) total += matrix[10 * i + j] * moved[j];
      forces[i] = total;
    }
    if (hinged) return;
    const moment = section[3] + level * section[0];
    for (let at = 0, sign = 1; at < 10; at += 5, sign = -1) {
      forces[at + 1] += sign * c * moment;
      forces[at + 2] += sign * s * moment;
      forces[at + 3] -= sign * c * section[0];
      forces[at + 4] -= sign * s * section[0];
    }
  }

  addModes(element: number, softness: number, creep: number, matrix: Float64Array): number {
    const { length, c, s, section, hinged } = this.bars[element];
    if (hinged) {
      for (let at = 0; at < 36; at++)
        matrix[10 * BENDING[(at / 6) | 0] + BENDING[at % 6]] += creep * hinged[at];
      return length;
    }
    const bending = (12 * softness * section.EI) / length;
    this.addMode(matrix, creep / (1 / bending + 1 / (section.GA * length)), 1 / length, -c / 2, -s / 2, 1);
    this.addMode(matrix, (creep * section.GJ) / length, 0, -s, c, -1);
    return length;
  }

  /** The mode's row has these terms at the bar's end; at its start the slopes' terms are multiplied by `mirror`. */
  private addMode(
    matrix: Float64Array,
    stiffness: number,
    chord: number,
    x: number,
    y: number,
    mirror: number,
  ): void {
    const { row } = this;
    row[0] = -(row[3] = chord);
    row[1] = mirror * (row[4] = x);
    row[2] = mirror * (row[5] = y);
    for (let i = 0; i < 6; i++)
      for (let j = 0; j < 6; j++) matrix[10 * BENDING[i] + BENDING[j]] += stiffness * row[i] * row[j];
  }
}
