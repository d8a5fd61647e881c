import { closeGaps, intersection } from '../geometry/boolean';
import { distanceToRegion, mapRegion, regionBox, type Region, type Ring } from '../geometry/polygon';
import { heading, toLocal } from '../geometry/vector';
import type { Column } from '../project';
import { DEGREE, tidy } from '../units';
import type { FloorPlan } from './floor-plan';
import { columnShape, NEAR, type ColumnShape } from './members';

type Capital = NonNullable<Column['capital']>;

const USUAL_SLAB = 0.2;

/** The whole rectangle of a column's capital, which may reach beyond the slab. */
export function capitalRing({ column }: ColumnShape): Ring | undefined {
  return column.capital && columnShape({ ...column, ...column.capital, outline: undefined }).ring;
}

/** The capitals of a floor, each as far as the floor goes. */
export function builtCapitals(plan: FloorPlan): { capital: Capital; region: Region }[] {
  const heads = plan.bearing.flatMap((shape) => {
    const [ring, { capital }] = [capitalRing(shape), shape.column];
    return ring && capital ? [{ ring, capital }] : [];
  });
  const floor =
    heads.length > 0 ? closeGaps([...plan.supports, ...plan.slabs.flatMap(({ region }) => region)]) : [];
  return heads
    .map(({ ring, capital }) => ({ capital, region: intersection([ring], floor) }))
    .filter(({ region }) => region.length > 0);
}

/** A first guess: half as deep again as the slab, and wide enough to hold the inner critical contour. */
export function usualCapital({ slabs }: FloorPlan, { column, ring }: ColumnShape): Capital {
  const around = slabs.filter(({ region }) => ring.some((corner) => distanceToRegion(region, corner) < NEAR));
  const roundedUp = (length: number, step: number): number => tidy(Math.ceil(length / step - 1e-6) * step);
  const depth = roundedUp(1.5 * (Math.max(0, ...around.map(({ slab }) => slab.h ?? 0)) || USUAL_SLAB), 0.05);
  const frame = { origin: column.at, axis: heading(column.angle * DEGREE) };
  const { min, max } = regionBox(mapRegion([ring], (point) => toLocal(frame, point)));
  const [b, h] = [0, 1].map((axis) =>
    Math.min(20, roundedUp(2 * Math.max(-min[axis], max[axis]) + 4 * depth, 0.1)),
  );
  return { b, h, depth };
}
