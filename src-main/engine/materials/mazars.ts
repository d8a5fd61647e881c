import { MPA } from '../../model/units';
import type { LawResponse, Side, UniaxialLaw } from './law';
import { type MazarsCurves, MazarsDamage } from './mazars-damage';

export interface MazarsParameters extends MazarsCurves {
  /** MPa */
  E: number;
  histories?: 1 | 2;
  lateral?: 'free' | 'restrained';
}

/** Mazars (1984) in a fibre. State, for each history: the largest equivalent strain, and the damage. */
export class MazarsLaw implements UniaxialLaw {
  readonly E: number;
  readonly stateSize: number;
  private readonly functions: MazarsDamage;
  private readonly threshold: number;
  /** Where the history of compression starts in the state. */
  private readonly compression: number;
  private readonly contraction: number;

  constructor(parameters: MazarsParameters) {
    this.E = parameters.E * MPA;
    this.functions = new MazarsDamage(parameters);
    this.threshold = parameters.ed0;
    this.compression = parameters.histories === 1 ? 0 : 2;
    this.stateSize = this.compression + 2;
    this.contraction = parameters.lateral === 'restrained' ? 0 : parameters.nu;
  }

  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void {
    const { functions, E } = this;
    const own = this.carry(strain, committed, trial, at);
    const equivalent = strain >= 0 ? strain : -functions.lateral * strain;
    let damage = committed[own + 1];
    let softening = 0;
    if (equivalent > this.threshold && equivalent >= committed[own]) {
      trial[own] = equivalent;
      if (functions.ofCurve(equivalent, strain >= 0) >= damage) {
        trial[own + 1] = damage = functions.damage;
        softening = functions.slope * equivalent;
      }
    }
    out.secant = (1 - damage) * E;
    out.stress = out.secant * strain;
    out.tangent = out.secant - E * softening;
  }

  respondWithShear(
    strain: number,
    shear: number,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: LawResponse,
  ): void {
    const { functions, E } = this;
    const own = this.carry(strain, committed, trial, at);
    const mean = (1 - this.contraction) / 2;
    const spread = 1 - mean;
    const radius = Math.sqrt((spread * strain) ** 2 + (shear * shear) / 4);
    const major = mean * strain + radius;
    const minor = mean * strain - radius;
    const equivalent = functions.equivalentStrain(major, minor);
    let damage = committed[own + 1];
    let byStrain = 0;
    let byShear = 0;
    if (equivalent > this.threshold && equivalent >= committed[own]) {
      trial[own] = equivalent;
      if (functions.ofPlane(major, minor) >= damage) {
        trial[own + 1] = damage = functions.damage;
        const byRadius = (functions.byMajor - functions.byMinor) / radius;
        byStrain = (functions.byMajor + functions.byMinor) * mean + byRadius * spread * spread * strain;
        byShear = (byRadius * shear) / 4;
      }
    }
    out.secant = (1 - damage) * E;
    out.stress = out.secant * strain;
    out.tangent = out.secant - E * strain * byStrain;
    out.byShear = -E * strain * byShear;
  }

  damage(state: Float64Array, at: number, side: Side): number {
    return state[at + 1 + (side === 'tension' ? 0 : this.compression)];
  }

  storedEnergy(strain: number, stress: number): number {
    return (stress * strain) / 2;
  }

  /** Copies the state, and returns where the history of this strain's sign is. */
  private carry(strain: number, committed: Float64Array, trial: Float64Array, at: number): number {
    const other = at + this.compression;
    trial[at] = committed[at];
    trial[at + 1] = committed[at + 1];
    trial[other] = committed[other];
    trial[other + 1] = committed[other + 1];
    return strain >= 0 ? at : other;
  }
}
