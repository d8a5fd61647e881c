import type { LawResponse, Side, UniaxialLaw } from './law';

/** For a unit of the tie's gross area, in kN/m². */
export interface TieParameters {
  uncracked: number;
  ofSteel: number;
  cracking: number;
  /** β1 */
  bond: number;
}

/** A reinforced tie by its mean strain, with the tension stiffening of CEB Bulletin 158. State: the largest strain. */
export class StiffenedTie implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 1;
  private readonly tie: TieParameters;
  /** The mean strain is σ/ofSteel − relief/σ. */
  private readonly relief: number;

  constructor(tie: TieParameters) {
    this.tie = tie;
    this.E = tie.uncracked;
    this.relief = tie.bond * tie.cracking ** 2 * (1 / tie.ofSteel - 1 / tie.uncracked);
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    trial[at] = Math.max(committed[at], strain);
    out.tangent = out.secant = strain > 0 ? this.secantAt(trial[at]) : this.E;
    out.stress = out.secant * strain;
    if (out.secant === this.E || strain < committed[at]) return;
    const isRising = out.stress > this.tie.cracking * (1 + 1e-12);
    out.tangent = isRising ? 1 / (1 / this.tie.ofSteel + this.relief / out.stress ** 2) : 0;
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return side === 'tension' ? 1 - this.secantAt(state[at]) / this.E : 0;
  }

  storedEnergy(strain: number, stress: number): number {
    return (stress * strain) / 2;
  }

  private secantAt(strain: number): number {
    const { ofSteel, cracking } = this.tie;
    if (this.E * strain <= cracking) return this.E;
    const stress = (ofSteel * (strain + Math.sqrt(strain * strain + (4 * this.relief) / ofSteel))) / 2;
    return Math.max(cracking, stress) / strain;
  }
}
