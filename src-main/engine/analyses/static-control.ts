import { addScaled, dotProduct, norm } from '../linalg/vectors';
import type { Integrator, Loading, PathState, Stiffness, Structure } from './structure';

/** The target of a step is the load factor. */
export class LoadControl implements Integrator {
  protected readonly structure: Structure;
  protected readonly loading: Loading;

  constructor(structure: Structure, loading: Loading) {
    this.structure = structure;
    this.loading = loading;
  }

  position(state: PathState): number {
    return state.factor;
  }

  begin(state: PathState, target: number): void {
    state.unknowns[this.structure.size] = target;
  }

  unbalance({ forces, factor }: PathState, residual: Float64Array): number {
    const { held, growing } = this.loading;
    let squares = 0;
    for (let i = 0; i < residual.length; i++) {
      const load = held[i] + factor * growing[i];
      residual[i] = load - forces[i];
      squares += load * load;
    }
    return Math.sqrt(squares);
  }

  factorize(stiffness: Stiffness): boolean {
    return this.structure.factorize(stiffness);
  }

  correct(_state: PathState, residual: Float64Array, change: Float64Array): void {
    change.set(this.structure.solve(residual));
    change[residual.length] = 0;
  }
}

/** The load factor is an unknown, found from one more condition. */
abstract class IndirectControl extends LoadControl {
  protected target = 0;
  private byFactor?: Float64Array;

  override begin(_state: PathState, target: number): void {
    this.target = target;
  }

  override factorize(stiffness: Stiffness): boolean {
    this.byFactor = undefined;
    return super.factorize(stiffness);
  }

  override correct(state: PathState, residual: Float64Array, change: Float64Array): void {
    super.correct(state, residual, change);
    this.byFactor ??= this.structure.solve(this.loading.growing).slice();
    const factor = this.factorChange(state, change, this.byFactor);
    addScaled(change, factor, this.byFactor);
    change[residual.length] = factor;
  }

  protected abstract factorChange(state: PathState, change: Float64Array, byFactor: Float64Array): number;
}

/**
 * The target is one displacement or, given weights, a weighted sum of all (Batoz and Dhatt, 1979). With the
 * growing loads as weights it is their work, which rises under any mechanism.
 */
export class DisplacementControl extends IndirectControl {
  private readonly measure: (vector: Float64Array) => number;

  constructor(structure: Structure, loading: Loading, control: number | Float64Array) {
    super(structure, loading);
    this.measure = (vector) => (typeof control === 'number' ? vector[control] : dotProduct(control, vector));
  }

  override position(state: PathState): number {
    return this.measure(state.displacements);
  }

  protected factorChange(state: PathState, change: Float64Array, byFactor: Float64Array): number {
    return (this.target - this.position(state) - this.measure(change)) / this.measure(byFactor);
  }
}

/** The target is the length travelled in the space of displacements (Crisfield's cylinder, 1981). */
export class ArcLengthControl extends IndirectControl {
  private travelled = 0;
  private lastStep?: Float64Array;

  override position(): number {
    return this.travelled;
  }

  accept(state: PathState): void {
    this.travelled = this.target;
    this.lastStep = stepOf(state);
  }

  protected factorChange(state: PathState, change: Float64Array, byFactor: Float64Array): number {
    const step = stepOf(state);
    const heading = norm(step) > 0 ? step : (this.lastStep ?? byFactor);
    const sign = dotProduct(heading, byFactor) < 0 ? -1 : 1;
    const reached = step.map((value, i) => value + change[i]);
    const [a, b] = [dotProduct(byFactor, byFactor), dotProduct(byFactor, reached)];
    const c = dotProduct(reached, reached) - (this.target - this.travelled) ** 2;
    // Where the line misses the cylinder, its nearest point serves for this iteration.
    return (-b + sign * Math.sqrt(Math.max(0, b * b - a * c))) / a;
  }
}

const stepOf = ({ displacements, committed }: PathState): Float64Array =>
  displacements.map((value, i) => value - committed[i]);
