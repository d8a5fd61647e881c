import { SparseMatrix } from '../linalg/sparse-matrix';
import { dotProduct, norm } from '../linalg/vectors';
import type { Integrator, PathState, Stiffness, Structure } from './structure';

export interface MovingStructure extends Structure {
  readonly mass: SparseMatrix;
  /** Factorises the stiffness plus `added`, which has the pattern of the mass. */
  factorize(stiffness: Stiffness, added?: SparseMatrix): boolean;
}

/**
 * Steps in time by Hilber, Hughes and Taylor (1977); with `alpha` zero it is Newmark's average acceleration.
 * The target of a step is the time.
 */
export class Newmark implements Integrator {
  readonly velocities: Float64Array;
  readonly accelerations: Float64Array;
  /** The work of the viscous forces so far. */
  viscousWork = 0;
  private readonly structure: MovingStructure;
  private readonly loadsAt: (time: number, loads: Float64Array) => void;
  private readonly alpha: number;
  private readonly beta: number;
  private readonly gamma: number;
  private damping?: SparseMatrix;
  private dt = NaN;
  /** The inertia and damping forces of a step are `atRest − added · moved`. */
  private readonly added: SparseMatrix;
  private readonly atRest: Float64Array;
  private readonly moved: Float64Array;
  private readonly loads: Float64Array;
  /** At the last step: the viscous forces, and the loads less the resisting and viscous ones. */
  private viscous: Float64Array;
  private readonly driving: Float64Array;

  constructor(structure: MovingStructure, loadsAt: Newmark['loadsAt'], alpha = 0) {
    const vector = (): Float64Array => new Float64Array(structure.size);
    [this.structure, this.loadsAt] = [structure, loadsAt];
    [this.alpha, this.beta, this.gamma] = [alpha, (1 + alpha) ** 2 / 4, 0.5 + alpha];
    [this.velocities, this.accelerations, this.atRest, this.moved] = [vector(), vector(), vector(), vector()];
    [this.loads, this.viscous, this.driving] = [vector(), vector(), vector()];
    this.added = new SparseMatrix(structure.mass.pattern);
  }

  /** From rest, with the accelerations that the loads of that instant give. */
  start(state: PathState, dt: number): void {
    this.loadsAt(state.factor, this.loads);
    this.driving.set(this.loads.map((load, i) => load - state.forces[i]));
    // A trace of stiffness stands in for the mass of the freedoms that have none.
    const scale = 1e10 / (dt * dt);
    this.added.values.set(this.structure.mass.values.map((value) => scale * value));
    if (this.structure.factorize('secant', this.added))
      this.accelerations.set(this.structure.solve(this.driving).map((value) => scale * value));
  }

  setDamping(damping: SparseMatrix): void {
    [this.damping, this.dt] = [damping, NaN];
  }

  kineticEnergy(): number {
    return dotProduct(this.velocities, this.structure.mass.multiply(this.velocities)) / 2;
  }

  position(state: PathState): number {
    return state.factor;
  }

  begin(state: PathState, time: number): void {
    const { structure, damping, velocities: v, accelerations: a, atRest, moved, alpha, beta, gamma } = this;
    const step = time - state.factor;
    if (!(Math.abs(step - this.dt) < 1e-9 * step)) this.setStep(step);
    const { dt } = this;
    state.unknowns[structure.size] = time;
    this.loadsAt(time, this.loads);
    for (let i = 0; i < v.length; i++) moved[i] = v[i] / (beta * dt) + (0.5 / beta - 1) * a[i];
    const inertia = structure.mass.multiply(moved);
    for (let i = 0; i < v.length; i++) atRest[i] = (inertia[i] + alpha * this.driving[i]) / (1 - alpha);
    if (!damping) return;
    for (let i = 0; i < v.length; i++) moved[i] = gamma * dt * moved[i] - v[i] - (1 - gamma) * dt * a[i];
    const viscous = damping.multiply(moved);
    for (let i = 0; i < v.length; i++) atRest[i] += viscous[i];
  }

  unbalance({ displacements, committed, forces }: PathState, residual: Float64Array): number {
    const { loads, atRest, moved } = this;
    for (let i = 0; i < moved.length; i++) moved[i] = displacements[i] - committed[i];
    const dynamic = norm(moved) === 0 ? moved : this.added.multiply(moved);
    for (let i = 0; i < moved.length; i++) residual[i] = loads[i] - forces[i] + atRest[i] - dynamic[i];
    return Math.max(norm(loads), norm(forces));
  }

  factorize(stiffness: Stiffness): boolean {
    return this.structure.factorize(stiffness, this.added);
  }

  correct(_state: PathState, residual: Float64Array, change: Float64Array): void {
    change.set(this.structure.solve(residual));
    change[residual.length] = 0;
  }

  accept({ forces }: PathState): void {
    const { velocities: v, accelerations: a, moved, beta, gamma, dt } = this;
    for (let i = 0; i < v.length; i++) {
      const next = (moved[i] - dt * v[i]) / (beta * dt * dt) - (0.5 / beta - 1) * a[i];
      v[i] += dt * ((1 - gamma) * a[i] + gamma * next);
      a[i] = next;
    }
    if (this.damping) {
      const before = dotProduct(this.viscous, moved);
      this.viscous = this.damping.multiply(v);
      this.viscousWork += (before + dotProduct(this.viscous, moved)) / 2;
    }
    for (let i = 0; i < v.length; i++) this.driving[i] = this.loads[i] - forces[i] - this.viscous[i];
  }

  private setStep(dt: number): void {
    const { values } = this.added;
    const [byMass, byDamping] = [1 / ((1 - this.alpha) * this.beta * dt * dt), this.gamma / (this.beta * dt)];
    for (let k = 0; k < values.length; k++)
      values[k] = byMass * this.structure.mass.values[k] + byDamping * (this.damping?.values[k] ?? 0);
    this.dt = dt;
  }
}

/** λm and λk of C = λm·M + λk·K, for given damping ratios at two frequencies in rad/s. */
export function rayleigh(
  first: number,
  second: number,
  ratio: number,
  secondRatio = ratio,
): [number, number] {
  const spread = second * second - first * first;
  if (Math.abs(spread) < 1e-6 * first * first) return [ratio * first, ratio / first];
  return [
    (2 * first * second * (ratio * second - secondRatio * first)) / spread,
    (2 * (secondRatio * second - ratio * first)) / spread,
  ];
}
