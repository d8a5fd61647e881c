import type { CriteriaOverrides } from '../../model/criteria';
import type { Diagnostic } from '../../model/diagnostic';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { ColumnForces, PunchingResult } from '../../model/punching-results';
import type { LaidGroup } from '../slabs/layout/bar-groups';
import type { SlabOutcome } from '../slabs/slab-method';

export interface PunchingInput {
  plan: FloorPlan;
  forces: ColumnForces[];
  slabs: SlabOutcome[];
  /** The flexural bars, which give each column its ρ and d. */
  bars: LaidGroup[];
  /** The criteria of the project and the floor. */
  inherited: CriteriaOverrides[];
}

/** `bars` are the integrity steel, to be added to the floor's. */
export const designPunching: (input: PunchingInput) => {
  punching: PunchingResult[];
  bars: LaidGroup[];
  diagnostics: Diagnostic[];
} = () => ({ punching: [], bars: [], diagnostics: [] });
