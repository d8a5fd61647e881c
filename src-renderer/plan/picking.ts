import { distanceToRegion, type Region } from '@main/model/geometry/polygon';
import type { Point } from '@main/model/geometry/vector';
import { minBy } from '@main/model/lists';
import type { FloorPlan } from '@main/model/plan/floor-plan';

/** The element at a point or within `reach` of it: a column before a beam, and a beam before a slab. */
export function elementAt(plan: FloorPlan, at: Point, reach: number): string | undefined {
  const layers: [string, Region][][] = [
    plan.columns.map(({ column, ring }) => [column.id, [ring]]),
    [...plan.beams, ...plan.walls].map(({ id, ring }) => [id, [ring]]),
    plan.slabs.map(({ slab, region }) => [slab.id, region]),
  ];
  for (const shapes of layers) {
    const nearest = minBy(shapes, ([, region]) => distanceToRegion(region, at));
    if (nearest && distanceToRegion(nearest[1], at) <= reach) return nearest[0];
  }
  return undefined;
}
