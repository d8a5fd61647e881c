import type { Method } from './criteria';
import type { Diagnostic } from './diagnostic';
import type { SlabDesign, SlabStatus } from './results';

export interface SlabFigures {
  id: string;
  status: SlabStatus;
  h: number;
  /** Absent when the method refuses the slab. */
  design?: Pick<SlabDesign, 'mx' | 'my' | 'mxNeg' | 'myNeg' | 'asx' | 'asy' | 'deflection'>;
}

/** What one method makes of a floor. */
export interface MethodFigures {
  method: Method;
  slabs: SlabFigures[];
  /** Of the slabs, kg. */
  steelMass: number;
  /** Why the method gave no result at all. */
  refusal?: Diagnostic;
}
