import type { Point } from '../../model/geometry/vector';

/** Rigidities per unit width, in the axes of the section's own material. */
export interface Orthotropy {
  /** mx = x·κx + coupling·κy, and mxy = twist·(2·κxy). */
  x: number;
  y: number;
  coupling: number;
  twist: number;
  shear: number;
}

export interface PlateSection {
  /** The symmetric 3 × 3 matrix from (κx, κy, 2·κxy) to (mx, my, mxy), in the axes of the mesh. */
  bending: Float64Array;
  shear: number;
}

export function solidPlate(E: number, poisson: number, h: number): Orthotropy {
  const [D, G] = [(E * h ** 3) / (12 * (1 - poisson ** 2)), E / (2 + 2 * poisson)];
  return { x: D, y: D, coupling: poisson * D, twist: (G * h ** 3) / 12, shear: (5 / 6) * G * h };
}

/** `axis` is the direction of the material's x in the mesh. */
export function plateSection({ x, y, coupling, twist, shear }: Orthotropy, [c, s]: Point): PlateSection {
  const turn = [
    [c * c, s * s, c * s],
    [s * s, c * c, -c * s],
    [-2 * c * s, 2 * c * s, c * c - s * s],
  ];
  const bending = new Float64Array(9).map((_, at) => {
    const [i, j] = [Math.floor(at / 3), at % 3];
    const [a, b, t] = turn;
    return x * a[i] * a[j] + y * b[i] * b[j] + coupling * (a[i] * b[j] + b[i] * a[j]) + twist * t[i] * t[j];
  });
  return { bending, shear };
}

/** The moment across a section of normal (c, s), for a unit curvature in that direction alone. */
export function rigidityAlong({ bending: D }: PlateSection, c: number, s: number): number {
  const x = c * c;
  const y = s * s;
  const t = 2 * c * s;
  return D[0] * x * x + D[4] * y * y + D[8] * t * t + 2 * (D[1] * x * y + D[2] * x * t + D[5] * y * t);
}

/** The twisting moment on that section, for a unit 2·κ of twist in its axes. */
export function twistAlong({ bending: D }: PlateSection, c: number, s: number): number {
  const [x, t] = [-c * s, c * c - s * s];
  return (D[0] + D[4] - 2 * D[1]) * x * x + D[8] * t * t + 2 * (D[2] - D[5]) * x * t;
}
