import { resolveCriteria, type Criteria, type CriteriaOverrides } from '../../model/criteria';
import { areaOf } from '../../model/geometry/polygon';
import { directionOf, dot, leftOf, rightOf, type Point, type Segment } from '../../model/geometry/vector';
import { maxBy, present } from '../../model/lists';
import type { FloorPlan, SlabShape } from '../../model/plan/floor-plan';
import { slabEdges, type SlabEdge } from '../../model/plan/slab-edges';
import { slabRectangle, type SlabRectangle } from '../../model/plan/slab-rectangle';
import { SIDES, type Side } from '../../model/project';
import { coversOf, type Covers } from '../../nbr6118/durability';
import { concreteOf, type Concrete } from '../../nbr6118/materials';

/** What every method knows of a slab before analysing it. */
export interface SlabContext extends SlabShape {
  id: string;
  area: number;
  criteria: Criteria;
  concrete: Concrete;
  covers: Covers;
  rectangle: SlabRectangle;
  edges: SlabEdge[];
}

/** `inherited` are the criteria of the project and the floor. */
export function slabContext(plan: FloorPlan, shape: SlabShape, inherited: CriteriaOverrides[]): SlabContext {
  const criteria = resolveCriteria(...inherited, shape.slab.criteria);
  return {
    ...shape,
    id: shape.slab.id,
    area: areaOf(shape.region),
    criteria,
    concrete: concreteOf(criteria),
    covers: coversOf(criteria.durability),
    rectangle: slabRectangle(shape),
    edges: slabEdges(plan, shape),
  };
}

export const AXES = ['x', 'y'] as const;
export type Axis = (typeof AXES)[number];
export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

/** The sides that the bars of each direction end at. */
export const ENDS: Record<Axis, [Side, Side]> = { x: ['left', 'right'], y: ['bottom', 'top'] };
export const axisAcross = (side: Side): Axis => (ENDS.x.includes(side) ? 'x' : 'y');
export const spanOf = ({ lx, ly }: SlabRectangle, axis: Axis): number => (axis === 'x' ? lx : ly);
export const shortSpan = ({ lx, ly }: SlabRectangle): number => Math.min(lx, ly);

/** The cosine between an edge's outward normal and a side's, or zero if it faces away. */
export function facing(edge: Segment, side: Side, { axis }: SlabRectangle): number {
  const normal: Point = axisAcross(side) === 'x' ? axis : leftOf(axis);
  const sign = side === 'right' || side === 'top' ? 1 : -1;
  return Math.max(0, sign * dot(rightOf(directionOf(edge)), normal));
}

export function sideOf(edge: Segment, rectangle: SlabRectangle): Side {
  // Rounded, so that an edge at exactly 45° falls on the same side however the plan is turned.
  return present(maxBy(SIDES, (side) => Math.round(facing(edge, side, rectangle) * 1e6)));
}
