import type { Point, Segment } from '../model/geometry/vector';
import type { Support } from '../model/plan/slab-edges';
import type { Load } from '../model/project';

/** A total force on a support, spread evenly between two points of the plan, which may be the same. */
export interface SupportLoad extends Segment, Load {
  support: Support;
  /** From the support to where the force acts, when the support takes that moment too. */
  lever?: Point;
}
