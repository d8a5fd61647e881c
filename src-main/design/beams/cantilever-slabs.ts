import { centroidOf, signedArea, type Ring } from '../../model/geometry/polygon';
import { along, beside, lengthOf, middleOf, type Point } from '../../model/geometry/vector';
import { maxBy, sum } from '../../model/lists';
import type { FloorPlan, SlabShape } from '../../model/plan/floor-plan';
import { slabEdges } from '../../model/plan/slab-edges';
import type { Load } from '../../model/project';
import { loadedRegion } from '../slabs/local-loads';

/** What holds a cantilever lies within this of one line, the sides of columns included. */
const ROOT_WIDTH = 0.4;

/** Of a slab that is held along one line only: the mean moment that statics asks of each metre of that line. */
export function rootMoment(plan: FloorPlan, shape: SlabShape, selfWeight: number): Load | undefined {
  const held = slabEdges(plan, shape).flatMap(({ stretches }) => stretches.filter(({ support }) => support));
  const root = maxBy(held, lengthOf);
  const ends = held.flatMap(({ from, to }) => [from, to]);
  if (!root || ends.some((end) => Math.abs(beside(root, end)) > ROOT_WIDTH)) return undefined;

  const { loads, lineLoads, pointLoads, areaLoads } = shape.slab;
  type Part = [load: Load, size: number, at: Point];
  const over =
    (load: Load) =>
    (ring: Ring): Part => [load, signedArea(ring), centroidOf(ring)];
  const parts = [
    ...shape.region.map(over({ g: loads.g + selfWeight, q: loads.q })),
    ...areaLoads.flatMap((load) => loadedRegion(shape.region, load).map(over(load))),
    ...lineLoads.map((line): Part => [line, lengthOf(line), middleOf(line)]),
    ...pointLoads.map((load): Part => [load, 1, load.at]),
  ];
  const places = ends.map((end) => along(root, end));
  const length = Math.max(...places) - Math.min(...places);
  const momentOf = (kind: keyof Load): number =>
    Math.abs(sum(parts, ([load, size, at]) => load[kind] * size * beside(root, at))) / length;
  return { g: momentOf('g'), q: momentOf('q') };
}
