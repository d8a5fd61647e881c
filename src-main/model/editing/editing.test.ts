import { describe, expect, test } from 'vitest';
import { refusalOf } from '../../testing/expectations';
import {
  box,
  designed,
  example,
  gridFloor,
  hasShared,
  panel,
  placedFloor,
  REAL_FLOORS,
  realFloor,
} from '../../testing/floors';
import { sharesDesignInput, designInput } from '../design-input';
import { intersection } from '../geometry/boolean';
import { areaOf, normalizeRing, signedArea } from '../geometry/polygon';
import { boxOf, lengthOf } from '../geometry/vector';
import { sum } from '../lists';
import { parseProject } from '../parse-project';
import { floorPlan } from '../plan/floor-plan';
import { reflection, rotation, translation } from './affine';
import { emptyBays } from './bays';
import { columnFromOutline } from './column-from-outline';
import { gripsOf } from './grips';
import { inserted } from './insert';
import { chosenItems, itemsOf, pieceOf, without } from './items';
import { namesIn, renumbered } from './names';
import { copiedItems, transformedItems } from './transform';

const floorOf = (floor) => parseProject({ floors: [floor] }).value.floors[0];
const named = (floor, id) => itemsOf(floor).find(({ key }) => key === id).value;
const sorted = (ring) => ring.map(String).sort();
const moved = (floor, keys, shift) => transformedItems(floor, keys, translation(shift)).floor;
/** V1 to V3 run along x and V4 to V6 along y; P5 is in the middle. */
const grid = floorOf(gridFloor([0, 4, 9], [0, 3, 7]));

describe('bays', () => {
  const baysOf = (floor) => emptyBays(floorPlan(floorOf({ ...floor, slabs: [] })));

  test.each([
    [0, [0, 0]],
    [30, [153200, 7204680]],
  ])('follow the axes, turned %d°', (degrees, shift) => {
    const bays = baysOf(placedFloor(gridFloor([0, 4, 9], [0, 3, 7]), degrees, shift));
    expect(bays.map(({ length }) => length)).toEqual([4, 4, 4, 4]);
    expect(bays.map((bay) => Number(signedArea(bay).toFixed(3))).sort((a, b) => a - b)).toEqual([
      12, 15, 16, 20,
    ]);
  });

  test('close across columns that beams stop at, and ignore a stub', () => {
    const paths = [
      [
        [0.2, 0],
        [4.8, 0],
      ],
      [
        [5, 0.21],
        [5, 3.8],
      ],
      [
        [4.8, 4],
        [0.2, 4],
      ],
      [
        [0, 3.8],
        [0, 0.2],
      ],
      [
        [2, 0],
        [2, 1],
      ],
    ];
    const [bay, ...others] = baysOf({
      columns: box(0, 0, 5, 4).map((at, index) => ({ id: `P${index}`, at, b: 0.4, h: 0.4 })),
      beams: paths.map((path, index) => ({ id: `V${index}`, path })),
    });
    expect([sorted(bay), others]).toEqual([sorted(box(0, 0, 5, 4)), []]);
  });

  test('are closed by free edges, and are not offered once they have a slab', () => {
    const freeEdges = [
      [
        [9, 0],
        [10.5, 0],
      ],
      [
        [10.5, 0],
        [10.5, 3],
      ],
      [
        [10.5, 3],
        [9, 3],
      ],
    ].map(([from, to]) => ({ from, to }));
    const bays = emptyBays(floorPlan(floorOf({ ...grid, drafting: { freeEdges } })));
    expect(bays.map(sorted)).toEqual([sorted(box(9, 0, 10.5, 3))]);
  });

  test.skipIf(!hasShared).each(REAL_FLOORS)(
    'of %s cover the slabs that its author drew between beams',
    (name) => {
      const [floor] = realFloor(name).floors;
      const bays = baysOf(floor);
      const slabs = floorPlan(floor).slabs.flatMap(({ clear }) => clear);
      expect(areaOf(intersection(slabs, bays)) / areaOf(slabs)).toBeGreaterThan(0.9);
      floorOf({ slabs: bays.map((outline, index) => ({ id: `L${index}`, outline })) });
    },
  );
});

