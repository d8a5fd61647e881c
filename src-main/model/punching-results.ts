import type { Point } from './geometry/vector';
import type { BarType, SlabStatus } from './results';
import { text, type Text } from './text';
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

/** What the slabs hand to a wall at one of its points. Characteristic, in kN. */
export interface WallReaction {
  at: Point;
  permanent: number;
  /** The same parts at every point. */
  live: number[];
}

export type PunchingPosition = 'interior' | 'edge' | 'corner' | 'wall-end' | 'wall-corner';

export const POSITION_NAMES: Record<PunchingPosition, Text> = {
  interior: text('Interior', 'Interno'),
  edge: text('Edge', 'De borda'),
  corner: text('Corner', 'De canto'),
  'wall-end': text('Wall end', 'Ponta de parede'),
  'wall-corner': text('Wall corner', 'Canto de parede'),
};

/** Studs or one-leg stirrups, on rings parallel to a column or a capital. */
export interface PunchingLinks {
  kind: 'studs' | 'stirrups';
  type: BarType;
  /** Overall, between the covers. */
  height: number;
  /** The thickness of the concrete that holds them. */
  h: number;
  around: 'support' | 'capital';
  /** From the face to the first ring. */
  first: number;
  spacing: number;
  rings: number;
  /** The largest allowed between neighbours on a ring. */
  widestGap: number;
  /** Where each stands, one list for each radial line, from the inside out. */
  lines: Point[][];
}

export interface PunchingResult {
  /** Of the column or wall. A wall has one result for each end or corner inside a slab. */
  id: string;
  at: Point;
  position: PunchingPosition;
  status: SlabStatus;
  /** Design value. */
  force: number;
  d: number;
  /** The largest τSd/τRd of all contours, links included. Absent if it could not be checked. */
  ratio?: number;
  /** The largest τSd/τRd1 on C′: above 1, links are needed. */
  plainRatio?: number;
  /** The parts of each critical contour that count. */
  contours: { name: string; paths: Point[][] }[];
  links: PunchingLinks[];
  working: Chapter[];
}
