import { maxBy, range } from '../../model/lists';
import { LawResponse, type Side, type UniaxialLaw } from './law';

/** One point of a material, driven along a strain path. */
export class MaterialPoint {
  readonly law: UniaxialLaw;
  readonly response = new LawResponse();
  readonly state: Float64Array;
  strain = 0;
  /** The work done on a unit of volume. */
  work = 0;

  constructor(law: UniaxialLaw) {
    this.law = law;
    this.state = new Float64Array(law.stateSize);
    this.response.stress = 0;
  }

  /** In equal committed steps; returns the stress at the end. */
  moveTo(target: number, steps = 1, visit?: () => void): number {
    const [start, trial] = [this.strain, this.state.slice()];
    for (let step = 1; step <= steps; step++) {
      const [strain, before] = [start + ((target - start) * step) / steps, this.response.stress];
      this.law.respond(strain, this.state, trial, 0, this.response);
      this.state.set(trial);
      this.work += ((before + this.response.stress) * (strain - this.strain)) / 2;
      this.strain = strain;
      visit?.();
    }
    return this.response.stress;
  }
}

/** The stress of a first loading. */
export const envelopeStress = (law: UniaxialLaw, strain: number): number =>
  new MaterialPoint(law).moveTo(strain, law.stateSize > 4 ? 40 : 1);

/** The strength that a law's parameters imply, with its sign. It is searched for up to a strain of 2 %. */
export function peakOf(law: UniaxialLaw, side: Side): { strain: number; stress: number } {
  const sign = side === 'tension' ? 1 : -1;
  let [low, high, best] = [Math.log(1e-6), Math.log(0.02), 0];
  for (const count of [200, 20, 20, 20]) {
    const step = (high - low) / count;
    const places = range(count + 1).map((i) => low + i * step);
    best = maxBy(places, (place) => sign * envelopeStress(law, sign * Math.exp(place))) ?? low;
    [low, high] = [Math.max(low, best - step), Math.min(high, best + step)];
  }
  const strain = sign * Math.exp(best);
  return { strain, stress: envelopeStress(law, strain) };
}
