import type { HingeState } from '../../model/frames/frame-results';
import { rootFrom } from '../linalg/roots';
import {
  type BarBehaviour,
  type BasicResponse,
  type Rigidities,
  setElasticMatrix,
  type Station,
} from './bar-behaviour';

const MOST_SWEEPS = 60;

/**
 * An elastic bar whose ends are inelastic. Given one moment at each end, a subclass finds its state explicitly;
 * this class finds the two moments that give the wanted rotations. They are the first two numbers of the state.
 */
export abstract class LumpedBar implements BarBehaviour {
  abstract readonly stateSize: number;
  readonly lumped = true;
  protected readonly intact: Rigidities;
  /** What `follow` leaves, counter-clockwise at both ends. */
  protected readonly moments = new Float64Array(2);
  protected readonly rotations = new Float64Array(2);
  private readonly scale: number;

  /** `scale` is the size of the moments that matter. */
  constructor(intact: Rigidities, scale: number) {
    this.intact = intact;
    this.scale = scale;
  }

  respond(
    v: Float64Array,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: BasicResponse,
  ): void {
    const { moments, rotations, intact, scale } = this;
    const unknowns = [committed[at], committed[at + 1]];

    const excess = (end: number, value: number): number => {
      unknowns[end] = value;
      this.follow(unknowns[0], unknowns[1], committed, trial, at);
      return rotations[end] + (moments[0] + moments[1]) / (intact.GA * intact.length) - v[1 + end];
    };
    // From the elastic guess, an end that is just short of cracking is not swept over it.
    setElasticMatrix(intact, out.secant);
    const [near, far] = [0, 1].map((end) => excess(end, unknowns[end]));
    unknowns[0] -= out.secant[5] * near + out.secant[6] * far;
    unknowns[1] -= out.secant[9] * near + out.secant[10] * far;
    if (!this.balance(unknowns, excess)) return void out.forces.fill(NaN, 0, 3);

    const base = [excess(0, unknowns[0]), excess(1, unknowns[1]), moments[0], moments[1]];
    const [first, second] = [0, 1].map((end) => {
      const solution = unknowns[end];
      const nudge = (solution >= committed[at + end] ? 1e-7 : -1e-7) * scale;
      unknowns[end] += nudge;
      const moved = [excess(0, unknowns[0]), excess(1, unknowns[1]), moments[0], moments[1]];
      unknowns[end] = solution;
      return moved.map((value, i) => (value - base[i]) / nudge);
    });
    const determinant = first[0] * second[1] - second[0] * first[1];
    this.follow(unknowns[0], unknowns[1], committed, trial, at);
    this.soften(out.secant, trial, at);
    out.tangent[0] = out.secant[0];
    out.forces[0] = out.secant[0] * v[0];
    for (let end = 0; end < 2; end++) {
      trial[at + end] = unknowns[end];
      out.forces[1 + end] = moments[end];
      out.tangent[5 + 4 * end] = (first[2 + end] * second[1] - second[2 + end] * first[1]) / determinant;
      out.tangent[6 + 4 * end] = (second[2 + end] * first[0] - first[2 + end] * second[0]) / determinant;
    }
  }

  /** One end at a time, by bracketing: it passes the kinks and the small snap at cracking that stall Newton. */
  private balance(unknowns: number[], excess: (end: number, value: number) => number): boolean {
    const { intact, scale } = this;
    const misfit = (end: number): number =>
      (Math.abs(excess(end, unknowns[end])) * 3 * intact.EI) / intact.length;
    const isSettled = (end: number, step: number): boolean =>
      step <= 1e-11 * (scale + Math.abs(unknowns[end]));
    const settle = (end: number): boolean => {
      const step = misfit(end);
      if (isSettled(end, step)) return true;
      unknowns[end] = rootFrom((x) => excess(end, x), unknowns[end], Math.min(step, scale), 1e-15);
      return false;
    };
    for (let sweep = 0, settled = 0; sweep < MOST_SWEEPS; sweep++) {
      settled = settle(sweep % 2) ? settled + 1 : 0;
      if (settled === 2) return true;
      if (Number.isNaN(unknowns[sweep % 2])) return false;
    }
    // An end that snaps can send the sweeps round in a circle. With the other end following it, it has a root.
    const start = [...unknowns];
    return [0, 1].some((end) => {
      [unknowns[0], unknowns[1]] = start;
      const followed = (x: number): number => {
        unknowns[end] = x;
        settle(1 - end);
        return excess(end, x);
      };
      followed(rootFrom(followed, unknowns[end], 1e-3 * scale, 1e-15));
      return [0, 1].every((each) => isSettled(each, misfit(each) / 100));
    });
  }

  stations(): Station[] {
    return [];
  }

  abstract hinges(state: Float64Array, at: number): [HingeState, HingeState];

  /** Writes the trial state, `moments`, and `rotations` without shear. */
  protected abstract follow(
    first: number,
    second: number,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void;

  /** Turns the elastic matrix into that of unloading. */
  protected abstract soften(matrix: Float64Array, state: Float64Array, at: number): void;

  /** Replaces the bending terms of `matrix` with those of the bar in series with a spring at each end. */
  protected addEndFlexibility(matrix: Float64Array, first: number, second: number, factor = 1): void {
    const determinant = matrix[5] * matrix[10] - matrix[6] * matrix[9];
    const [f11, f12, f22] = [
      matrix[10] / determinant + first,
      -matrix[6] / determinant,
      matrix[5] / determinant + second,
    ];
    const scale = factor / (f11 * f22 - f12 * f12);
    matrix[5] = scale * f22;
    matrix[6] = matrix[9] = -scale * f12;
    matrix[10] = scale * f11;
  }
}
