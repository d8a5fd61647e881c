import { MPA } from '../../model/units';
import type { LawResponse, UniaxialLaw } from './law';

/** In MPa. */
export interface SteelParameters {
  E: number;
  fy: number;
  Et?: number;
  isotropic?: number;
}

/** Bilinear steel with mixed hardening. State: the plastic strain, and its accumulated size. */
export class SteelLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 2;
  private readonly fy: number;
  private readonly slope: number;
  private readonly isotropic: number;
  private readonly kinematic: number;

  constructor({ E, fy, Et = 0, isotropic = 0 }: SteelParameters) {
    [this.E, this.fy, this.slope] = [E * MPA, fy * MPA, Et * MPA];
    const hardening = (this.E * this.slope) / (this.E - this.slope);
    this.isotropic = isotropic * hardening;
    this.kinematic = hardening - this.isotropic;
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const plastic = committed[at];
    const accumulated = committed[at + 1];
    const elastic = this.E * (strain - plastic);
    const relative = elastic - this.kinematic * plastic;
    const excess = Math.abs(relative) - this.fy - this.isotropic * accumulated;
    if (excess <= 0) {
      trial[at] = plastic;
      trial[at + 1] = accumulated;
      out.stress = elastic;
      out.tangent = out.secant = this.E;
      return;
    }
    const flow = excess / (this.E + this.isotropic + this.kinematic);
    const signed = relative > 0 ? flow : -flow;
    trial[at] = plastic + signed;
    trial[at + 1] = accumulated + flow;
    out.stress = elastic - this.E * signed;
    out.tangent = this.slope;
    // The chord from the committed centre of the elastic range.
    out.secant = this.E * (1 - (this.E * flow) / Math.abs(relative));
  }

  damage(): number {
    return 0;
  }

  storedEnergy(_strain: number, stress: number): number {
    return (stress * stress) / (2 * this.E);
  }
}
