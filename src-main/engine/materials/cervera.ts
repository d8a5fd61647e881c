import type { MaterialOf } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { MOST_DAMAGE, type LawResponse, type Side, type UniaxialLaw } from './law';

/** Cervera, Oliver and Manzoli (1996) in a fibre. State: d⁺ and d⁻. */
export class CerveraLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 2;
  private readonly material: MaterialOf<'cervera'>;

  constructor(material: MaterialOf<'cervera'>) {
    this.E = material.E * MPA;
    this.material = material;
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const { E, ft0, fc0, At, Ac, Bc, softening } = this.material;
    const own = strain >= 0 ? at : at + 1;
    // r/r0, the share of stiffness left, and its slope with the logarithm of the strain.
    const ratio = strain >= 0 ? (E * strain) / ft0 : Math.sqrt((-E * strain) / fc0);
    let left = 1;
    let slope = 0;
    if (ratio > 1 && strain < 0) {
      const decay = Ac * Math.exp(Bc * (1 - ratio));
      left = (1 - Ac) / ratio + decay;
      slope = -((1 - Ac) / ratio + Bc * ratio * decay) / 2;
    } else if (ratio > 1 && softening === 'linear') {
      left = (1 / ratio - At) / (1 - At);
      slope = -1 / (ratio * (1 - At));
    } else if (ratio > 1) {
      left = Math.exp(At * (1 - ratio)) / ratio;
      slope = -left * (1 + At * ratio);
    }
    const damage = Math.max(committed[own], Math.min(1 - left, MOST_DAMAGE));
    trial[at] = committed[at];
    trial[at + 1] = committed[at + 1];
    trial[own] = damage;
    out.secant = (1 - damage) * this.E;
    out.stress = out.secant * strain;
    out.tangent = out.secant + (damage === 1 - left ? slope * this.E : 0);
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return state[side === 'tension' ? at : at + 1];
  }

  storedEnergy(strain: number, stress: number): number {
    return (stress * strain) / 2;
  }
}
