import type { SlabStatus } from './results';
import type { Chapter } from './working';

/** Characteristic forces at the stations of a beam, in kN and kN·m. Sagging is positive, and shear is dM/ds. */
export interface BeamDiagram {
  moment: number[];
  shear: number[];
  torsion: number[];
  /** Elastic and uncracked, positive downwards, m. */
  deflection: number[];
}

/** What any floor method says of one beam. */
export interface BeamForces {
  id: string;
  /** Distances along the beam's path, in order. One is repeated where a force jumps. */
  stations: number[];
  permanent: BeamDiagram;
  /** Parts of the live load that may act independently; their sum is all of it. Just one where no patterns are needed. */
  live: BeamDiagram[];
}

export interface BeamResult {
  id: string;
  status: SlabStatus;
  working: Chapter[];
}
