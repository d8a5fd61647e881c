import fc from 'fast-check';
import { expect, it } from 'vitest';
import { closeGaps } from '../model/geometry/boolean';
import { contains, distanceToOutline } from '../model/geometry/polygon';
import { between, distanceToSegment, lengthOf } from '../model/geometry/vector';
import { floorPlan } from '../model/plan/floor-plan';
import { cutLength } from '../model/steel-schedule';
import { box, designed, panel, placedFloor } from '../testing/floors';

const shapes = fc.record({
  lx: fc.integer({ min: 30, max: 60 }).map((value) => value / 10),
  ly: fc.integer({ min: 30, max: 60 }).map((value) => value / 10),
  kind: fc.constantFrom('notched', 'skew', 'pierced'),
  angle: fc.integer({ min: 0, max: 89 }),
});

function floorOf({ lx, ly, kind, angle }) {
  const outline = {
    notched: [
      [0, 0],
      [lx, 0],
      [lx, ly - 1],
      [lx - 1.2, ly - 1],
      [lx - 1.2, ly],
      [0, ly],
    ],
    skew: [
      [0, 0],
      [lx, 0],
      [lx - 1, ly],
      [0, ly - 0.5],
    ],
    pierced: box(0, 0, lx, ly),
  }[kind];
  const slab = {
    id: 'L1',
    outline,
    h: 0.14,
    loads: { g: 1, q: 2 },
    openings: kind === 'pierced' ? [box(1, 1, 1.8, 1.6)] : [],
  };
  return placedFloor({ walls: [{ id: 'A1', path: [...outline, outline[0]] }], slabs: [slab] }, angle);
}

it('keeps every bar inside its cover, and leaves no part of a slab without bottom bars both ways', () => {
  const property = fc.property(shapes, (shape) => {
    const { project, result } = designed(floorOf(shape));
    const plan = floorPlan(project.floors[0]);
    const concrete = closeGaps([...plan.supports, ...plan.slabs[0].region]);
    const points = result.bars
      .flatMap(({ bars }) => bars)
      .flatMap(({ from, to }) => [0, 0.2, 0.35, 0.5, 0.65, 0.8, 1].map((at) => between(from, to, at)));
    // Lengths are rounded to the centimetre, which may take 2 mm from the cover at an end.
    const isCovered = (point) =>
      contains(concrete, point) && distanceToOutline(concrete, point) > 0.025 - 0.002;
    expect(points.filter((point) => !isCovered(point))).toEqual([]);

    const [{ clear }] = plan.slabs;
    const inner = points.filter((point) => contains(clear, point) && distanceToOutline(clear, point) > 0.2);
    for (const lowest of [true, false]) {
      const groups = result.bars.filter(
        (group) => group.role === 'span' && group.face === 'bottom' && Boolean(group.lowest) === lowest,
      );
      const isServed = (point) =>
        groups.some(({ bars, spacing }) =>
          bars.some((bar) => distanceToSegment(bar, point) < spacing / 2 + 1e-3),
        );
      expect(inner.filter((point) => !isServed(point))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 12 });
});

it('laps bars that are longer than the stock', () => {
  const { bars } = designed(panel(3, 15)).result;
  expect(
    Math.max(...bars.flatMap((group) => group.bars.map((bar) => cutLength(bar, group.hooks)))),
  ).toBeLessThanOrEqual(1200);
  const lengthwise = bars
    .filter(({ face, role }) => face === 'bottom' && role === 'span')
    .flatMap((group) => group.bars)
    .filter((bar) => lengthOf(bar) > 3.3);
  const line = lengthwise.filter(({ from }) => Math.abs(from[0] - lengthwise[0].from[0]) < 0.01);
  expect(line).toHaveLength(2);
  // Two anchorage lengths of Ø6.3 in C25.
  expect(lengthOf(line[0]) + lengthOf(line[1]) - 15.14).toBeGreaterThan(2 * 37.7 * 0.0063);
});
