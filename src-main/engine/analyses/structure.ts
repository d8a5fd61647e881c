/** `secant` is positive definite and slow; `tangent` is the derivative of the forces. */
export type Stiffness = 'tangent' | 'secant';

/** What the Newton loop needs of a frame, a grillage or a floor. Vectors have one term an equation. */
export interface Structure {
  readonly size: number;
  /**
   * Finds the state at these total displacements, starting from the committed one, and writes the resisting
   * forces. `at` is the load factor, or the time in a dynamic run. NaN in `forces` rejects the trial.
   */
  trial(displacements: Float64Array, forces: Float64Array, at: number): void;
  /** Makes the last trial the committed state. */
  commit(): void;
  /** Forgets every trial since the last commit. */
  revert(): void;
  /** Prepares `solve` with a stiffness of the last trial, or keeps an older factor. False if singular. */
  factorize(stiffness: Stiffness): boolean;
  /** The caller may change the vector returned; `loads` is left as it is. */
  solve(loads: Float64Array): Float64Array;
}

/** The loads on a structure are `held + factor · growing`. */
export interface Loading {
  held: Float64Array;
  growing: Float64Array;
}

/** One way to turn a step into equations: load, displacement or arc-length control, or a step in time. */
export interface Integrator {
  /** The committed value of what it controls. */
  position(state: PathState): number;
  /** Starts a step from the committed state. */
  begin(state: PathState, target: number): void;
  /** Writes the forces out of balance, and returns the size of the forces to compare them with. */
  unbalance(state: PathState, residual: Float64Array): number;
  factorize(stiffness: Stiffness): boolean;
  /** Writes the change of the unknowns that should remove `residual`. */
  correct(state: PathState, residual: Float64Array, change: Float64Array): void;
  /** The step has converged; `state.committed` is still that of the step before. */
  accept?(state: PathState): void;
}

/** Where a structure stands on its equilibrium path. */
export class PathState {
  /** The displacements, then the load factor or the time. */
  readonly unknowns: Float64Array;
  readonly committed: Float64Array;
  readonly displacements: Float64Array;
  readonly forces: Float64Array;

  constructor(size: number) {
    this.unknowns = new Float64Array(size + 1);
    this.committed = new Float64Array(size + 1);
    this.displacements = this.unknowns.subarray(0, size);
    this.forces = new Float64Array(size);
  }

  get factor(): number {
    return this.unknowns[this.forces.length];
  }

  /** Only between steps, as when new loads start to grow from zero. */
  restartFactor(value = 0): void {
    this.unknowns[this.forces.length] = this.committed[this.forces.length] = value;
  }
}
