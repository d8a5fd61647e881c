import { Locator, valueAt } from '../engine/mesh/locator';
import { range } from '../model/lists';
import { designed } from './floors';

/** Of the default concrete, C25. */
export const ECS = 24_150_000;
export const rigidity = (h) => (ECS * h ** 3) / (12 * 0.96);

/** One floor by finite elements, unless `analysis` names the grillage. */
export const meshed = (floor, analysis = {}, criteria = {}) =>
  designed(floor, { ...criteria, analysis: { method: 'plate', ...analysis } });

export const meshOf = ({ points, triangles }) => ({
  points: Float64Array.from(points),
  triangles: Int32Array.from(triangles),
});

/** Reads the fields of a slab's map at any point of the plan. */
export function reader(map) {
  const locator = new Locator(meshOf(map));
  return (field, point) => valueAt(locator.nearest(point), field);
}

export const regularPolygon = (sides, radius) =>
  range(sides).map((side) =>
    [Math.cos, Math.sin].map((ratio) => radius * ratio((2 * Math.PI * side) / sides)),
  );

/** A slab with a wall all around it. */
export const walled = (outline, support, slab = {}) => ({
  walls: [{ id: 'A1', path: [...outline, outline[0]], support }],
  slabs: [{ id: 'L1', outline, h: 0.1, loads: { g: 1, q: 1.5 }, ...slab }],
});

/** One slab straight on a grid of square columns, flush with the outer ones. */
export function flatSlab(xs, ys, slab = {}, column = {}) {
  const [x0, y0, x1, y1] = [xs[0] - 0.2, ys[0] - 0.2, xs.at(-1) + 0.2, ys.at(-1) + 0.2];
  const outline = [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
  return {
    columns: ys
      .flatMap((y) => xs.map((x) => [x, y]))
      .map((at, index) => ({ id: `P${index + 1}`, at, b: 0.4, h: 0.4, ...column })),
    slabs: [{ id: 'L1', outline, h: 0.2, loads: { g: 1, q: 2 }, ...slab }],
  };
}
