import type { HingeState } from '../../model/frames/frame-results';
import type { HingeOptions, HingeSide } from '../../model/frames/sections';
import type { Rigidities } from './bar-behaviour';
import { type HingeConstants, hingeConstants } from './hinge-constants';
import { LumpedBar } from './lumped-bar';

/** After the effective moments: the plastic rotations, then each end's damage under each sign of its moment. */
const [PLASTIC, DAMAGE] = [2, 4];

/**
 * Flórez-López's bar: hinges with damage and kinematic hardening. Each sign of moment has its own damage and
 * constants, so cracks close. Its unknowns are the effective moments M/(1 − d), which rise through the peak.
 */
export class HingeBar extends LumpedBar {
  readonly stateSize = 8;
  /** For each end, under a counter-clockwise moment and under a clockwise one. */
  private readonly sides: HingeConstants[];
  private readonly options: HingeOptions;

  constructor(intact: Rigidities, sagging: HingeSide, hogging: HingeSide, options: HingeOptions) {
    super(intact, Math.min(sagging.Mu, hogging.Mu));
    const [sag, hog] = [sagging, hogging].map((side) =>
      hingeConstants(side, (4 * intact.EI) / intact.length, options),
    );
    this.sides = [hog, sag, sag, hog];
    this.options = options;
  }

  hinges(state: Float64Array, at: number): [HingeState, HingeState] {
    const hinge = (end: number): HingeState => ({
      damage: this.largestDamage(state, at, end),
      plasticRotation: state[at + PLASTIC + end],
    });
    return [hinge(0), hinge(1)];
  }

  protected follow(
    first: number,
    second: number,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
  ): void {
    const { moments, rotations, sides } = this;
    for (let i = at + DAMAGE; i < at + this.stateSize; i++) trial[i] = committed[i];
    for (let end = 0; end < 2; end++) {
      const effective = end === 0 ? first : second;
      const side = 2 * end + (effective >= 0 ? 0 : 1);
      const damage = Math.max(committed[at + DAMAGE + side], sides[side].damageAt(Math.abs(effective)));
      const drive = (4 - damage) * effective;
      const least = (drive - 4 * sides[2 * end].My) / sides[2 * end].c;
      const most = (drive + 4 * sides[2 * end + 1].My) / sides[2 * end + 1].c;
      trial[at + DAMAGE + side] = damage;
      trial[at + PLASTIC + end] = this.options.plastic
        ? Math.min(Math.max(committed[at + PLASTIC + end], least), most)
        : 0;
      moments[end] = (1 - damage) * effective;
      rotations[end] = drive;
    }
    const flexibility = this.intact.length / (12 * this.intact.EI * this.matrixFactor(trial, at));
    for (let end = 0; end < 2; end++)
      rotations[end] = trial[at + PLASTIC + end] + flexibility * (rotations[end] - 2 * moments[1 - end]);
  }

  protected soften(matrix: Float64Array, state: Float64Array, at: number): void {
    const [first, second] = [0, 1].map((end) => {
      const damage = state[at + DAMAGE + 2 * end + (this.moments[end] >= 0 ? 0 : 1)];
      return (damage * this.intact.length) / ((1 - damage) * 4 * this.intact.EI);
    });
    this.addEndFlexibility(matrix, first, second, this.matrixFactor(state, at));
  }

  /** Álvares's matrix is that of Flórez-López times 1 − di·dj/4. */
  private matrixFactor(state: Float64Array, at: number): number {
    if (this.options.matrix !== 'alvares') return 1;
    return 1 - (this.largestDamage(state, at, 0) * this.largestDamage(state, at, 1)) / 4;
  }

  private largestDamage(state: Float64Array, at: number, end: number): number {
    return Math.max(state[at + DAMAGE + 2 * end], state[at + DAMAGE + 2 * end + 1]);
  }
}
