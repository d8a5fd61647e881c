import type { Triangles } from '../mesh/triangles';
import type { PlateSection } from '../sections/plate-section';
import { cornerGradients, type BendingTriangle } from './plate-triangle';

/** Every node has the plate's three freedoms, then the displacements along x and y at the floor's level. */
export const FREEDOMS = 5;

/** Elements whose section is followed at one point, with elastic modes for what varies about it. */
export interface LayeredElements {
  readonly nodesEach: number;
  /** The nodes of each element in turn. */
  readonly nodes: Int32Array;
  /** Writes the six strains of the section, whose centroid is at `level`, from the element's own displacements. */
  strain(element: number, level: number, moved: Float64Array, strain: Float64Array): void;
  /**
   * Writes the element's forces: those of its section, and those of its other modes. `softness` is the section's
   * secant stiffness over its elastic one, and `creep` what time alone has left of it.
   */
  forces(
    element: number,
    level: number,
    section: Float64Array,
    softness: number,
    creep: number,
    moved: Float64Array,
    forces: Float64Array,
  ): void;
  /** Adds the stiffness of the other modes to a matrix, and returns the area or the length. */
  addModes(element: number, softness: number, creep: number, matrix: Float64Array): number;
}

/** An element's record: area, gradients, rows of curvature and the upper triangle of the other modes. */
const [GRADIENTS, CURVATURE, MODES, RECORD] = [1, 7, 34, 79];
/** The place of each of the plate's nine freedoms among the element's fifteen. */
const BENDING = Int32Array.of(0, 1, 2, 5, 6, 7, 10, 11, 12);

/**
 * The bending triangle with a constant-strain membrane. The layers see its mean curvature, and the rest of its
 * stiffness softens with them, so that uncracked it is the linear element itself.
 */
export class LayeredTriangles implements LayeredElements {
  readonly nodesEach = 3;
  readonly nodes: Int32Array;
  private readonly records: Float64Array;
  private readonly own = new Float64Array(9);

  constructor(
    mesh: Triangles,
    element: BendingTriangle,
    triangles: readonly number[],
    sectionOf: (triangle: number) => PlateSection,
  ) {
    this.nodes = new Int32Array(3 * triangles.length).map(
      (_, at) => mesh.triangles[3 * triangles[(at / 3) | 0] + (at % 3)],
    );
    const records = (this.records = new Float64Array(RECORD * triangles.length));
    const [gradients, whole] = [new Float64Array(6), new Float64Array(81)];
    triangles.forEach((triangle, index) => {
      const section = sectionOf(triangle);
      const D = section.bending;
      const B = element.curvature;
      const area = (records[RECORD * index] = cornerGradients(mesh, triangle, gradients));
      element.place(triangle, section);
      element.stiffness(whole);
      records.set(gradients, RECORD * index + GRADIENTS);
      records.set(B, RECORD * index + CURVATURE);
      for (let i = 0, at = RECORD * index + MODES; i < 9; i++) {
        const mx = D[0] * B[i] + D[1] * B[9 + i] + D[2] * B[18 + i];
        const my = D[3] * B[i] + D[4] * B[9 + i] + D[5] * B[18 + i];
        const mxy = D[6] * B[i] + D[7] * B[9 + i] + D[8] * B[18 + i];
        for (let j = i; j < 9; j++)
          records[at++] = whole[9 * i + j] - area * (mx * B[j] + my * B[9 + j] + mxy * B[18 + j]);
      }
    });
  }

  strain(element: number, level: number, moved: Float64Array, strain: Float64Array): void {
    const { records } = this;
    const start = RECORD * element;
    let x = 0;
    let y = 0;
    let shear = 0;
    for (let corner = 0; corner < 3; corner++) {
      const u = moved[5 * corner + 3] - level * moved[5 * corner + 1];
      const v = moved[5 * corner + 4] - level * moved[5 * corner + 2];
      const gx = records[start + GRADIENTS + 2 * corner];
      const gy = records[start + GRADIENTS + 2 * corner + 1];
      x += gx * u;
      y += gy * v;
      shear += gy * u + gx * v;
    }
    strain[0] = x;
    strain[1] = y;
    strain[2] = shear;
    x = y = shear = 0;
    for (let j = 0, at = start + CURVATURE; j < 9; j++, at++) {
      const value = moved[BENDING[j]];
      x += records[at] * value;
      y += records[at + 9] * value;
      shear += records[at + 18] * value;
    }
    strain[3] = x;
    strain[4] = y;
    strain[5] = shear;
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
    const { records, own } = this;
    const start = RECORD * element;
    const area = records[start];
    for (let j = 0, at = start + CURVATURE; j < 9; j++, at++) {
      own[j] =
        area * (records[at] * section[3] + records[at + 9] * section[4] + records[at + 18] * section[5]);
    }
    const factor = softness * creep;
    for (let i = 0, at = start + MODES; i < 9 && factor > 0; i++) {
      const value = factor * moved[BENDING[i]];
      let total = records[at++] * moved[BENDING[i]];
      for (let j = i + 1; j < 9; j++, at++) {
        total += records[at] * moved[BENDING[j]];
        own[j] += records[at] * value;
      }
      own[i] += factor * total;
    }
    for (let corner = 0; corner < 3; corner++) {
      const gx = area * records[start + GRADIENTS + 2 * corner];
      const gy = area * records[start + GRADIENTS + 2 * corner + 1];
      const alongX = (forces[5 * corner + 3] = gx * section[0] + gy * section[2]);
      const alongY = (forces[5 * corner + 4] = gy * section[1] + gx * section[2]);
      forces[5 * corner] = own[3 * corner];
      forces[5 * corner + 1] = own[3 * corner + 1] - level * alongX;
      forces[5 * corner + 2] = own[3 * corner + 2] - level * alongY;
    }
  }

  addModes(element: number, softness: number, creep: number, matrix: Float64Array): number {
    for (let i = 0, at = RECORD * element + MODES; i < 9; i++) {
      for (let j = i; j < 9; j++) {
        const term = softness * creep * this.records[at++];
        matrix[15 * BENDING[i] + BENDING[j]] += term;
        if (j > i) matrix[15 * BENDING[j] + BENDING[i]] += term;
      }
    }
    return this.records[RECORD * element];
  }
}
