import type { MazarsCurves } from './mazars-damage';

/** Stresses in any one unit. */
export interface ConcreteTargets {
  E: number;
  fc: number;
  fct: number;
  /** The shortening at `fc`. */
  peakStrain: number;
  nu?: number;
  /** 1 − At: the tension left at large strains, as a share of that at the onset of damage. */
  residual?: number;
  /** Bt·εd0, up to 1: the larger, the sooner the tension falls after its peak. */
  brittleness?: number;
}

/** The curves whose peaks are exactly `fct`, and `fc` at `peakStrain`. Both peaks are at a strain of 1/B. */
export function fitMazars(targets: ConcreteTargets): MazarsCurves {
  const { E, fc, fct, peakStrain, nu = 0.2, residual = 0, brittleness = 0.7 } = targets;
  const At = 1 - residual;
  const ed0 = fct / E / (residual + (At * Math.exp(brittleness - 1)) / brittleness);
  const lateral = nu * Math.SQRT2;
  const Bc = 1 / (lateral * peakStrain);
  const Ac = ((fc * lateral) / E - ed0) / (Math.exp(Bc * ed0 - 1) / Bc - ed0);
  return { nu, ed0, At, Bt: brittleness / ed0, Ac, Bc };
}
