import { addScaled, dotProduct, norm } from '../linalg/vectors';
import { AndersonMixing } from './anderson';
import { type Integrator, PathState, type Stiffness, type Structure } from './structure';

/** One way to iterate a step. */
export interface Strategy {
  stiffness: Stiffness;
  iterations: number;
  /** Iterations between factorisations; 1 if absent. */
  refactorEvery?: number;
  /** How many past corrections Anderson's mixing keeps; none if absent. */
  memory?: number;
  /** How often a correction that raises the residual is halved. */
  backtracks?: number;
  /** How often a correction that overshoots the least energy is shortened; it also restarts the mixing with each factor. */
  searches?: number;
}

export interface NewtonOptions {
  tolerance: number;
  /**
   * `forces`: those out of balance over the largest applied so far. `energy`: the root of the work of the next
   * correction over the largest work of the resisting forces, which is about the error of the displacements.
   */
  measure: 'forces' | 'energy';
  /** Tried in turn, each from the committed state, before the step is cut. */
  strategies: readonly Strategy[];
  /** How often a step may be halved. */
  cuts: number;
}

export const DEFAULT_NEWTON: NewtonOptions = {
  tolerance: 1e-7,
  measure: 'forces',
  strategies: [
    { stiffness: 'tangent', iterations: 25, backtracks: 3 },
    { stiffness: 'secant', iterations: 80, memory: 8 },
    { stiffness: 'secant', iterations: 400 },
  ],
  cuts: 6,
};

export type Failure = 'singular' | 'no-convergence';

/** A residual this many times the applied forces does not come back. */
const DIVERGED = 1e8;

/** A correction has overshot when the energy rises along it at this share of the rate at which it first fell. */
const OVERSHOOT = 0.5;
const LEAST_SHORTENING = 0.15;

/** The one Newton loop. It walks a structure along its path, and commits only what has converged. */
export class Newton {
  readonly structure: Structure;
  readonly state: PathState;
  readonly counts = { iterations: 0, cuts: 0 };
  options: NewtonOptions;
  private readonly residual: Float64Array;
  private readonly change: Float64Array;
  private largestForces = 0;
  private largestWork = 0;

  constructor(structure: Structure, options: Partial<NewtonOptions> = {}) {
    this.structure = structure;
    this.options = { ...DEFAULT_NEWTON, ...options };
    this.state = new PathState(structure.size);
    this.residual = new Float64Array(structure.size);
    this.change = new Float64Array(structure.size + 1);
    this.evaluate();
  }

  /**
   * Goes to `target` of what the integrator controls, in smaller steps where it must. After a failure the
   * structure stands at the last converged state. `converged` hears of each part; it returns true to stop there.
   */
  advance(
    integrator: Integrator,
    target: number,
    converged?: () => boolean | undefined,
  ): Failure | undefined {
    const start = integrator.position(this.state);
    const smallest = 2 ** -this.options.cuts;
    // Halves of a unit add up without round-off.
    let [done, share] = [0, 1];
    while (done < 1) {
      const next = Math.min(1, done + share);
      const failure = this.step(integrator, next === 1 ? target : start + next * (target - start));
      if (failure) {
        share = (next - done) / 2;
        if (share < smallest) return failure;
        this.counts.cuts++;
        continue;
      }
      if (converged?.()) return undefined;
      done = next;
      if (done % (2 * share) === 0) share *= 2;
    }
    return undefined;
  }

  /** Takes the trial again: for a caller that changed the structure between steps, as by ageing it. */
  evaluate(): void {
    const { displacements, forces, factor } = this.state;
    this.structure.trial(displacements, forces, factor);
  }

  private step(integrator: Integrator, target: number): Failure | undefined {
    const { state, structure } = this;
    let failure: Failure | undefined;
    for (const strategy of this.options.strategies) {
      integrator.begin(state, target);
      failure = this.iterate(integrator, strategy);
      if (!failure) {
        integrator.accept?.(state);
        structure.commit();
        state.committed.set(state.unknowns);
        return undefined;
      }
      structure.revert();
      state.unknowns.set(state.committed);
      this.evaluate();
    }
    return failure;
  }

  private iterate(integrator: Integrator, strategy: Strategy): Failure | undefined {
    const { state, residual, change } = this;
    const { stiffness, iterations, refactorEvery = 1, memory, backtracks = 0, searches = 0 } = strategy;
    let mixing = memory ? new AndersonMixing(memory) : undefined;
    integrator.unbalance(state, residual);
    let previous = Infinity;
    for (let iteration = 0; iteration < iterations; iteration++) {
      this.counts.iterations++;
      if (iteration % refactorEvery === 0 && !integrator.factorize(stiffness)) return 'singular';
      if (iteration % refactorEvery === 0 && searches > 0 && memory) mixing = new AndersonMixing(memory);
      integrator.correct(state, residual, change);
      // The first correction is the step itself, not an error to learn from.
      if (iteration > 0) {
        if (this.options.measure === 'energy' && this.isSmallWork()) return undefined;
        mixing?.improve(state.unknowns, change, residual);
      }

      const descent = searches > 0 && iteration > 0 ? dotProduct(residual, change) : 0;
      let [error, forces] = [0, 0];
      for (let halving = 0; halving <= backtracks; halving++) {
        addScaled(state.unknowns, halving === 0 ? 1 : -(2 ** -halving), change);
        this.evaluate();
        forces = Math.max(integrator.unbalance(state, residual), this.largestForces);
        error = norm(residual);
        if (error < previous) break;
      }
      if (descent > 0) error = this.search(integrator, descent, searches);
      if (error <= (this.options.measure === 'forces' ? this.options.tolerance : 0) * forces) {
        this.largestForces = forces;
        return undefined;
      }
      if (!(forces > 0 ? error < DIVERGED * forces : Number.isFinite(error))) break;
      previous = error;
    }
    return 'no-convergence';
  }

  /** Goes back along the last correction, by false position on the slope of the energy. Returns the residual's size. */
  private search(integrator: Integrator, descent: number, searches: number): number {
    const { state, residual, change } = this;
    for (let [length, left] = [1, searches]; left > 0; left--) {
      const rise = -dotProduct(residual, change);
      if (!(rise > OVERSHOOT * descent)) break;
      const shorter = length * Math.max(LEAST_SHORTENING, descent / (descent + rise));
      addScaled(state.unknowns, shorter - length, change);
      length = shorter;
      this.evaluate();
      integrator.unbalance(state, residual);
    }
    return norm(residual);
  }

  private isSmallWork(): boolean {
    const work = Math.max(
      this.largestWork,
      Math.abs(dotProduct(this.state.forces, this.state.displacements)),
    );
    const isSmall = Math.abs(dotProduct(this.residual, this.change)) <= this.options.tolerance ** 2 * work;
    if (isSmall) this.largestWork = work;
    return isSmall;
  }
}