describe('what is attached', () => {
  test('a moved beam takes slab edges and the beams that end on it', () => {
    const floor = inserted(grid, [
      pieceOf('beams', {
        id: 'V',
        path: [
          [0, 1.5],
          [4, 1.5],
        ],
        lineLoads: [{ from: [1, 1.5], to: [4, 1.5], g: 5 }],
      }),
    ]).floor;
    const after = moved(floor, ['V5'], [0.5, 0]);
    expect(named(after, 'V7')).toMatchObject({
      path: [
        [0, 1.5],
        [4.5, 1.5],
      ],
      lineLoads: [{ from: [1, 1.5], to: [4.5, 1.5] }],
    });
    expect(after.slabs.map(({ outline }) => outline)).toEqual(
      gridFloor([0, 4.5, 9], [0, 3, 7]).slabs.map(({ outline }) => outline),
    );
    expect(named(after, 'V1')).toBe(named(floor, 'V1'));
  });

  test('a beam never draws back from its column, but reaches out to hold a moved one', () => {
    expect(named(moved(grid, ['V1'], [0, 0.5]), 'V4').path).toEqual([
      [0, 0],
      [0, 7],
    ]);
    expect(named(moved(grid, ['V1'], [0, -0.5]), 'V4').path).toEqual([
      [0, -0.5],
      [0, 7],
    ]);
  });

  test('a moved column bends only the beams that would lose it', () => {
    const after = moved(grid, ['P5'], [0.5, 0]);
    expect(named(after, 'V5').path).toEqual([
      [4, 0],
      [4.5, 3],
      [4, 7],
    ]);
    expect(named(after, 'V2')).toBe(named(grid, 'V2'));
    expect(named(after, 'L1').outline).toEqual([
      [0, 0],
      [4, 0],
      [4.5, 3],
      [0, 3],
    ]);
    expect(moved(grid, ['P5'], [0.03, 0]).slabs).toEqual(grid.slabs);
  });

  test('a whole line of columns with its beam gives the floor drawn that way', () => {
    expect(moved(grid, ['V6', 'P3', 'P6', 'P9'], [1, 0])).toEqual(floorOf(gridFloor([0, 4, 10], [0, 3, 7])));
  });

  test('a hole stays where it is when the start of its beam is dragged', () => {
    const floor = floorOf({
      beams: [
        {
          id: 'V1',
          path: [
            [0, 0],
            [5, 0],
          ],
          holes: [{ at: 2, depth: 0.3, diameter: 0.1 }],
        },
      ],
    });
    const [start] = gripsOf(floor, chosenItems(floor, ['V1'])[0]);
    expect(start.dragTo([-1.5, 0]).floor.beams[0].holes[0].at).toBe(3.5);
  });

  test('the grip in the middle of a beam moves it square to itself', () => {
    const grip = gripsOf(grid, chosenItems(grid, ['V5'])[0]).at(-1);
    expect(grip.dragTo([4.5, 99]).floor).toEqual(moved(grid, ['V5'], [0.5, 0]));
  });
});

describe('transforms', () => {
  const slab = {
    edges: { left: 'fixed', top: 'fixed' },
    openings: [box(1, 1, 1.3, 1.3)],
    lineLoads: [{ from: [1, 2], to: [3, 2], g: 4 }],
    pointLoads: [{ at: [3.5, 1], q: 5 }],
  };
  const floor = floorOf(panel(5, 3.5, 'pppp', slab));
  const reactions = (each) => designed(each).result.walls.map(({ g, q }) => Number((g + q).toFixed(2)));

  test.each([
    ['a quarter turn', rotation(Math.PI / 2, [1, 2])],
    ['a turn of 200°', rotation(3.49)],
    ['a mirror', reflection({ from: [7, 0], to: [7, 1] })],
    ['a skew mirror', reflection({ from: [0, 0], to: [1, 2] })],
  ])('%s leaves every wall its reaction', (_, map) => {
    expect(reactions(transformedItems(floor, namesIn(floor), map).floor)).toEqual(reactions(floor));
  });

  test('copies carry capitals, ribs and solid regions, under new names', () => {
    const ribs = { x: { spacing: 0.6, width: 0.1 } };
    const capital = { b: 1, h: 2, depth: 0.3 };
    const source = floorOf({
      columns: [{ id: 'P7', at: [1, 0], capital }],
      slabs: [{ id: 'L1', outline: box(0, 0, 5, 4), ribs, solidRegions: [box(0, 0, 1, 1)] }],
    });
    const { floor: after, keys } = copiedItems(source, ['P7', 'L1'], [rotation(Math.PI / 2)]);
    expect(keys).toEqual(['P8', 'L2']);
    expect(after.columns[1]).toMatchObject({ at: [0, 1], angle: 90, capital });
    expect(after.slabs[1]).toMatchObject({ angle: 90, ribs });
    expect(boxOf(after.slabs[1].solidRegions[0])).toEqual({ min: [-1, 0], max: [0, 1] });
  });
});

