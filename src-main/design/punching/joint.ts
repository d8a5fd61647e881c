import type { Criteria } from '../../model/criteria';
import type { Region, Ring } from '../../model/geometry/polygon';
import type { Frame } from '../../model/geometry/vector';
import type { ColumnForces, PunchingPosition } from '../../model/punching-results';
import type { SlabContext } from '../slabs/slab-context';
import type { LaidGroup } from '../slabs/layout/bar-groups';

/** A side of the loaded area, in the joint's axes. */
export interface JointSide {
  axis: 0 | 1;
  sign: 1 | -1;
}

/** The floor near a support, in the joint's axes. */
export interface Surroundings {
  /** The weakest of the slabs that meet there. */
  slab: SlabContext;
  slabIds: string[];
  /** The least thickness that all those slabs share. */
  h: number;
  /** Slabs, beams and columns. */
  body: Region;
  /** Where a critical contour counts: slabs, less the beams, which carry their own shear. */
  plate: Region;
  /** The part of `plate` that is not solid. */
  ribbed: Region;
  openings: Ring[];
  bars: LaidGroup[];
}

/** A column, or the end or corner of a wall, under a slab. All but `frame` is in the joint's axes. */
export interface Joint extends Surroundings {
  id: string;
  /** About the centroid of the support. */
  frame: Frame;
  /** The loaded area, made convex (19.5.2.6). */
  area: Ring;
  capital?: { ring: Ring; depth: number };
  /** The sides on which a wall goes on. */
  wall?: { position: PunchingPosition; sides: JointSide[] };
  hasBeam: boolean;
  /** Turned so that their sum presses on the support. */
  actions: Omit<ColumnForces, 'id'>;
  /** The support holds the slab down, so the bottom bars are the ones in tension. */
  isLifted: boolean;
  criteria: Criteria;
}
