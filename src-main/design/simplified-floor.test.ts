import { describe, expect, it } from 'vitest';
import { expectNear } from '../testing/expectations';
import {
  box,
  designed,
  example,
  gridFloor,
  hasShared,
  panel,
  placedFloor,
  realFloor,
  withMethod,
} from '../testing/floors';
import { designProject } from './project-design';
import { groupLabel } from '../model/steel-schedule';

const slabOf = (...input) => designed(...input).result.slabs[0];
const stepOf = ({ working }, symbol) =>
  working.flatMap(({ entries }) => entries).find((entry) => entry.symbol === symbol).value;
/** Of `panel`: C25, 12 cm, 6 kN/m². */
const [PRESSURE, RIGIDITY] = [6, (24150e3 * 0.12 ** 3) / (12 * 0.96)];

/** Navier's series at the centre of a pinned rectangle. */
function navier(lx, ly) {
  const total = { w: 0, mx: 0, my: 0 };
  for (let m = 1; m < 200; m += 2) {
    for (let n = 1; n < 200; n += 2) {
      const [a, b] = [(m / lx) ** 2, (n / ly) ** 2];
      const share = (16 * PRESSURE * (-1) ** ((m + n) / 2 - 1)) / (Math.PI ** 4 * m * n * (a + b) ** 2);
      total.w += share / Math.PI ** 2 / RIGIDITY;
      total.mx += share * (a + 0.2 * b);
      total.my += share * (b + 0.2 * a);
    }
  }
  return total;
}

describe('rectangles against plate theory', () => {
  it.each([
    [4, 4, 0],
    [4, 5, 30],
    [5, 4, 45],
    [3, 4, 117],
    [4, 5, -90],
  ])('pinned, %f × %f at %f°', (lx, ly, angle) => {
    const { design } = slabOf(placedFloor(panel(lx, ly), angle));
    const { w, mx, my } = navier(lx, ly);
    expectNear(design.deflection.elastic, w, 0.02);
    expectNear(design.mx, mx, 0.02);
    expectNear(design.my, my, 0.02);
  });

  it('clamped, at 73°', () => {
    const { design } = slabOf(placedFloor(panel(4, 4, 'cccc'), 73));
    expectNear(design.mxNeg, 0.0513 * PRESSURE * 16, 0.02);
    expectNear(design.deflection.elastic, (0.001265 * PRESSURE * 256) / RIGIDITY, 0.02);
  });
});

it('reproduces the example of J. M. Araújo (2008) for flexible beams', () => {
  const criteria = {
    analysis: { method: 'flexible-beams' },
    concrete: { fck: 30, Ecs: 28517 },
    slabs: { steelDepth: 0.03 },
  };
  const slab = designed(gridFloor([0, 3, 10], [0, 3, 10], { h: 0.14 }), criteria).result.slabs[3];
  expectNear(slab.design.mx, 12.99, 0.002);
  expectNear(slab.design.asx, 3.97e-4, 0.005);
  expectNear(stepOf(slab, 'a_{e}'), 0.0071, 0.007);
  expectNear(slab.design.mxNeg, 12.99, 0.002);
});

describe('supports and loads', () => {
  it('balances the hogging moments of unlike neighbours, and lets an edge be overridden', () => {
    const floor = gridFloor([0, 3, 8], [0, 5]);
    const [small, large] = designed(floor).result.slabs;
    expect(small.design.sides).toEqual({ left: 'pinned', right: 'fixed', bottom: 'pinned', top: 'pinned' });
    expect(small.design.mxNeg).toBe(large.design.mxNeg);
    expectNear(large.design.mxNeg, 0.8 * 0.084 * 5.5 * 25, 0.01);
    floor.slabs[1].edges = { left: 'pinned' };
    expectNear(designed(floor).result.slabs[1].design.mx, 0.0442 * 5.5 * 25, 0.01);
  });

  it('designs a cantilever by statics, with γn', () => {
    const { design } = slabOf(panel(1.5, 4, 'fffc'));
    expect(design.behaviour).toBe('cantilever');
    expectNear(design.mxNeg, (PRESSURE * 1.5 ** 2) / 2, 1e-6);
    expectNear(Math.max(...design.layers.map(({ moment }) => moment)), 1.35 * 1.4 * design.mxNeg, 1e-6);
  });

  it('takes an area load over the whole slab as a uniform one', () => {
    const { design } = slabOf(
      panel(4, 5, 'pppp', { loads: { g: 1 }, areaLoads: [{ outline: box(0, 0, 4, 5), q: 2 }] }),
    );
    expectNear(design.mx, navier(4, 5).mx, 0.005);
  });

  it('shares reactions by the lines of 14.7.6.1', () => {
    const { walls } = designed(panel(4, 6)).result;
    [4, 8, 4, 8].forEach((area, index) =>
      expectNear(walls[index].g + walls[index].q, area * PRESSURE, 0.005),
    );
  });

  it('gives a continuous beam its 3/8, 10/8 and 3/8', () => {
    const columns = [0, 5, 10].map((x, index) => ({ id: `P${index + 1}`, at: [x, 0], b: 0.05, h: 0.2 }));
    const beams = [
      {
        id: 'V1',
        path: [
          [0, 0],
          [10, 0],
        ],
        loads: { q: 8 },
      },
    ];
    const { result } = designed({ columns, beams }, { analysis: { columnFixity: 0.001 } });
    [15, 50, 15].forEach((reaction, index) => expectNear(result.columns[index].q, reaction, 0.005));
  });

  it('weighs overlapping concrete once, and leaves out the columns', () => {
    const { result } = designed(gridFloor([0, 4], [0, 5], { loads: {} }));
    expectNear(result.totalLoad, 25 * (0.12 * 3.8 * 4.8 + 0.1 * 2 * (3.8 + 4.8)), 1e-4);
    expectNear(result.totalReaction, result.totalLoad, 1e-6);
  });

  it('finds the least thickness that passes', () => {
    const { h, status } = slabOf(panel(6, 6, 'pppp', { h: undefined }));
    expect(status).toBe('passed');
    expect(slabOf(panel(6, 6, 'pppp', { h: h - 0.01 })).status).toBe('failed');
  });
});

