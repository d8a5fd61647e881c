import { expect, it } from 'vitest';
import { contains } from '../../../model/geometry/polygon';
import { maxBy, sum } from '../../../model/lists';
import { hasCalculix, solveBricks } from '../../../testing/calculix';
import { expectNear } from '../../../testing/expectations';
import { box } from '../../../testing/floors';
import { ECS, meshed, reader } from '../../../testing/meshed';

// An L-shaped floor on two walls and three columns, with a skew free edge, an opening and a partial load.
const [h, height, side] = [0.18, 2.8, 0.3];
const columns = [
  [5, 4],
  [9, 4],
  [5, 8],
];
const warp = (x, y) => [x + (Math.max(0, x - 9.15) * 0.35 * (4.6 - y)) / 2, y];
const outline = [
  [0, 0],
  [10, 0],
  [10, 4.6],
  [5.6, 4.6],
  [5.6, 8.6],
  [0, 8.6],
];
const [opening, loaded] = [box(1.5, 5.5, 3, 7), box(5.6, 1.5, 8.85, 3)];
const footprints = columns.map(([x, y]) => box(x - side / 2, y - side / 2, x + side / 2, y + side / 2));

function inNervura() {
  const floor = {
    height,
    columns: columns.map((at, index) => ({ id: `P${index + 1}`, at, b: side, h: side, status: 'ends' })),
    walls: [
      { id: 'A1', path: [[0, 0], warp(10, 0)], support: 'pinned' },
      {
        id: 'A2',
        path: [
          [0, 0],
          [0, 8.6],
        ],
        support: 'fixed',
      },
    ],
    slabs: [
      {
        id: 'L1',
        h,
        outline: outline.map((point) => warp(...point)),
        openings: [opening],
        loads: { g: 1, q: 2 },
        areaLoads: [{ outline: loaded, g: 3 }],
      },
    ],
  };
  return meshed(floor).result;
}

function inCalculix() {
  const inColumn = (x, y) => footprints.some((ring) => contains([ring], [x, y]));
  return solveBricks({
    xs: [0, 1.5, 3, 4.4, 4.85, 5.15, 5.6, 8.4, 8.85, 9.15, 10],
    ys: [0, 1.5, 3, 3.85, 4.15, 4.6, 5.5, 7, 7.85, 8.15, 8.6],
    zs: [-height - h / 2, -h, -h / 2, 0],
    size: 0.55,
    E: ECS,
    warp,
    weightAt: (x, y, z) => {
      if (inColumn(x, y)) return 0;
      return z > -h && contains([outline], [x, y]) && !contains([opening], [x, y]) ? 25 : undefined;
    },
    heldAt: (x, y, z) => (z < -height || x === 0 ? [1, 2, 3] : y === 0 ? [3] : []),
    pressureAt: (x, y) => (contains([loaded], [x, y]) ? 6 : 3),
  });
}

it.skipIf(!hasCalculix)('deflects within 3 % of a solid model of an irregular floor in CalculiX', () => {
  const [result, solid] = [inNervura(), inCalculix()];
  const [map] = result.analysis.slabs;
  const read = reader(map);
  const largest = maxBy(solid, ({ deflection }) => deflection).deflection;
  expectNear(result.slabs[0].design.deflection.elastic, largest, 0.03);
  const squares = sum(solid, ({ at, deflection }) => (read(map.elastic.deflection, at) - deflection) ** 2);
  expect(Math.sqrt(squares / solid.length)).toBeLessThan(0.03 * largest);
});
