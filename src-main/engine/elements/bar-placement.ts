import type { ModelKind } from '../../model/frames/frame-model';
import type { Point } from '../../model/geometry/vector';
import { gaussPoints } from '../linalg/gauss';

/** The local freedoms: u, v and φ at each end, the axial mode, and the twist at each end. */
export const LOCAL = 9;

export interface Inertias {
  /** Of the section's mass: its sum, its first and second moments about the axis, and its polar moment. */
  mass: number;
  first: number;
  second: number;
  polar: number;
}

export interface Placement {
  kind: ModelKind;
  from: Point;
  to: Point;
  /**
   * In a frame: ux, uy and rz at each end, and the axial mode. In a grillage: uz, rx and ry at each end, the
   * stretch, the axial mode, and the bending rotation of each released end.
   */
  freedoms: Int32Array;
  released: readonly [boolean, boolean];
  /** g of the interpolation; NaN for a truss, whose deflection is linear. */
  shearRatio: number;
}

const POINTS = gaussPoints(4);

/** Where a bar lies, and how its local displacements come from the structure's. */
export class BarPlacement {
  readonly kind: ModelKind;
  readonly freedoms: Int32Array;
  readonly length: number;
  readonly cos: number;
  readonly sin: number;
  readonly shearRatio: number;
  /** For each local freedom, its factors on `freedoms`. */
  readonly rows: Float64Array[];
  /** In a grillage, the kink at each released end. */
  readonly kinks: Float64Array[] = [];

  constructor({ kind, from, to, freedoms, released, shearRatio }: Placement) {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [c, s] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    [this.kind, this.freedoms, this.shearRatio] = [kind, freedoms, shearRatio];
    [this.length, this.cos, this.sin] = [length, c, s];
    const rows = (this.rows = Array.from({ length: LOCAL }, () => new Float64Array(freedoms.length)));
    for (const end of [0, 1]) {
      const k = 3 * end;
      if (kind === 'plane-frame') {
        rows[k].set([c, s], k);
        rows[k + 1].set([-s, c], k);
        rows[k + 2][k + 2] = 1;
        continue;
      }
      rows[k + 1][k] = 1;
      rows[7 + end].set([c, s], k + 1);
      rows[k + 2].set([s, -c], k + 1);
      if (!released[end]) continue;
      this.kinks.push(rows[k + 2].with(8 + end, -1));
      rows[k + 2].fill(0)[8 + end] = 1;
    }
    if (kind === 'grillage') rows[3][6] = 1;
    rows[6][kind === 'grillage' ? 7 : 6] = 1;
  }

  /** A local row as one on `freedoms`; it also turns local forces into the structure's. */
  toGlobal(local: ArrayLike<number>): Float64Array {
    const global = new Float64Array(this.freedoms.length);
    this.rows.forEach((row, k) => {
      for (let i = 0; i < global.length && local[k]; i++) global[i] += local[k] * row[i];
    });
    return global;
  }

  /** The axial displacement, deflection, rotation and twist at `s` from 0 to 1, as local rows. */
  shapesAt(s: number): Record<'axial' | 'deflection' | 'rotation' | 'twist', number[]> {
    const { length: L, shearRatio: g } = this;
    const m = 1 / (1 + 2 * g);
    const isTruss = Number.isNaN(g);
    const sway = isTruss ? s : m * s * (2 * g + 3 * s - 2 * s * s);
    const [first, second] = isTruss
      ? [0, 0]
      : [m * L * s * (1 + g - (2 + g) * s + s * s), m * L * s * (s * s - (1 - g) * s - g)];
    const bow = isTruss ? 0 : 3 * m * s * (1 - s);
    const turn = isTruss ? 0 : 1;
    return {
      axial: [1 - s, 0, 0, s, 0, 0, s * (1 - s), 0, 0],
      deflection: [0, 1 - sway, first, 0, sway, second, 0, 0, 0],
      rotation: [0, (-2 * bow) / L, turn * (1 - s) - bow, 0, (2 * bow) / L, turn * s - bow, 0, 0, 0],
      twist: [0, 0, 0, 0, 0, 0, 0, 1 - s, s],
    };
  }

  /** Consistent, with rotary inertia, row by row on `freedoms`. */
  massMatrix({ mass, first, second, polar }: Inertias): Float64Array {
    const n = this.freedoms.length;
    const matrix = new Float64Array(n * n);
    const along = this.kind === 'grillage' ? 0 : 1;
    for (const { at, weight } of POINTS) {
      const { axial, deflection, rotation, twist } = this.shapesAt(at);
      // The axial mode only relieves the section; with mass it would add a frequency of no meaning.
      const [u, v, r, t] = [axial.with(6, 0), deflection, rotation, twist].map((row) => this.toGlobal(row));
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          const axialPart = along * (mass * u[i] * u[j] - first * (u[i] * r[j] + r[i] * u[j]));
          matrix[i * n + j] +=
            weight *
            this.length *
            (axialPart + mass * v[i] * v[j] + second * r[i] * r[j] + polar * t[i] * t[j]);
        }
      }
    }
    return matrix;
  }
}
