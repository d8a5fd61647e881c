import type { LayerLaw, LayerResponse } from './layer-law';

export interface AraujoParameters {
  E: number;
  nu: number;
  fc: number;
  fct: number;
  /** α in σ = fct·(εcr/ε)^α, the tension that concrete keeps between cracks. */
  decay: number;
  cracks: 'rotating' | 'fixed';
  /** Kept, Poisson's ratio lets the opening of a crack cancel the compression along it. */
  poisson: 'kept' | 'fades';
  /** Whether a crack that narrows goes back along its secant, and not along the curve. */
  remembers: boolean;
}

const PEAK_STRAIN = 0.0022;
/** The curve needs a first slope above its secant to the peak, which strong concretes lack at 2.2 ‰. */
const LEAST_PLASTICITY = 1.3;
/** No modulus to iterate with is below this share of E. */
const LEAST_MODULUS = 1e-3;

export const peakStrainOf = (E: number, fc: number): number =>
  Math.max(PEAK_STRAIN, (LEAST_PLASTICITY * fc) / E);

/**
 * The concrete of J. M. Araújo (2003): the curve of MC90 in compression and a power law after cracking, on
 * equivalent uniaxial strains. Here the curve starts at a stress of fct, so that lightly stressed concrete is
 * exactly linear, and holds fc past its peak, so that results converge with the mesh.
 * State: the largest strain along each axis, and the direction of a fixed crack.
 */
export class AraujoConcrete implements LayerLaw {
  readonly E: number;
  readonly nu: number;
  readonly linearStrain: number;
  private readonly parameters: AraujoParameters;
  private readonly curvedStrain: number;
  private readonly plasticity: number;
  private readonly least: number;
  private modulus = NaN;

  constructor(parameters: AraujoParameters) {
    const { E, nu, fc, fct } = parameters;
    this.parameters = parameters;
    this.E = E;
    this.nu = nu;
    this.linearStrain = fct / E;
    this.curvedStrain = peakStrainOf(E, fc) - this.linearStrain;
    this.plasticity = (E * this.curvedStrain) / (fc - fct);
    this.least = LEAST_MODULUS * E;
  }

  axial(strain: number, state: Float64Array, at: number, keep: boolean, out: LayerResponse): void {
    out.first = this.stress(strain, state[at]);
    out.firstModulus = this.modulus;
    if (!keep) return;
    out.damage = this.damageAt(Math.max(strain, state[at]));
    this.remember(strain, state, at);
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
    const mean = (x + y) / 2;
    const half = (x - y) / 2;
    const isFixed = state[at + 2] !== 0 || state[at + 3] !== 0;
    const radius = isFixed
      ? half * state[at + 2] + (shear / 2) * state[at + 3]
      : Math.sqrt(half * half + (shear * shear) / 4);
    const cos = (out.cos = isFixed ? state[at + 2] : radius > 0 ? half / radius : 1);
    const sin = (out.sin = isFixed ? state[at + 3] : radius > 0 ? shear / 2 / radius : 0);
    const nu = this.poissonAt(mean + radius, mean - radius, state[at]);
    const plate = 1 / (1 - nu * nu);
    const first = (mean + radius + nu * (mean - radius)) * plate;
    const second = (mean - radius + nu * (mean + radius)) * plate;

    out.first = this.stress(first, state[at]);
    out.firstModulus = this.modulus * plate;
    out.second = this.stress(second, state[at + 1]);
    out.secondModulus = this.modulus * plate;
    out.coupling = nu * Math.min(out.firstModulus, out.secondModulus);
    if (isFixed) {
      out.shearModulus = (this.secant(out.first, first) + this.secant(out.second, second)) / 4;
      out.shear = out.shearModulus * (shear * cos - 2 * half * sin);
    } else {
      const turning = radius > 1e-12 ? (out.first - out.second) / (4 * radius) : out.firstModulus / 2;
      out.shearModulus = Math.min(Math.max(turning, this.least), this.E);
      out.shear = 0;
    }
    if (!keep) return;
    out.damage = this.damageAt(Math.max(first, state[at]));
    this.remember(first, state, at);
    this.remember(second, state, at + 1);
    if (this.parameters.cracks === 'fixed' && first > this.linearStrain) {
      state[at + 2] = cos;
      state[at + 3] = sin;
    }
  }

  /** Fading as ν·εcr/ε avoids a jump of stress when the crack forms. */
  private poissonAt(major: number, minor: number, largest: number): number {
    const { nu, linearStrain } = this;
    if (this.parameters.poisson === 'kept') return nu;
    const opening = Math.max((major + nu * minor) / (1 - nu * nu), largest);
    return opening > linearStrain ? (nu * linearStrain) / opening : nu;
  }

  /** Leaves the slope in `modulus`. */
  private stress(strain: number, largest: number): number {
    const { E, linearStrain } = this;
    const { fc, fct, decay } = this.parameters;
    this.modulus = E;
    if (strain > 0) {
      const reach = Math.max(strain, largest);
      if (reach <= linearStrain) return E * strain;
      const secant = (fct * Math.exp(decay * Math.log(linearStrain / reach))) / reach;
      this.modulus = strain < largest ? Math.max(secant, this.least) : this.least;
      return secant * strain;
    }
    if (strain >= -linearStrain) return E * strain;
    const eta = Math.min(1, (-strain - linearStrain) / this.curvedStrain);
    const k = this.plasticity;
    const below = 1 + (k - 2) * eta;
    this.modulus = Math.max((E * (k - 2 * eta - (k - 2) * eta * eta)) / (k * below * below), this.least);
    return -fct - ((fc - fct) * (k - eta) * eta) / below;
  }

  private secant(stress: number, strain: number): number {
    return strain === 0 ? this.E : stress / strain;
  }

  private damageAt(strain: number): number {
    return strain > this.linearStrain ? 1 - (this.linearStrain / strain) ** (1 + this.parameters.decay) : 0;
  }

  private remember(strain: number, state: Float64Array, at: number): void {
    if (this.parameters.remembers && strain > this.linearStrain && strain > state[at]) state[at] = strain;
  }
}
