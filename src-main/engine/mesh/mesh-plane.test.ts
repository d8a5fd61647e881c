import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contains } from '../../model/geometry/polygon';
import { distance, distanceToSegment } from '../../model/geometry/vector';
import { consecutivePairs, range, sum } from '../../model/lists';
import { expectNear } from '../../testing/expectations';
import { box } from '../../testing/floors';
import { meshPlane } from './mesh-plane';
import { edgeKey } from './planar-graph';
import { recoverAtNodes } from './recovery';
import { nextCorner, pointOf, triangleArea, triangleCentre } from './triangles';

const square = box(0, 0, 4, 4);
const closed = (ring, size) => ({ points: [...ring, ring[0]], size });
const meshOf = (lines, size = 0.5) =>
  meshPlane({
    lines: [closed(square, size), ...lines],
    areas: [{ region: [square], size, axis: [1, 0] }],
    tolerance: 0.02,
    finest: 0.1,
    labelAt: (point) => (contains([square], point) ? 0 : -1),
  });
const areasOf = (mesh) => range(mesh.labels.length).map((triangle) => triangleArea(mesh, triangle));
const sidesOf = (mesh) =>
  range(mesh.triangles.length).map((side) => [mesh.triangles[side], mesh.triangles[nextCorner(side)]]);

it('grades well-shaped triangles down to a fine outline', () => {
  const mesh = meshOf([closed(box(1.8, 1.8, 2.2, 2.2), 0.05)], 0.4);
  const lengths = sidesOf(mesh).map(([a, b]) => distance(pointOf(mesh, a), pointOf(mesh, b)));
  const shapes = areasOf(mesh).map(
    (area, triangle) =>
      (4 * Math.sqrt(3) * area) / sum(lengths.slice(3 * triangle, 3 * triangle + 3), (side) => side ** 2),
  );
  expect(Math.min(...shapes)).toBeGreaterThan(0.5);
  expect(Math.max(...lengths)).toBeLessThan(1.6 * 0.4);
  expect(Math.min(...lengths)).toBeLessThan(0.051);
});

it('covers the square and follows every line, however they cross, overlap and nearly meet', () => {
  // Coarse steps make lines coincide, and the small offsets make them miss.
  const coordinate = fc
    .tuple(fc.integer({ min: 1, max: 7 }), fc.constantFrom(0, 0, 1e-9, 0.001, -0.015, 0.021, 0.04))
    .map(([step, off]) => step / 2 + off);
  const path = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 6 });
  const property = fc.property(fc.array(path, { maxLength: 7 }), (paths) => {
    const mesh = meshOf(paths.map((points) => ({ points, size: 0.5 })));
    const areas = areasOf(mesh);
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expectNear(
      sum(areas, (area) => area),
      16,
      1e-9,
    );
    const followed = new Set(
      sidesOf(mesh)
        .filter((_, side) => mesh.onLine[side])
        .map(([a, b]) => edgeKey(a, b)),
    );
    paths.forEach((points, index) => {
      const nodes = mesh.paths[index + 1];
      expect(consecutivePairs(nodes).every(([a, b]) => followed.has(edgeKey(a, b)))).toBe(true);
      const segments = consecutivePairs([points[0], ...points]).map(([from, to]) => ({ from, to }));
      const strays = nodes.map((node) =>
        Math.min(...segments.map((segment) => distanceToSegment(segment, pointOf(mesh, node)))),
      );
      expect(Math.max(...strays)).toBeLessThan(0.1);
    });
  });
  fc.assert(property, { seed: 6118, numRuns: 60 });
});

it('recovers a parabola up to its peak at the edge', () => {
  const mesh = meshOf([], 0.25);
  const field = ([x, y]) => (4 - x) ** 2 + y;
  const samples = Float64Array.from(mesh.labels, (_, triangle) => field(triangleCentre(mesh, triangle)));
  recoverAtNodes(mesh, samples, 1).forEach((value, node) =>
    expect(Math.abs(value - field(pointOf(mesh, node)))).toBeLessThan(0.03),
  );
});
