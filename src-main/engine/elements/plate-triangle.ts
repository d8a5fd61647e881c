import type { Triangles } from '../mesh/triangles';
import { rigidityAlong, type PlateSection } from '../sections/plate-section';

/**
 * A triangle with three freedoms at each corner: the deflection, downwards, and the slopes of the normal along x and y.
 * One object serves a whole mesh: `place` moves it to a triangle, and nothing is allocated.
 */
export interface BendingTriangle {
  place(triangle: number, section: PlateSection): void;
  /** Rows of 9 that give (κx, κy, 2·κxy) at the centre, positive when sagging. */
  readonly curvature: Float64Array;
  /** Fills a 9 × 9 matrix. */
  stiffness(matrix: Float64Array): void;
}

/** The gradients of a triangle's area coordinates, as x and y of each corner in turn. Returns the area. */
export function cornerGradients(
  { points, triangles }: Triangles,
  triangle: number,
  gradients: Float64Array,
): number {
  for (let corner = 0; corner < 3; corner++) {
    const next = 2 * triangles[3 * triangle + ((corner + 1) % 3)];
    const last = 2 * triangles[3 * triangle + ((corner + 2) % 3)];
    gradients[2 * corner] = points[next + 1] - points[last + 1];
    gradients[2 * corner + 1] = points[last] - points[next];
  }
  const twiceArea = gradients[0] * gradients[3] - gradients[2] * gradients[1];
  for (let at = 0; at < 6; at++) gradients[at] /= twiceArea;
  return twiceArea / 2;
}

/** The curvature of slopes that vary linearly between the corners. */
export function linearCurvature(gradients: Float64Array, curvature: Float64Array): void {
  for (let corner = 0; corner < 3; corner++) {
    const at = 3 * corner;
    curvature[at] = curvature[at + 2] = curvature[9 + at] = curvature[10 + at] = curvature[18 + at] = 0;
    curvature[at + 1] = curvature[20 + at] = -gradients[2 * corner];
    curvature[11 + at] = curvature[19 + at] = -gradients[2 * corner + 1];
  }
}

/** Adds `factor`·Rᵀ·C·R to the upper triangle, for three rows of 9 and a symmetric 3 × 3 matrix. */
function addEnergy(matrix: Float64Array, rows: Float64Array, C: Float64Array, factor: number): void {
  for (let i = 0; i < 9; i++) {
    const a = factor * (C[0] * rows[i] + C[1] * rows[9 + i] + C[2] * rows[18 + i]);
    const b = factor * (C[3] * rows[i] + C[4] * rows[9 + i] + C[5] * rows[18 + i]);
    const c = factor * (C[6] * rows[i] + C[7] * rows[9 + i] + C[8] * rows[18 + i]);
    for (let j = i; j < 9; j++) matrix[9 * i + j] += a * rows[j] + b * rows[9 + j] + c * rows[18 + j];
  }
}

/**
 * The discrete Kirchhoff-Mindlin triangle, DKMT (Katili, 1993). The slope along each side has a parabolic term, found
 * from that side's equilibrium as a Timoshenko beam. Thin, it is the DKT, so it cannot lock.
 */
export class PlateTriangle implements BendingTriangle {
  readonly curvature = new Float64Array(27);
  private readonly mesh: Triangles;
  private section: PlateSection = { bending: new Float64Array(9), shear: 1 };
  private area = 0;
  private readonly gradients = new Float64Array(6);
  private readonly tangents = new Float64Array(6);
  /** Each side's shear strain times its length, for a unit parabolic term. */
  private readonly slips = new Float64Array(3);
  /** Rows of 9 that give each side's parabolic term. */
  private readonly parabolas = new Float64Array(27);
  private readonly strains = new Float64Array(15);
  private readonly energy = new Float64Array(9);

  constructor(mesh: Triangles) {
    this.mesh = mesh;
  }

