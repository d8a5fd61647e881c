import { gaussPoints } from '../linalg/gauss';

// A Bernoulli bar with torsion. Its freedoms at each end: deflection, slope along the bar, slope across it.

export function grillageBarStiffness(length: number, EI: number, GJ: number): number[][] {
  const [a, b, c, t] = [(12 * EI) / length ** 3, (6 * EI) / length ** 2, (2 * EI) / length, GJ / length];
  return [
    [a, b, 0, -a, b, 0],
    [b, 2 * c, 0, -b, c, 0],
    [0, 0, t, 0, 0, -t],
    [-a, -b, 0, a, -b, 0],
    [b, c, 0, -b, 2 * c, 0],
    [0, 0, -t, 0, 0, t],
  ];
}

/** Totals spread evenly between two distances from the bar's start, which may be equal. */
export interface BarLoad {
  start: number;
  end: number;
  force: number;
  /** Positive when it lowers the bar's left side. */
  torque: number;
}

const QUADRATURE = gaussPoints(2);

export function grillageBarLoads(length: number, loads: readonly BarLoad[]): number[] {
  const nodal = [0, 0, 0, 0, 0, 0];
  for (const { start, end, force, torque } of loads) {
    for (const { at, weight } of QUADRATURE) {
      const s = (start + at * (end - start)) / length;
      const shares = [
        force * (1 - 3 * s ** 2 + 2 * s ** 3),
        force * length * s * (1 - s) ** 2,
        torque * (1 - s),
        force * (3 * s ** 2 - 2 * s ** 3),
        force * length * s ** 2 * (s - 1),
        torque * s,
      ];
      shares.forEach((share, index) => (nodal[index] += weight * share));
    }
  }
  return nodal;
}
