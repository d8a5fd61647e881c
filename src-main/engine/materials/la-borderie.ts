import type { MaterialOf } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { smoothRoot, type SmoothEquation } from '../linalg/roots';
import { MOST_DAMAGE, type LawResponse, type Side, type UniaxialLaw } from './law';

/** D = 1 − 1/(1 + [A·(Y − Y0)]^B) on one side, where Y itself depends on D. In MPa, as its constants are. */
class Evolution implements SmoothEquation {
  slope = NaN;
  /** Of the damage with the drive, at the last solution. */
  byDrive = NaN;
  private drive = NaN;
  private readonly constants: { E: number; Y0: number; A: number; B: number; beta: number; delayed: boolean };

  constructor(constants: Evolution['constants']) {
    this.constants = constants;
  }

  /** `drive` is E·ε, less the other side's permanent part, plus β. */
  solve(drive: number, before: number): number {
    const { E, Y0, beta, delayed } = this.constants;
    this.byDrive = 0;
    if (delayed && before === 0 && (drive - beta) ** 2 <= 2 * E * Y0) return 0;
    this.drive = drive;
    if (this.residual(before) < 0) return smoothRoot(this, before, MOST_DAMAGE);
    this.byDrive = 0;
    return before;
  }

  residual(damage: number): number {
    const { E, Y0, A, B, beta } = this.constants;
    const permanent = beta / (1 - damage);
    const excess = (this.drive * this.drive - permanent * permanent) / (2 * E) - Y0;
    const z = excess > 0 ? (A * excess) ** B : 0;
    const byY = excess > 0 ? (B * z) / (excess * (1 + z) * (1 + z)) : 0;
    this.slope = 1 + (byY * permanent * permanent) / (E * (1 - damage));
    this.byDrive = (byY * this.drive) / (E * this.slope);
    return damage - z / (1 + z);
  }
}

/** La Borderie (1991): permanent strain, and cracks that close. State: D1 and D2. */
export class LaBorderieLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 2;
  private readonly material: MaterialOf<'la-borderie'>;
  private readonly tension: Evolution;
  private readonly compression: Evolution;

  constructor(material: MaterialOf<'la-borderie'>) {
    const { E, Y01, Y02, A1, A2, B1, B2, beta1, beta2, delayedOnset: delayed } = material;
    this.E = E * MPA;
    this.material = material;
    this.tension = new Evolution({ E, Y0: Y01, A: A1, B: B1, beta: beta1, delayed });
    this.compression = new Evolution({ E, Y0: Y02, A: A2, B: B2, beta: beta2, delayed });
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const { E, beta1, beta2, sigmaF } = this.material;
    const D1 = (trial[at] = committed[at]);
    const D2 = (trial[at + 1] = committed[at + 1]);
    const opening = (beta1 * D1) / (1 - D1);
    const crushing = (beta2 * D2) / (1 - D2);
    const effective = E * strain;
    const isOpen = effective >= opening + crushing;
    if (!isOpen && effective > crushing - sigmaF / (1 - D2)) {
      const share = 1 / (1 / (1 - D2) + opening / sigmaF);
      out.stress = share * (effective - opening - crushing) * MPA;
      out.tangent = out.secant = share * this.E;
      return;
    }
    const evolution = isOpen ? this.tension : this.compression;
    const beta = isOpen ? beta1 : beta2;
    const drive = effective + beta - (isOpen ? crushing : 0);
    const damage = (trial[isOpen ? at : at + 1] = evolution.solve(drive, isOpen ? D1 : D2));
    out.stress = ((1 - damage) * drive - beta) * MPA;
    out.secant = (1 - damage) * this.E;
    out.tangent = out.secant - drive * evolution.byDrive * this.E;
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return state[side === 'tension' ? at : at + 1];
  }

  storedEnergy(_strain: number, stress: number, state: Float64Array, at: number): number {
    const left = 1 - state[stress >= 0 ? at : at + 1];
    const { beta1, sigmaF } = this.material;
    const closing = Math.min(Math.max(0, -stress), sigmaF * MPA);
    const opening = (beta1 * state[at]) / (1 - state[at]) / sigmaF;
    return ((stress * stress) / left + opening * closing * closing) / (2 * this.E);
  }
}
