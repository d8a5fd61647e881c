import type { HingeState } from '../../model/frames/frame-results';
import type { SectionStrain } from '../sections/section';

/** A bar without its rigid motion: stretch, end rotations from the chord, and the mode of linear axial strain. */
export const BASIC = 4;

/** The forces that match the basic deformations, and their matrices, row by row. */
export class BasicResponse {
  readonly forces = new Float64Array(BASIC);
  readonly tangent = new Float64Array(BASIC * BASIC);
  readonly secant = new Float64Array(BASIC * BASIC);
}

/** A section of a bar, as results need it. */
export interface Station {
  /** From 0 to 1. */
  at: number;
  weight: number;
  strain: SectionStrain;
  /** Where its history starts. */
  state: number;
}

/** The intact bar. `GA` has the shear factor, and is Infinity under Bernoulli's theory. */
export interface Rigidities {
  length: number;
  EA: number;
  EI: number;
  GA: number;
}

/** g = 6·EI/(k·G·A·L²) */
export const shearRatio = ({ length, EI, GA }: Rigidities): number => (6 * EI) / (GA * length * length);

/** How a bar resists its basic deformations. Its history is `stateSize` numbers from `at`, zero when new. */
export interface BarBehaviour {
  readonly stateSize: number;
  /** Its ends yield, so they must feel the fixed-end moments of the loads on its span. */
  readonly lumped?: boolean;
  respond(
    deformations: Float64Array,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: BasicResponse,
  ): void;
  stations(deformations: Float64Array, state: Float64Array, at: number): Station[];
  hinges?(state: Float64Array, at: number): [HingeState, HingeState];
}

/** Writes the matrix of an elastic Timoshenko bar. */
export function setElasticMatrix(rigidities: Rigidities, matrix: Float64Array): void {
  const { length, EA, EI } = rigidities;
  const g = shearRatio(rigidities);
  const scale = (2 * EI) / (length * (1 + 2 * g));
  matrix[0] = EA / length;
  matrix[5] = matrix[10] = scale * (2 + g);
  matrix[6] = matrix[9] = scale * (1 - g);
}
