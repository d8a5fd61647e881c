import type { Point } from './geometry/vector';
import type { SlabStatus } from './results';
import type { Chapter } from './working';

/** Characteristic, in kN and kN·m. */
export interface ColumnAction {
  force: number;
  /** In plan axes: the force times the offset of its resultant from the column's centroid. */
  moment: Point;
}

/** What the slabs hand straight to a column, leaving out what beams bring. */
export interface ColumnForces {
  id: string;
  permanent: ColumnAction;
  /** Parts of the live load that may act independently; their sum is all of it. */
  live: ColumnAction[];
}

export interface PunchingResult {
  /** Of the column or wall. */
  id: string;
  status: SlabStatus;
  working: Chapter[];
}
