import type { GroupMark } from '@main/drawing/plans/steel-plan';
import { contains, type Ring } from '@main/model/geometry/polygon';
import {
  directionOf,
  distanceToSegment,
  leftOf,
  move,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import { minBy } from '@main/model/lists';

export const labelAt = (marks: readonly GroupMark[], at: Point): GroupMark | undefined =>
  marks.find(({ label }) => contains([label], at));

/** The group whose label is at a point, or whose drawn bar is within `reach` of it. */
export function markAt(marks: readonly GroupMark[], at: Point, reach: number): GroupMark | undefined {
  const nearest = minBy(marks, ({ bar }) => distanceToSegment(bar, at));
  return labelAt(marks, at) ?? (nearest && distanceToSegment(nearest.bar, at) <= reach ? nearest : undefined);
}

export function barOutline(bar: Segment, width: number): Ring {
  return [bar.from, bar.to, bar.to, bar.from].map((end, corner) =>
    move(end, leftOf(directionOf(bar)), (corner < 2 ? -width : width) / 2),
  );
}