  place(triangle: number, section: PlateSection): void {
    const { gradients, tangents, parabolas, curvature } = this;
    this.section = section;
    this.area = cornerGradients(this.mesh, triangle, gradients);
    linearCurvature(gradients, curvature);
    for (let side = 0; side < 3; side++) {
      const end = (side + 1) % 3;
      const gx = gradients[2 * ((side + 2) % 3)];
      const gy = gradients[2 * ((side + 2) % 3) + 1];
      const steepness = Math.sqrt(gx * gx + gy * gy);
      const length = 2 * this.area * steepness;
      const c = (tangents[2 * side] = gy / steepness);
      const s = (tangents[2 * side + 1] = -gx / steepness);
      const phi = (12 * rigidityAlong(section, c, s)) / (section.shear * length * length);
      const share = 1.5 / (1 + phi);
      this.slips[side] = (2 / 3) * phi * length;
      const from = 9 * side + 3 * side;
      const to = 9 * side + 3 * end;
      parabolas[from] = -(parabolas[to] = share / length);
      parabolas[from + 1] = parabolas[to + 1] = (-share * c) / 2;
      parabolas[from + 2] = parabolas[to + 2] = (-share * s) / 2;
      for (let j = 0; j < 9; j++) {
        const term = (4 / 3) * parabolas[9 * side + j];
        curvature[j] += c * gx * term;
        curvature[9 + j] += s * gy * term;
        curvature[18 + j] += (c * gy + s * gx) * term;
      }
    }
  }

  stiffness(matrix: Float64Array): void {
    for (let at = 0; at < 81; at++) matrix[at] = 0;
    for (let at = 0; at < 9; at++) this.energy[at] = 0;
    for (let point = 0; point < 3; point++) this.addMidside(point);
    addEnergy(matrix, this.curvature, this.section.bending, this.area);
    addEnergy(matrix, this.parabolas, this.energy, this.area / 3);
    for (let i = 1; i < 9; i++) for (let j = 0; j < i; j++) matrix[9 * i + j] = matrix[9 * j + i];
  }

  /** The energy of the parabolic terms at the middle of a side: their curvature less its mean, and their shear. */
  private addMidside(point: number): void {
    const { gradients: g, tangents, strains, energy } = this;
    const { bending: D, shear } = this.section;
    const opposite = (point + 2) % 3;
    for (let side = 0; side < 3; side++) {
      const end = (side + 1) % 3;
      const atStart = side === opposite ? 0 : 0.5;
      const atEnd = end === opposite ? 0 : 0.5;
      const gx = 4 * ((atStart - 1 / 3) * g[2 * end] + (atEnd - 1 / 3) * g[2 * side]);
      const gy = 4 * ((atStart - 1 / 3) * g[2 * end + 1] + (atEnd - 1 / 3) * g[2 * side + 1]);
      strains[5 * side] = tangents[2 * side] * gx;
      strains[5 * side + 1] = tangents[2 * side + 1] * gy;
      strains[5 * side + 2] = tangents[2 * side] * gy + tangents[2 * side + 1] * gx;
      strains[5 * side + 3] = this.slips[side] * (atStart * g[2 * end] - atEnd * g[2 * side]);
      strains[5 * side + 4] = this.slips[side] * (atStart * g[2 * end + 1] - atEnd * g[2 * side + 1]);
    }
    for (let i = 0; i < 15; i += 5) {
      const mx = D[0] * strains[i] + D[1] * strains[i + 1] + D[2] * strains[i + 2];
      const my = D[3] * strains[i] + D[4] * strains[i + 1] + D[5] * strains[i + 2];
      const mxy = D[6] * strains[i] + D[7] * strains[i + 1] + D[8] * strains[i + 2];
      for (let j = 0; j < 15; j += 5) {
        energy[(3 * i + j) / 5] +=
          mx * strains[j] +
          my * strains[j + 1] +
          mxy * strains[j + 2] +
          shear * (strains[i + 3] * strains[j + 3] + strains[i + 4] * strains[j + 4]);
      }
    }
  }
}
