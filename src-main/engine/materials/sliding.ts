import type { MaterialOf } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { smoothRoot, type SmoothEquation } from '../linalg/roots';
import type { LawResponse, Side, UniaxialLaw } from './law';
import { MazarsDamage } from './mazars-damage';

type Sliding = MaterialOf<'sliding'>;

/** Where each variable is in the state. Stresses there are in MPa. */
export const SLIDING_STATE = { dt: 0, dc: 1, slip: 2, backStress: 3, held: 4, compressed: 5 } as const;
const { dt: DT, dc: DC, slip: SLIP, backStress: BACK, held: HELD, compressed: COMPRESSED } = SLIDING_STATE;

/** Under this damage there are no crack faces to slide on. */
const UNCRACKED = 1e-3;

/** The friction of the crack faces, with its back stress integrated exactly. */
class Slider implements SmoothEquation {
  slope = NaN;
  /** dεs over d(σs), with the slip held, at the last solution. */
  compliance = NaN;
  private excess = NaN;
  private spring = NaN;
  private room = NaN;
  private readonly threshold: number;
  private readonly saturation: number;
  private readonly rate: number;
  private readonly dilatancy: number;

  constructor({ threshold, a, b }: Sliding['tension'], c: number) {
    this.threshold = threshold;
    this.saturation = 2 / (3 * a);
    this.rate = 1.5 * a * b;
    this.dilatancy = c / 3;
  }

  /** Updates the slip and the back stress in `state`. `stiffness` is E·d. */
  slide(strain: number, stiffness: number, state: Float64Array, at: number): void {
    const back = Math.min(Math.max(state[at + BACK], -this.saturation), this.saturation);
    const relative = stiffness * (strain - state[at + SLIP]) - back;
    const sign = relative > 0 ? 1 : -1;
    this.excess = sign * relative - this.threshold;
    this.compliance = 0;
    if (this.excess <= 0 || stiffness === 0) return;
    const flow = 1 + sign * this.dilatancy;
    this.spring = stiffness * flow;
    this.room = this.saturation - sign * back;
    const multiplier = smoothRoot(this, 0, this.excess / this.spring);
    state[at + SLIP] += sign * flow * multiplier;
    state[at + BACK] = back - sign * this.room * Math.expm1(-this.rate * multiplier);
    this.compliance = flow / this.slope;
  }

  residual(multiplier: number): number {
    const decay = Math.exp(-this.rate * multiplier);
    this.slope = this.spring + this.room * this.rate * decay;
    return this.spring * multiplier + this.room * (1 - decay) - this.excess;
  }
}

/** Damage with frictional sliding (Mazars, Ragueneau and Pijaudier-Cabot, 2000), as F. A. Araújo (2003) has it. */
export class SlidingLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize = 6;
  private readonly modulus: number;
  private readonly functions: MazarsDamage;
  private readonly tension: Slider;
  private readonly compression: Slider;

  constructor(material: Sliding) {
    this.modulus = material.E;
    this.E = material.E * MPA;
    this.functions = new MazarsDamage(material);
    this.tension = new Slider(material.tension, material.c);
    this.compression = new Slider(material.compression ?? material.tension, material.c);
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const { modulus: E, functions } = this;
    for (let i = at; i < at + this.stateSize; i++) trial[i] = committed[i];
    const pulled = strain === 0 ? trial[at + COMPRESSED] === 0 : strain > 0;
    if (pulled !== (trial[at + COMPRESSED] === 0)) this.crossZero(trial, at, pulled);

    const own = at + (pulled ? DT : DC);
    const scale = pulled ? 1 : -functions.lateral;
    const grows =
      scale * strain > functions.curves.ed0 && functions.ofCurve(scale * strain, pulled) >= trial[own];
    if (grows) trial[own] = functions.damage;
    const damage = trial[own];
    const rate = grows ? scale * functions.slope : 0;

    const slider = pulled ? this.tension : this.compression;
    slider.slide(strain, E * damage, trial, at);
    const slip = trial[at + SLIP];
    const slipRate = slider.compliance * E * (damage + (strain - slip) * rate);
    out.stress = this.E * (strain - damage * slip);
    out.tangent = this.E * (1 - slip * rate - damage * slipRate);
    out.secant = this.E * (1 - damage);

    const held = trial[at + HELD];
    if (Math.abs(held) > Math.abs(E * strain)) {
      out.stress += (held - Math.sign(held) * Math.abs(E * strain)) * MPA;
      out.tangent -= Math.sign(held) * (pulled ? 1 : -1) * this.E;
    } else trial[at + HELD] = 0;
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return state[at + (side === 'tension' ? DT : DC)];
  }

  storedEnergy(strain: number, _stress: number, state: Float64Array, at: number): number {
    const damage = state[at + (strain >= 0 ? DT : DC)];
    return (this.E * ((1 - damage) * strain ** 2 + damage * (strain - state[at + SLIP]) ** 2)) / 2;
  }

  /**
   * The damage changes with the sign of the strain, and the stress must not. A cracked side takes over the stress
   * of the slider; an uncracked one holds it until its own curve gets there.
   */
  private crossZero(state: Float64Array, at: number, toTension: boolean): void {
    const leaving = this.modulus * state[at + (toTension ? DC : DT)];
    const entering = state[at + (toTension ? DT : DC)];
    (toTension ? this.compression : this.tension).slide(0, leaving, state, at);
    const stress = state[at + HELD] - leaving * state[at + SLIP];
    const isCracked = entering > UNCRACKED;
    state[at + SLIP] = isCracked ? -stress / (this.modulus * entering) : 0;
    state[at + HELD] = isCracked ? 0 : stress;
    state[at + COMPRESSED] = toTension ? 0 : 1;
  }
}
