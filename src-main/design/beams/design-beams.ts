import type { BeamForces, BeamResult } from '../../model/beam-results';
import type { CriteriaOverrides } from '../../model/criteria';
import type { Diagnostic } from '../../model/diagnostic';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { SlabResult } from '../../model/results';

export interface BeamsInput {
  plan: FloorPlan;
  forces: BeamForces[];
  slabs: SlabResult[];
  /** The criteria of the project and the floor. */
  inherited: CriteriaOverrides[];
  /** The first steel position that the slabs left free. */
  firstPosition: number;
}

export const designBeams: (input: BeamsInput) => { beams: BeamResult[]; diagnostics: Diagnostic[] } = () => ({
  beams: [],
  diagnostics: [],
});
