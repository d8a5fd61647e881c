import type { FloorAnalysis } from '../../model/analysis-results';
import type { BeamForces } from '../../model/beam-results';
import type { Diagnostic } from '../../model/diagnostic';
import type { Load } from '../../model/project';
import type { PunchingResult } from '../../model/punching-results';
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

/** What a method makes of a floor, short of designing its beams. */
export interface MethodDesign extends SlabsDesign {
  /** By the name of the column or wall. */
  reactions: Map<string, Load>;
  /** Beams that nothing holds up. Their loads reach no column. */
  looseBeams: string[];
  forces: BeamForces[];
  punching: PunchingResult[];
  analysis?: FloorAnalysis;
  working: Chapter[];
  diagnostics: Diagnostic[];
}
