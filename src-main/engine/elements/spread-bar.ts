import type { HingeState } from '../../model/frames/frame-results';
import type { HingeOptions } from '../../model/frames/sections';
import { clamp } from '../../model/lists';
import type { Rigidities } from './bar-behaviour';
import { CLOUGH, type CloughParameters, followClough } from './clough';
import { LumpedBar } from './lumped-bar';

/** After the moments: the inelastic rotations and the zones' shares of the length, then each end's two histories. */
const [INELASTIC, ZONE, HISTORIES] = [2, 4, 6];
const LONGEST_ZONE = 0.25;

export interface SpreadOptions {
  sagging: number;
  hogging: number;
  hardening: number;
  joint?: HingeOptions['joint'];
}

/**
 * The bar of Mulas and Filippou (1990): an elastic core, end zones that spread as the moment passes yield, and
 * joint springs. A zone's curvature has the shape of the moment diagram, which gives their flexibility matrix
 * while the end moments grow in proportion, and keeps the response continuous when one end unloads.
 */
export class SpreadBar extends LumpedBar {
  readonly stateSize = HISTORIES + 4 * CLOUGH.size;
  private readonly zones: CloughParameters[];
  private readonly joints: CloughParameters[];

  constructor(intact: Rigidities, { sagging, hogging, hardening, joint }: SpreadOptions) {
    super(intact, Math.min(sagging, hogging));
    const ends = [[hogging, sagging] as const, [sagging, hogging] as const];
    this.zones = ends.map((yields) => ({ stiffness: intact.EI, hardening, yields }));
    this.joints = joint ? ends.map((yields) => ({ ...joint, yields })) : [];
  }

  hinges(state: Float64Array, at: number): [HingeState, HingeState] {
    const hinge = (end: number): HingeState => ({
      damage: 0,
      plasticRotation: state[at + INELASTIC + end] + state[this.historyOf(at, end, 1) + CLOUGH.inelastic],
      plasticLength: state[at + ZONE + end] * this.intact.length,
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
    const { moments, rotations } = this;
    const { length, EI } = this.intact;
    moments[0] = first;
    moments[1] = second;
    for (let i = at + INELASTIC; i < at + this.stateSize; i++) trial[i] = committed[i];
    for (let end = 0; end < 2; end++) this.spread(end, committed, trial, at);
    for (let end = 0; end < 2; end++) {
      rotations[end] =
        (length * (2 * moments[end] - moments[1 - end])) / (6 * EI) + trial[at + INELASTIC + end];
      const joint = this.joints.at(end);
      if (!joint) continue;
      const history = this.historyOf(at, end, 1);
      followClough(joint, moments[end], committed, trial, history);
      rotations[end] += moments[end] / joint.stiffness + trial[history + CLOUGH.inelastic];
    }
  }

  protected soften(matrix: Float64Array): void {
    const flexibility = 1 / (this.joints.at(0)?.stiffness ?? Infinity);
    this.addEndFlexibility(matrix, flexibility, flexibility);
  }

  /** Adds what one zone has yielded in this step to the inelastic rotations of both ends. */
  private spread(end: number, committed: Float64Array, trial: Float64Array, at: number): void {
    const [zone, history] = [this.zones[end], this.historyOf(at, end, 0)];
    const moment = this.moments[end];
    const [side, sign] = moment >= 0 ? [0, 1] : [1, -1];
    followClough(zone, moment, committed, trial, history);
    const change = (index: number): number => trial[history + index] - committed[history + index];
    if (change(CLOUGH.inelastic) === 0) return;

    const yielding = (sign * change(CLOUGH.excess + side) * (1 / zone.hardening - 1)) / zone.stiffness;
    // A zone that reloads is, on average, half way between its end section and the elastic core.
    const curvature = (yielding + change(CLOUGH.inelastic)) / 2;
    const ratio = clamp((sign * this.moments[1 - end]) / Math.max(sign * moment, zone.yields[side]), -1, 1);
    const beyond = Math.max(0, 1 - zone.yields[side] / (sign * moment));
    const before = committed[at + ZONE + end];
    trial[at + ZONE + end] = Math.max(before, Math.min(LONGEST_ZONE, beyond / Math.max(1 + ratio, 1e-9)));
    const xi = (before + trial[at + ZONE + end]) / 2;
    const [own, mixed, far] = [2 * (1 - (1 - xi) ** 3), xi * xi * (3 - 2 * xi), 2 * xi ** 3];
    const scale = (curvature * this.intact.length) / 6;
    trial[at + INELASTIC + end] += scale * (own - ratio * mixed);
    trial[at + INELASTIC + 1 - end] += scale * (ratio * far - mixed);
  }

  private historyOf(at: number, end: number, part: number): number {
    return at + HISTORIES + (2 * end + part) * CLOUGH.size;
  }
}
