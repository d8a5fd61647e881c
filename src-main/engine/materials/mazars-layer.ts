import type { LayerLaw, LayerResponse } from './layer-law';
import { MazarsDamage, type MazarsCurves } from './mazars-damage';

/**
 * Mazars's damage in a layer. State: the largest equivalent strain, once for mostly stretched states
 * and once for mostly compressed ones, so that a closed crack carries compression.
 */
export class MazarsLayer implements LayerLaw {
  readonly E: number;
  readonly nu: number;
  readonly linearStrain: number;
  private readonly functions: MazarsDamage;

  constructor(E: number, curves: MazarsCurves) {
    this.E = E;
    this.nu = curves.nu;
    // Equal extensions both ways give the largest equivalent strain.
    this.linearStrain = curves.ed0 / Math.SQRT2;
    this.functions = new MazarsDamage(curves);
  }

  axial(strain: number, state: Float64Array, at: number, keep: boolean, out: LayerResponse): void {
    const equivalent = strain > 0 ? strain : -this.functions.lateral * strain;
    out.firstModulus = this.E * (1 - this.damageOf(equivalent, strain > 0 ? 1 : 0, state, at, keep, out));
    out.first = out.firstModulus * strain;
  }

  plane(
    x: number,
    y: number,
    shear: number,
    state: Float64Array,
    at: number,
    keep: boolean,
    out: LayerResponse,
  ): void {
    const { nu, functions } = this;
    const radius = Math.sqrt((x - y) * (x - y) + shear * shear) / 2;
    const major = (x + y) / 2 + radius;
    const minor = (x + y) / 2 - radius;
    const equivalent = functions.equivalentStrain(major, minor);
    const damage = this.damageOf(equivalent, functions.tensionWeight(major, minor), state, at, keep, out);
    const modulus = (this.E * (1 - damage)) / (1 - nu * nu);
    out.cos = radius > 0 ? (x - y) / 2 / radius : 1;
    out.sin = radius > 0 ? shear / 2 / radius : 0;
    out.first = modulus * (major + nu * minor);
    out.second = modulus * (minor + nu * major);
    out.shear = 0;
    out.firstModulus = out.secondModulus = modulus;
    out.coupling = nu * modulus;
    out.shearModulus = (modulus * (1 - nu)) / 2;
  }

  private damageOf(
    equivalent: number,
    weight: number,
    state: Float64Array,
    at: number,
    keep: boolean,
    out: LayerResponse,
  ): number {
    const { functions } = this;
    const tension = functions.ofCurve(Math.max(equivalent, state[at]), true);
    const compression = weight < 1 ? functions.ofCurve(Math.max(equivalent, state[at + 1]), false) : 0;
    if (keep) {
      const own = weight > 0.5 ? at : at + 1;
      if (equivalent > functions.curves.ed0) state[own] = Math.max(state[own], equivalent);
      // Tension damage starts before the peak, where the concrete has not cracked yet.
      out.damage = state[at] * functions.curves.Bt > 1 ? functions.ofCurve(state[at], true) : 0;
    }
    return weight * tension + (1 - weight) * compression;
  }
}