describe('what cannot be designed never looks passed', () => {
  it('refuses a slab that would turn about its one edge, and goes on with the others', () => {
    const floor = panel(4, 4);
    floor.walls.push({
      id: 'A9',
      path: [
        [9, 0],
        [9, 4],
      ],
    });
    floor.slabs.push({ id: 'L2', outline: box(9, 0, 11, 4), h: 0.12 });
    const { result, diagnostics } = designed(floor);
    expect(result.slabs.map(({ status }) => status)).toEqual(['passed', 'refused']);
    expect(diagnostics[0]).toMatchObject({ code: 'slab-mechanism', element: 'L2' });
  });

  it('gives no steel beyond the section’s capacity', () => {
    const slab = slabOf(panel(9, 9, 'pppp', { h: 0.08, loads: { q: 20 } }));
    expect([slab.status, slab.design.asx]).toEqual(['failed', null]);
  });

  it('says when a rectangle represents the slab badly', () => {
    const outline = [
      [0, 0],
      [5, 0],
      [5, 2],
      [2, 2],
      [2, 5],
      [0, 5],
    ];
    const { result, codes } = designed({
      walls: [{ id: 'A1', path: [...outline, outline[0]] }],
      slabs: [{ id: 'L1', outline, h: 0.12 }],
    });
    expect(result.slabs[0].status).toBe('approximate');
    expect(codes).toContain('not-rectangular');
  });

  it('names a beam that nothing holds', () => {
    const floor = gridFloor([0, 4], [0, 4]);
    floor.beams.push({
      id: 'V9',
      path: [
        [8, 0],
        [8, 4],
      ],
    });
    expect(designed(floor).diagnostics).toContainEqual(
      expect.objectContaining({ code: 'beam-loose', element: 'V9' }),
    );
  });
});

describe('hard inputs', () => {
  const floor = gridFloor([0, 4, 9], [0, 4.5]);
  floor.slabs[1].openings = [
    [
      [6, 1],
      [7, 1],
      [7, 1.4],
      [6.4, 1.4],
      [6.4, 2],
      [6, 2],
    ],
  ];
  const figures = (input) => {
    const { slabs, columns } = designed(input).result;
    return [
      ...slabs.flatMap(({ area, design }) => [
        area,
        design.mx,
        design.my,
        design.mxNeg,
        design.asx,
        design.deflection.longTerm,
      ]),
      ...columns.map(({ g }) => g),
    ];
  };
  const reference = figures(floor);

  it.each([
    ['survey coordinates', placedFloor(floor, 0, [153200, 7204680])],
    ['a turn of 30°', placedFloor(floor, 30)],
    [
      'clockwise outlines',
      { ...floor, slabs: floor.slabs.map((slab) => ({ ...slab, outline: slab.outline.toReversed() })) },
    ],
    [
      'beam ends 1 mm off',
      {
        ...floor,
        beams: floor.beams.map((beam) => ({
          ...beam,
          path: [beam.path[0].map((value) => value + 0.001), beam.path[1]],
        })),
      },
    ],
  ])('change nothing: %s', (_, variant) => {
    figures(variant).forEach((value, index) => expectNear(value, reference[index], 0.003));
  });

  it('lays the same bars wherever the floor lies and however it is turned', () => {
    const labels = (input) =>
      designed(input)
        .result.bars.map(groupLabel)
        .map((label) => label.replace(/N\d+/, ''))
        .sort();
    expect(labels(placedFloor(floor, 30, [153200, 7204680]))).toEqual(labels(floor));
  });

  it('makes a notch of an opening across the edge', () => {
    const outline = [
      [3.84, 6.4],
      [2.56, 5.12],
      [3.84, 5.12],
    ];
    const { area } = slabOf({
      walls: [{ id: 'A1', path: [...outline, outline[0]] }],
      slabs: [{ id: 'L1', outline, h: 0.1, openings: [box(2.8, 5.25, 4, 5.35)] }],
    });
    expect(area).toBeCloseTo(0.7152, 4);
  });

  it('keeps no state from one analysis to the next', () => {
    designed(panel(3, 7, 'cpfp'));
    expect(figures(floor)).toEqual(reference);
  });
});

it.each(['house', 'apartment'])('passes the %s example, with reactions that balance its load', (name) => {
  const { floors, diagnostics } = designProject(withMethod(example(name), 'simplified'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expectNear(floors[0].totalReaction, floors[0].totalLoad, 1e-6);
});

it.skipIf(!hasShared)('loads the real roof within 5 % of the listing of TQS', () => {
  const [floor] = designProject(withMethod(realFloor('Cobertura'), 'simplified')).floors;
  expectNear(floor.totalLoad, 1556, 0.05);
  expectNear(floor.totalReaction, floor.totalLoad, 1e-6);
});
