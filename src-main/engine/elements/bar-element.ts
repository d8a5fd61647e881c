import type { HingeState } from '../../model/frames/frame-results';
import type { Stiffness } from '../analyses/structure';
import type { Station } from './bar-behaviour';
import type { BarPlacement } from './bar-placement';

/** The histories of a whole structure. */
export interface Histories {
  committed: Float64Array;
  trial: Float64Array;
}

export interface BarReport {
  /** What the nodes apply to the bar, on its local freedoms, without the loads on its span. */
  forces: number[];
  rotations: [number, number];
  stations: Station[];
  hinges?: [HingeState, HingeState];
}

/** A bar in a structure. */
export interface BarElement {
  readonly placement: BarPlacement;
  readonly stateSize: number;
  /** The nodal moments that stand for the loads on its span; only a bar that must know them has it. */
  readonly spanMoments?: Float64Array;
  /** Adds its resisting forces. Both vectors run over every freedom, free or not. */
  trial(displacements: Float64Array, forces: Float64Array, histories: Histories, at: number): void;
  /** Writes the symmetric part of the last trial's stiffness, at least on and below the diagonal. */
  stiffness(kind: Stiffness, matrix: Float64Array): void;
  /** Of the last trial, which must have been committed. */
  report(state: Float64Array, at: number): BarReport;
}
