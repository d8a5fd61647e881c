import { MOST_DAMAGE } from './law';

/** The parameters of Mazars (1984) that have no unit. */
export interface MazarsCurves {
  nu: number;
  ed0: number;
  At: number;
  Bt: number;
  Ac: number;
  Bc: number;
}

/**
 * Mazars's damage as a function of strain, with no history: callers keep the largest equivalent strain and
 * damage. Each method leaves its answers in the fields, so nothing is allocated.
 */
export class MazarsDamage {
  readonly curves: MazarsCurves;
  /** The equivalent strain of a unit shortening under uniaxial stress. */
  readonly lateral: number;
  damage = NaN;
  /** Of the damage with the equivalent strain. */
  slope = NaN;
  /** Of the damage with the larger and the smaller principal strain; `ofPlane` writes them. */
  byMajor = NaN;
  byMinor = NaN;

  constructor({ nu, ed0, At, Bt, Ac, Bc }: MazarsCurves) {
    this.curves = { nu, ed0, At, Bt, Ac, Bc };
    this.lateral = nu * Math.SQRT2;
  }

  /** The damage of pure tension or pure compression. */
  ofCurve(equivalent: number, tension: boolean): number {
    const { curves } = this;
    const { ed0 } = curves;
    const A = tension ? curves.At : curves.Ac;
    const B = tension ? curves.Bt : curves.Bc;
    const residual = (ed0 * (1 - A)) / equivalent;
    const decay = A * Math.exp(-B * (equivalent - ed0));
    const damage = equivalent > ed0 ? 1 - residual - decay : 0;
    // With A above 1 the formula leaves [0, 1) at both ends.
    const inside = damage > 0 && damage < MOST_DAMAGE;
    this.slope = inside ? residual / equivalent + B * decay : 0;
    return (this.damage = inside ? damage : damage > 0 ? MOST_DAMAGE : 0);
  }

  /** From the principal strains of a plane stress state. */
  equivalentStrain(major: number, minor: number): number {
    const across = Math.max(0, this.strainAcross(major + minor));
    return Math.sqrt(Math.max(0, major) ** 2 + Math.max(0, minor) ** 2 + across * across);
  }

  /** αT: the share of the extensions that tensile stresses cause. */
  tensionWeight(major: number, minor: number): number {
    const { nu } = this.curves;
    const pull = major + nu * minor;
    const push = -2 * nu * (minor + nu * major);
    return pull <= 0 ? 0 : push <= 0 ? 1 : pull / (pull + push);
  }

  /** The damage of a plane stress state that is at its largest equivalent strain; `major ≥ minor`. */
  ofPlane(major: number, minor: number): number {
    const { nu } = this.curves;
    const equivalent = this.equivalentStrain(major, minor);
    const weight = this.tensionWeight(major, minor);
    const tension = weight > 0 ? this.ofCurve(equivalent, true) : 0;
    const tensionSlope = weight > 0 ? this.slope : 0;
    const compression = weight < 1 ? this.ofCurve(equivalent, false) : 0;
    this.slope = weight * tensionSlope + (1 - weight) * this.slope;

    const rate = equivalent > 0 ? this.slope / equivalent : 0;
    const across = this.strainAcross(Math.max(0, this.strainAcross(major + minor)));
    this.byMajor = rate * (Math.max(0, major) + across);
    this.byMinor = rate * (Math.max(0, minor) + across);
    if (weight > 0 && weight < 1) {
      const jump = ((tension - compression) * weight) / (major + nu * minor);
      this.byMajor += jump * (1 - weight + 2 * nu * nu * weight);
      this.byMinor += jump * nu * (1 + weight);
    }
    return (this.damage = weight * tension + (1 - weight) * compression);
  }

  private strainAcross(inPlane: number): number {
    return (-this.curves.nu / (1 - this.curves.nu)) * inPlane;
  }
}
