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

/** At a section. Sagging is positive, and shear is dM/ds. */
export interface BarState {
  shear: number;
  moment: number;
  torsion: number;
  deflection: number;
  slope: number;
}

/** The state at distance `s` from that at the bar's start, exactly. A point load at `s` is not yet passed. */
export function barStateAt(start: BarState, loads: readonly BarLoad[], EI: number, s: number): BarState {
  let { shear, torsion } = start;
  let moment = start.moment + shear * s;
  let turned = start.moment * s + (shear * s * s) / 2;
  let bent = (start.moment * s * s) / 2 + (shear * s * s * s) / 6;
  for (const load of loads) {
    if (s <= load.start) continue;
    const [far, near] = [s - load.start, Math.max(0, s - load.end)];
    const share = load.end > load.start ? (far - near) / (load.end - load.start) : 1;
    const force = load.force * share;
    shear -= force;
    torsion -= load.torque * share;
    moment -= (force * (far + near)) / 2;
    turned -= (force * (far * far + far * near + near * near)) / 6;
    bent -= (force * (far + near) * (far * far + near * near)) / 24;
  }
  const deflection = start.deflection + start.slope * s - bent / EI;
  return { shear, moment, torsion, deflection, slope: start.slope - turned / EI };
}
