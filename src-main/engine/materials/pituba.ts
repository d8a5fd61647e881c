import type { MaterialOf } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { smoothRoot, type SmoothEquation } from '../linalg/roots';
import type { LawResponse, Side, UniaxialLaw } from './law';

/** The modulus falls with the square of 1 − D. */
const MOST_DAMAGE = 1 - 3e-5;

/** D = 1 − (1 + A)/(A + exp[B·(Y − Y0)]) on one side, with strains and β as sizes. In MPa. */
class Evolution implements SmoothEquation {
  slope = NaN;
  elastic = NaN;
  /** Of the damage with the strain, at the last solution. */
  byStrain = NaN;
  readonly beta: number;
  private strain = NaN;
  private readonly constants: { E: number; Y0: number; A: number; B: number };

  constructor(constants: Evolution['constants'], beta: number) {
    this.constants = constants;
    this.beta = Math.abs(beta);
  }

  solve(strain: number, before: number): number {
    this.strain = strain;
    if (this.residual(before) < 0) return smoothRoot(this, before, MOST_DAMAGE);
    this.byStrain = 0;
    return before;
  }

  residual(damage: number): number {
    const { E, Y0, A, B } = this.constants;
    const left = 1 - damage;
    const elastic = (this.elastic = Math.max(0, this.strain - (this.beta * damage) / left));
    const excess = E * left * elastic * elastic - Y0;
    const growth = Math.exp(Math.min(B * Math.max(0, excess), 300));
    const byY = excess > 0 ? ((1 + A) * B * growth) / (A + growth) ** 2 : 0;
    this.slope = 1 + byY * E * elastic * (elastic + (2 * this.beta) / left);
    this.byStrain = (2 * byY * E * left * elastic) / this.slope;
    return damage - (growth - 1) / (A + growth);
  }
}

/** The uniaxial form of Pituba's (2006) bimodular damage, with its permanent strain. State: D1 and D2. */
export class PitubaLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 2;
  private readonly tension: Evolution;
  private readonly compression: Evolution;

  constructor({ E, Y01, Y02, A1, A2, B1, B2, beta1, beta2 }: MaterialOf<'pituba'>) {
    this.E = E * MPA;
    this.tension = new Evolution({ E, Y0: Y01, A: A1, B: B1 }, beta1);
    this.compression = new Evolution({ E, Y0: Y02, A: A2, B: B2 }, beta2);
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const D1 = (trial[at] = committed[at]);
    const D2 = (trial[at + 1] = committed[at + 1]);
    const stretch = (this.tension.beta * D1) / (1 - D1);
    const shortening = (this.compression.beta * D2) / (1 - D2);
    const pulled = strain >= stretch - shortening;
    const side = pulled ? this.tension : this.compression;
    const damage = pulled ? side.solve(strain + shortening, D1) : side.solve(stretch - strain, D2);
    trial[pulled ? at : at + 1] = damage;
    out.secant = this.E * (1 - damage) ** 2;
    out.stress = (pulled ? 1 : -1) * out.secant * side.elastic;
    out.tangent = out.secant - this.E * (side.beta + 2 * (1 - damage) * side.elastic) * side.byStrain;
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return 1 - (1 - state[side === 'tension' ? at : at + 1]) ** 2;
  }

  storedEnergy(_strain: number, stress: number, state: Float64Array, at: number): number {
    return (stress / (1 - state[stress >= 0 ? at : at + 1])) ** 2 / (2 * this.E);
  }
}