describe('loads and openings', () => {
  const wall = (from, to) => inserted(grid, [pieceOf('lineLoads', { from, to, g: 5, masonry: true })]).floor;
  const shares = ({ slabs, beams }) =>
    [...slabs, ...beams].flatMap(({ id, lineLoads }) =>
      lineLoads.map((load) => [id, lengthOf(load) * load.g]),
    );

  test('a wall is shared among what lies under it, and none of it is lost', () => {
    expect(shares(wall([1, 1], [8, 1]))).toEqual([
      ['L1', 15],
      ['L2', 20],
    ]);
    expect(shares(wall([1, 3], [8, 3]))).toEqual([['V2', 35]]);
    expect(sum(shares(wall([1, 1], [7, 6])), ([, load]) => load)).toBeCloseTo(5 * Math.hypot(6, 5), 4);
    expect(refusalOf(() => wall([8, 1], [11, 1]))[0].code).toBe('nothing-there');
  });

  test('a point load on a beam keeps its force, and an area load is cut at slab edges', () => {
    const { floor } = inserted(grid, [
      pieceOf('pointLoads', { at: [2, 3], g: 10 }),
      pieceOf('areaLoads', { outline: box(3, 1, 6, 2), q: 2 }),
    ]);
    expect(shares(floor)[0][1]).toBeCloseTo(10, 9);
    expect(
      floor.slabs.flatMap(({ areaLoads }) =>
        areaLoads.map(({ outline }) => signedArea(normalizeRing(outline))),
      ),
    ).toEqual([1, 2]);
  });

  test('a wall stays put, and whole, when the beam between two slabs moves under it', () => {
    const after = moved(wall([1, 1], [8, 1]), ['V5'], [1, 0]);
    expect(shares(after)).toEqual([
      ['L1', 15],
      ['L1', 5],
      ['L2', 15],
    ]);
  });

  test('a moved opening goes to the slab that it lands on, and can be deleted', () => {
    const first = inserted(grid, [{ kind: 'openings', value: box(1, 1, 2, 2) }]);
    const { floor, keys } = transformedItems(first.floor, first.keys, translation([5, 0]));
    expect(floor.slabs.map(({ openings }) => openings)).toEqual([[], [box(6, 1, 7, 2)], [], []]);
    expect(without(floor, keys)).toEqual(grid);
  });
});

test('renumbering reads from the top left, level beams first', () => {
  const floor = renumbered(grid);
  expect(['P1', 'P2', 'P4'].map((id) => named(floor, id).at)).toEqual([
    [0, 7],
    [4, 7],
    [0, 3],
  ]);
  expect(['V1', 'V3', 'V4'].map((id) => named(floor, id).path[0])).toEqual([
    [0, 7],
    [0, 0],
    [0, 0],
  ]);
  expect(named(floor, 'L2').outline).toEqual(box(4, 3, 9, 7));
});

test('pasted elements keep the names that are free', () => {
  const target = floorOf({ columns: [{ id: 'P1', at: [20, 0] }] });
  expect(inserted(target, chosenItems(grid, ['P1', 'P2']), true).keys).toEqual(['P2', 'P3']);
});

test('a rectangular outline becomes a column with sides and an angle', () => {
  const { slabs } = placedFloor(
    {
      slabs: [
        {
          outline: [
            [0, 0],
            [0, 0.5],
            [0.2, 0.5],
            [0.2, 0.25],
            [0.2, 0],
          ],
        },
      ],
    },
    30,
  );
  expect(columnFromOutline(slabs[0].outline).value).toMatchObject({ b: 0.2, h: 0.5, angle: 30 });
});

test('drafting is no part of what results depend on', () => {
  const project = example('house');
  const edited = (floor) => ({ ...project, floors: project.floors.with(0, floor) });
  const noted = edited({
    ...inserted(project.floors[0], [pieceOf('notes', { at: [0, 0], text: 'a' })]).floor,
    repeat: 3,
  });
  expect([designInput(noted), sharesDesignInput(project, noted)]).toEqual([designInput(project), true]);
  expect(sharesDesignInput(project, edited(without(project.floors[0], ['P1'])))).toBe(false);
});
