import { describe, expect, it } from 'vitest';
import { designProject } from '../../design/project-design';
import { steelPlan } from '../../drawing/plans/steel-plan';
import { distance, lengthOf } from '../../model/geometry/vector';
import { floorPlan } from '../../model/plan/floor-plan';
import { steelMass } from '../../model/steel-schedule';
import { designed, gridFloor } from '../../testing/floors';
import { withBarEdits } from '.';
import { blankEdit } from './matching';
import { floorSchedule } from '../../model/floor-schedule';

const { project } = designed(gridFloor([0, 5, 10], [0, 5]));
const design = designProject(project);
const [{ bars }] = design.floors;
const span = bars.findIndex(({ role, lowest }) => role === 'span' && lowest);
const support = bars.findIndex(({ role }) => role === 'support');

function edited(index, changes, base = design, floorChanges = {}) {
  const floor = {
    ...project.floors[0],
    ...floorChanges,
    barEdits: [{ ...blankEdit(bars[index]), ...changes }],
  };
  const { floors, diagnostics } = withBarEdits({ ...project, floors: [floor] }, base);
  const codes = diagnostics
    .filter(({ element }) => !element || element.startsWith('L'))
    .map(({ code }) => code);
  return { floor, result: floors[0], group: floors[0].bars.find(({ edit }) => edit === 0), codes };
}

it('finds that the designed bars pass their own recheck', () => {
  for (const [index, { spacing }] of bars.entries()) expect(edited(index, { spacing }).codes).toEqual([]);
});

it('lays closer bars over the same width, and counts them in the table', () => {
  const { group, result, codes } = edited(span, { spacing: 0.1 });
  expect(codes).toEqual([]);
  expect(distance(group.bars[0].from, group.bars[1].from)).toBeCloseTo(0.1, 6);
  expect(group.bars.length * 0.1).toBeGreaterThanOrEqual(bars[span].bars.length * bars[span].spacing - 1e-6);
  const added = (group.bars.length - bars[span].bars.length) * lengthOf(group.bars[0]) * group.type.mass;
  expect(steelMass(result.bars) - steelMass(bars)).toBeCloseTo(added, 6);
});

it('gives a changed bar a position of its own, and keeps the others’', () => {
  const { result, group } = edited(span, { diameter: 10 });
  const rows = floorSchedule(result).flatMap((part) => part.rows);
  expect(rows.filter(({ position }) => position === group.position)).toMatchObject([
    { count: group.bars.length, type: { diameter: 0.01 } },
  ]);
  expect(result.bars.filter((_, index) => index !== span).map(({ position }) => position)).toEqual(
    bars.toSpliced(span, 1).map(({ position }) => position),
  );
});

it('rechecks the layer above a thicker one at its smaller depth', () => {
  const inner = edited(span, { diameter: 12.5 }).result.bars.find(
    (group) => group.recheck && group.edit === undefined,
  );
  expect(inner.recheck.find(({ symbol }) => symbol === 'd').value).toBeCloseTo(
    inner.demand.d - (0.0125 - bars[span].type.diameter),
    9,
  );
});

it('lengthens thicker top bars to anchor them', () => {
  const { group, codes } = edited(support, { diameter: 12.5 });
  expect(codes).toEqual([]);
  expect(lengthOf(group.bars[0]) - lengthOf(bars[support].bars[0])).toBeGreaterThan(
    2 * 37.6 * (0.0125 - bars[support].type.diameter),
  );
});

describe('an edit that does not hold fails its slab', () => {
  it.each([
    ['steel', support, { spacing: 0.2, diameter: 6.3 }],
    ['bar-spacing', span, { diameter: 12.5, spacing: 0.3 }],
    ['bar-size', span, { diameter: 20 }],
    ['bar-length', support, { end: -0.2 }],
    ['bar-outside', support, { start: 6 }],
  ])('%s', (code, index, changes) => {
    const { result, codes } = edited(index, changes);
    expect(codes).toContain(code);
    expect(result.slabs[0].status).toBe('failed');
  });
});

describe('after the floor is designed again', () => {
  const redesigned = (changes) => [
    designProject({ ...project, floors: [{ ...project.floors[0], ...changes }] }),
    changes,
  ];
  const withSlabs = (changes) => ({
    slabs: project.floors[0].slabs.map((slab) => ({ ...slab, ...changes })),
  });
  const own = { diameter: 8, spacing: 0.15 };

  it('an edit survives, and is checked against the new moments', () => {
    expect(edited(span, own, ...redesigned(withSlabs({ loads: { g: 1, q: 2 } })))).toMatchObject({
      codes: [],
      group: { spacing: 0.15 },
    });
    expect(edited(span, own, ...redesigned(withSlabs({ loads: { g: 7, q: 2 } }))).codes).toContain('steel');
  });

  it('an edit whose group is gone is reported', () => {
    const { group, codes } = edited(span, own, ...redesigned({ slabs: project.floors[0].slabs.slice(1) }));
    expect([group, codes]).toEqual([undefined, ['bar-edit-lost']]);
  });
});

it('draws a moved label where it was put', () => {
  const { floor, result } = edited(span, { label: [1.5, 4.1] });
  const { marks } = steelPlan(floorPlan(floor), 'bottom', {
    scale: 50,
    notation: { language: 'pt', units: 'kN' },
    result,
  });
  const { label } = marks.find(({ index }) => index === span);
  expect(
    distance([(label[0][0] + label[2][0]) / 2, (label[0][1] + label[2][1]) / 2], [1.5, 4.1]),
  ).toBeLessThan(0.03);
});
