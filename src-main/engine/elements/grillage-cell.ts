import type { PlaneMesh } from '../mesh/mesh-plane';
import { nextCorner } from '../mesh/triangles';
import { rigidityAlong, twistAlong, type PlateSection } from '../sections/plate-section';
import { barStiffness, NO_HINGES, type BarSection } from './plate-bar';
import { cornerGradients, linearCurvature, type BendingTriangle } from './plate-triangle';

/** A strip of plate that runs along (c, s), as a bar. */
export const stripSection = (section: PlateSection, c: number, s: number, width: number): BarSection => ({
  EI: width * rigidityAlong(section, c, s),
  GJ: 2 * width * twistAlong(section, c, s),
  GA: width * section.shear,
});

/**
 * A triangle of an equivalent grillage (Hambly, 1991). Each of its sides that lies on a line of the mesh is a bar, as
 * wide as half the triangle's height. Two cells side by side thus give a bar the width of its strip.
 */
export class GrillageCell implements BendingTriangle {
  readonly curvature = new Float64Array(27);
  private readonly mesh: PlaneMesh;
  private section: PlateSection = { bending: new Float64Array(9), shear: 1 };
  private triangle = 0;
  private area = 0;
  private readonly gradients = new Float64Array(6);
  private readonly bar = new Float64Array(36);

  constructor(mesh: PlaneMesh) {
    this.mesh = mesh;
  }

  place(triangle: number, section: PlateSection): void {
    [this.triangle, this.section] = [triangle, section];
    this.area = cornerGradients(this.mesh, triangle, this.gradients);
    linearCurvature(this.gradients, this.curvature);
  }

  stiffness(matrix: Float64Array): void {
    const { points, triangles, onLine } = this.mesh;
    matrix.fill(0);
    for (let side = 3 * this.triangle; side < 3 * this.triangle + 3; side++) {
      if (!onLine[side]) continue;
      const [from, to] = [2 * triangles[side], 2 * triangles[nextCorner(side)]];
      const [dx, dy] = [points[to] - points[from], points[to + 1] - points[from + 1]];
      const length = Math.hypot(dx, dy);
      const section = stripSection(this.section, dx / length, dy / length, this.area / length);
      barStiffness(dx, dy, section, NO_HINGES, this.bar);
      const freedom = (index: number): number => (3 * (side % 3) + index) % 9;
      for (let i = 0; i < 6; i++)
        for (let j = 0; j < 6; j++) matrix[9 * freedom(i) + freedom(j)] += this.bar[6 * i + j];
    }
  }
}
