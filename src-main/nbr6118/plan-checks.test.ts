import { expect, test } from 'vitest';
import { geometryProblems } from '../model/editing/geometry-checks';
import { parseProject } from '../model/parse-project';
import { lOutline, roundOutline } from '../model/plan/column-sections';
import { floorPlan } from '../model/plan/floor-plan';
import { box, example, gridFloor, hasShared, panel, REAL_FLOORS, realFloor } from '../testing/floors';
import { sizeProblems } from './plan-checks';

function problemsOf(floor) {
  const plan = floorPlan(parseProject({ floors: [floor] }).value.floors[0]);
  return [...geometryProblems(plan), ...sizeProblems(plan, {})];
}
const found = (floor) =>
  problemsOf(floor).map(({ element, code, severity }) => `${element} ${code} ${severity}`);
const grid = gridFloor([0, 5], [0, 4]);
const withBeam = (path, rest) => ({
  ...grid,
  slabs: [],
  beams: [...grid.beams, { id: 'V9', path, ...rest }],
});

test('a sound floor has no problems', () => {
  expect(found(grid)).toEqual([]);
  expect(problemsOf(example('house').floors[0]).filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.skipIf(!hasShared).each(REAL_FLOORS)(
  '%s, which was built, has no loose beam and no near miss',
  (name) => {
    expect(found(realFloor(name).floors[0]).filter((line) => /loose|near-miss/.test(line))).toEqual([]);
  },
);

test.each([
  [
    'a beam in the air',
    withBeam([
      [1, 1],
      [3, 1],
    ]),
    ['V9 beam-loose error'],
  ],
  [
    'a beam 1 mm short',
    withBeam([
      [2, 0],
      [2, 3.899],
    ]),
    [],
  ],
  [
    'a beam 5 cm short',
    withBeam([
      [2, 0],
      [2, 3.85],
    ]),
    ['V9 near-miss warning'],
  ],
  [
    'a beam drawn twice',
    withBeam([
      [1, 0],
      [4, 0],
    ]),
    ['V9 overlap error'],
  ],
  [
    'a beam under a slab',
    {
      ...withBeam([
        [2, 0],
        [2, 4],
      ]),
      slabs: grid.slabs,
    },
    ['L1 crossing warning'],
  ],
  [
    'an 11 cm beam',
    withBeam(
      [
        [2, 0],
        [2, 4],
      ],
      { b: 0.11 },
    ),
    ['V9 least-size warning'],
  ],
  [
    'a slab off its beam',
    gridFloor([0, 5], [0, 4], { outline: box(0, 0, 4.85, 4) }),
    ['L1 near-miss warning'],
  ],
  [
    'two slabs in one bay',
    { ...grid, slabs: [...grid.slabs, { ...grid.slabs[0], id: 'L2' }] },
    ['L2 overlap error'],
  ],
  ['a 7 cm floor slab', panel(4, 4, 'pppp', { h: 0.07 }), ['L1 least-size error']],
  ['a 9 cm slab on walls', panel(4, 4, 'pfpf', { h: 0.09 }), []],
  ['a 9 cm cantilever', panel(4, 1, 'cfff', { h: 0.09 }), ['L1 least-size error']],
  ['a 15 cm flat slab', { ...gridFloor([0, 5], [0, 4], { h: 0.15 }), beams: [] }, ['L1 least-size error']],
])('%s', (_, floor, expected) => {
  expect(found(floor)).toEqual(expected);
});

test.each([
  [{ b: 0.19, h: 0.19 }, undefined],
  [{ b: 0.14, h: 0.3 }, 'warning'],
  [{ b: 0.14, h: 0.25 }, 'error'],
  [{ b: 0.12, h: 0.6 }, 'error'],
  [{ outline: roundOutline([0, 0], 0.25) }, undefined],
  [{ outline: lOutline(0.6, 0.6, 0.12) }, 'error'],
])('column %#', (section, severity) => {
  expect(problemsOf({ columns: [{ id: 'P1', at: [0, 0], ...section }] })[0]?.severity).toBe(severity);
});

test.each([
  [[box(2, 2, 2.5, 2.5)], undefined],
  [[box(2, 2, 2.6, 2.5)], 'a tenth'],
  [[box(1.4, 2, 1.8, 2.4)], 'a quarter'],
  [[box(1.5, 2, 1.9, 2.4), box(4.1, 2, 4.5, 2.4)], 'half the short span'],
])('openings %#', (openings, cause) => {
  const [problem] = problemsOf(panel(6, 5, 'pppp', { openings }));
  expect(problem?.message.en).toEqual(cause && expect.stringContaining(cause));
});

test('a large opening is a warning only where the method does not model it', () => {
  const floor = panel(6, 5, 'pppp', { openings: [box(2, 2, 3, 3)] });
  expect(found(floor)).toEqual(['L1 large-opening info']);
  expect(found({ ...floor, criteria: { analysis: { method: 'simplified' } } })).toEqual([
    'L1 large-opening warning',
  ]);
});
