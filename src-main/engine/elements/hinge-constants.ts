import type { HingeOptions, HingeSide } from '../../model/frames/sections';
import { rootBetween } from '../linalg/roots';

const MOST_DAMAGE = 0.9999;

/** One sign of moment of a Flórez-López hinge. */
export interface HingeConstants {
  /** The damage at the ultimate and at the yield moment. */
  du: number;
  dp: number;
  /** The size of q or of q2, in kN·m. */
  q: number;
  My: number;
  c: number;
  /** From the size of the effective moment M/(1 − d). */
  damageAt(effective: number): number;
}

/** Lambert's function: the t at which t·eᵗ = x ≥ 0. */
function lambert(x: number): number {
  let t = Math.log1p(x);
  for (let i = 0; i < 30 && x > 0; i++) {
    const step = (t * (Math.log(t / x) + t)) / (1 + t);
    t -= step;
    if (Math.abs(step) < 1e-15 * t) break;
  }
  return t;
}

type Criterion = Pick<HingeConstants, 'du' | 'q' | 'damageAt'> & { envelope(damage: number): number };

/** g1 (order 1) and Álvares's g2 (order 2): M² = Mcr²·x² + Q·x·tᵖ, with x = 1 − d and t = −ln x. */
function logarithmic({ Mcr, Mu }: HingeSide, S0: number, order: number): Criterion {
  const strengthAt = (t: number): number => (Mu ** 2 * Math.exp(t) - Mcr ** 2 * Math.exp(-t)) / t ** order;
  const slope = (t: number): number =>
    2 * Mcr ** 2 * Math.exp(-t) + strengthAt(t) * t ** (order - 1) * (t - order);
  const peak = Mcr === 0 ? order : rootBetween(slope, 1e-9, order);
  const Q = strengthAt(peak);
  return {
    du: 1 - Math.exp(-peak),
    q: Q / (2 * S0),
    envelope: (d) => Math.sqrt((Mcr * (1 - d)) ** 2 + Q * (1 - d) * (-Math.log1p(-d)) ** order),
    damageAt(effective) {
      const excess = (effective * effective - Mcr * Mcr) / Q;
      if (excess <= 0) return 0;
      return Math.min(MOST_DAMAGE, -Math.expm1(-order * lambert(excess ** (1 / order) / order)));
    },
  };
}

/** G = Gcr + m·dⁿ. The ultimate moment follows from m and n. */
function power({ Mcr }: HingeSide, S0: number, { m, n }: { m: number; n: number }): Criterion {
  const envelope = (d: number): number => (1 - d) * Math.sqrt(Mcr ** 2 + 2 * S0 * m * d ** n);
  const slope = (d: number): number => S0 * m * d ** (n - 1) * (n - (n + 2) * d) - Mcr ** 2;
  const du = rootBetween(slope, Math.max(1e-9, (n - 1) / (n + 2)), 1);
  return {
    du: Number.isNaN(du) ? 0 : du,
    q: m,
    envelope,
    damageAt: (effective) =>
      Math.min(MOST_DAMAGE, (Math.max(0, effective ** 2 - Mcr ** 2) / (2 * S0 * m)) ** (1 / n)),
  };
}

/** Álvares's (1999) identification. `S0` is 4·EI/L, and Mcr ≤ Mp < Mu. */
export function hingeConstants(
  side: HingeSide,
  S0: number,
  options: Pick<HingeOptions, 'criterion' | 'power'>,
): HingeConstants {
  const { Mcr, Mp, phiPu } = side;
  const { du, q, damageAt, envelope } =
    options.criterion === 'power' && options.power
      ? power(side, S0, options.power)
      : logarithmic(side, S0, options.criterion === 'g1' ? 1 : 2);
  const dp = Mp <= Mcr ? 0 : rootBetween((d) => envelope(d) - Mp, 0, du);
  const effective = (M: number, d: number): number => (M * (4 - d)) / (1 - d);
  // A power law that never reaches Mp never yields.
  const My = Number.isNaN(dp) ? Infinity : effective(Mp, dp) / 4;
  const c = Number.isNaN(dp) ? 1 : (effective(envelope(du), du) - 4 * My) / phiPu;
  return { du, dp, q, My, c, damageAt };
}
