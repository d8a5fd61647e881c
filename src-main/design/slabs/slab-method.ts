import type { Diagnostic } from '../../model/diagnostic';
import type { SlabDesign } from '../../model/results';
import type { Chapter } from '../../model/working';
import type { SupportLoad } from '../support-loads';
import type { LaidGroup } from './layout/bar-groups';
import type { SlabContext } from './slab-context';

/** What a method makes of one slab. */
export interface SlabOutcome {
  slab: SlabContext;
  h: number;
  /** Absent when the method refuses the slab. */
  design?: Omit<SlabDesign, 'reactions'>;
  working: Chapter[];
  /** A refusal, or the reservations that make the design approximate. */
  diagnostics: Diagnostic[];
  loads: SupportLoad[];
}

export interface SlabsDesign {
  outcomes: SlabOutcome[];
  bars: LaidGroup[];
}
