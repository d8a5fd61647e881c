import { describe, expect, it } from 'vitest';
import { grossTee } from '../../../model/ribs/rib-section';
import { range, sum } from '../../../model/lists';
import { expectNear } from '../../../testing/expectations';
import { box, gridFloor, panel } from '../../../testing/floors';
import { ECS, flatSlab, meshed, reader } from '../../../testing/meshed';

const across = (id, x, support = 'pinned') => ({
  id,
  path: [
    [x, -0.5],
    [x, 0.5],
  ],
  support,
});
const beam = (length, more = {}) => ({
  id: 'V1',
  path: [
    [0, 0],
    [length, 0],
  ],
  b: 0.2,
  h: 0.5,
  loads: { g: 7.5 },
  ...more,
});
const statusOf = ({ slabs }) => Object.fromEntries(slabs.map(({ id, status }) => [id, status]));
const valueAtStation = ({ stations }, values, at) => {
  const next = stations.findIndex((station) => station > at);
  return (
    values[next - 1] +
    ((values[next] - values[next - 1]) * (at - stations[next - 1])) / (stations[next] - stations[next - 1])
  );
};

describe('a beam', () => {
  const forcesOf = (floor) => meshed(floor).result.analysis.beams[0];

  it('follows statics and Timoshenko’s deflection', () => {
    const { permanent } = forcesOf({ beams: [beam(6)], walls: [across('A1', 0), across('A2', 6)] });
    expectNear(Math.max(...permanent.moment), (10 * 36) / 8, 1e-3);
    expectNear(permanent.shear[0], 30, 1e-3);
    expectNear(permanent.shear.at(-1), -30, 1e-3);
    const [EI, GA] = [(ECS * 0.2 * 0.5 ** 3) / 12, ((5 / 6) * ECS * 0.1) / 2.4];
    expectNear(Math.max(...permanent.deflection), (5 * 10 * 6 ** 4) / 384 / EI + 45 / GA, 0.005);
  });

  it('is released at a hinged end', () => {
    const walls = [across('A1', 0, 'fixed'), across('A2', 6, 'fixed')];
    expectNear(forcesOf({ beams: [beam(6)], walls }).permanent.moment[0], -30, 0.01);
    const { moment } = forcesOf({ beams: [beam(6, { hingedStart: true })], walls }).permanent;
    expect(moment[0]).toBeCloseTo(0, 6);
    expectNear(moment.at(-1), -45, 0.01);
  });

  it('reaches a beam whose face it stops at', () => {
    const carrier = {
      id: 'V2',
      path: [
        [6, -2],
        [6, 2],
      ],
      b: 0.3,
      h: 0.6,
    };
    const ends = [-2, 2].map((y, index) => ({
      id: `B${index}`,
      path: [
        [5.5, y],
        [6.5, y],
      ],
    }));
    const { result, codes } = meshed({ beams: [beam(5.85), carrier], walls: [across('A1', 0), ...ends] });
    expect(codes).not.toContain('beam-loose');
    expectNear(result.walls[0].g, 29.5, 0.03);
  });

  it('works with its flanges, and with its slab carries the whole static moment', () => {
    const floor = {
      beams: [beam(8)],
      walls: [across('A1', 0), across('A2', 8)],
      slabs: [{ id: 'L1', outline: box(0, -0.5, 8, 0.5), h: 0.1, loads: { g: 4 } }],
    };
    const { result } = meshed(floor);
    const [[forces], [map]] = [result.analysis.beams, result.analysis.slabs];
    const load = result.totalLoad / 8;
    const read = reader(map);
    const outsideWeb = sum(
      range(20),
      (strip) => 0.02 * sum([-1, 1], (side) => read(map.elastic.mx, [4, side * (0.11 + 0.02 * strip)])),
    );
    expectNear(valueAtStation(forces, forces.permanent.moment, 4) + outsideWeb, load * 8, 0.005);
    expectNear(forces.permanent.shear[0], load * 4, 0.05);
    expectNear(valueAtStation(forces, forces.permanent.shear, 1), load * 3, 0.03);
    const { inertia } = grossTee({ h: 0.5, topping: 0.1, flange: 1, web: 0.2, soffit: 0.2 });
    const shearPart = (load * 8) / (((5 / 6) * ECS * 0.1) / 2.4);
    expectNear(
      Math.max(...forces.permanent.deflection),
      (5 * load * 8 ** 4) / 384 / (ECS * inertia) + shearPart,
      0.03,
    );
  });
});

it.each(['plate', 'grillage'])(
  'gives beams beside a thick slab the shear that their moments imply, by %s',
  (method) => {
    const { analysis } = meshed(gridFloor([0, 6], [0, 6], { h: 0.18 }), { method }).result;
    const [forces] = analysis.beams;
    const [moment, shear] = ['moment', 'shear'].map(
      (name) => (at) => valueAtStation(forces, forces.permanent[name], at),
    );
    expectNear(
      sum(range(20), (step) => 0.1 * shear(0.55 + 0.1 * step)),
      moment(2.5) - moment(0.5),
      0.02,
    );
  },
);

describe('a flat slab', () => {
  const xs = [0, 6, 12];

  it.each(['plate', 'grillage'])('has strips whose moments add up to the static moment, by %s', (method) => {
    const { result } = meshed(flatSlab([0, 6], [0, 6]), { method, columnFixity: 0.001 });
    const [map] = result.analysis.slabs;
    const read = reader(map);
    const total = sum(range(64), (strip) => 0.1 * read(map.elastic.mx, [3, -0.15 + 0.1 * strip]));
    // Pinned on the columns' centres; a footprint bears no self-weight.
    expectNear(total, 8 * 6.4 * (3.2 * 3 - 3.2 ** 2 / 2), 0.015);
    for (const { g, q } of result.columns) expectNear(g + q, result.totalLoad / 4, 1e-3);
  });

  it('hands each column a force and a moment that punching is checked for', () => {
    const { result } = meshed(flatSlab(xs, xs));
    const centre = result.punching.find(({ id }) => id === 'P5');
    const { g, q } = result.columns[4];
    expect(result.punching.map(({ position }) => position).sort()).toEqual([
      ...Array(4).fill('corner'),
      ...Array(4).fill('edge'),
      'interior',
    ]);
    expectNear(centre.force, 1.4 * (g + q), 0.01);
    expect(result.slabs[0].design.deflection.limit).toBeCloseTo(6 / 250, 9);
  });

  it('does not pass when a column punches through it', () => {
    const { result, codes } = meshed(flatSlab(xs, xs, { loads: { g: 9, q: 5 } }, { b: 0.2, h: 0.2 }));
    expect(codes).toContain('slab-punching');
    expect(result.slabs[0].status).toBe('failed');
  });

  it('is stiffer and heavier with capitals', () => {
    const [plain, headed] = [{}, { capital: { b: 2, h: 2, depth: 0.35 } }].map(
      (column) => meshed(flatSlab(xs, xs, {}, column)).result,
    );
    const inCapitals = 4 + 4 * 2 * 1.2 + 4 * 1.2 ** 2 - 9 * 0.16;
    expectNear(headed.totalLoad - plain.totalLoad, 25 * 0.15 * inCapitals, 1e-6);
    expectNear(headed.totalReaction, headed.totalLoad, 1e-6);
    expect(headed.slabs[0].design.deflection.elastic).toBeLessThan(
      0.7 * plain.slabs[0].design.deflection.elastic,
    );
  });

  it('is the same in one piece or in two', () => {
    const whole = flatSlab(xs, [0, 6]);
    const halves = [box(-0.2, -0.2, 4, 6.2), box(4, -0.2, 12.2, 6.2)].map((outline, index) => ({
      ...whole.slabs[0],
      id: `L${index + 1}`,
      outline,
    }));
    const [one, two] = [whole, { ...whole, slabs: halves }].map((floor) => meshed(floor).result);
    expectNear(two.slabs[1].design.deflection.elastic, one.slabs[0].design.deflection.elastic, 0.01);
    const trims = ({ bars }) => bars.filter(({ role }) => role === 'trim').flatMap((group) => group.bars);
    expect(
      trims(two).filter(({ from, to }) => Math.abs(from[0] - 4) < 0.3 && Math.abs(to[0] - 4) < 0.3),
    ).toEqual([]);
  });
});

describe('the live load', () => {
  const twoSpans = (q) => ({
    walls: [0, 4, 8].map((x, index) => ({
      id: `A${index + 1}`,
      path: [
        [x, 0],
        [x, 3],
      ],
    })),
    slabs: [{ id: 'L1', outline: box(0, 0, 8, 3), h: 0.16, loads: { g: 0, q } }],
  });
  const meanAcross = (map, field, x) =>
    sum(range(15), (strip) => reader(map)(field, [x, 0.1 + 0.2 * strip]) / 15);

  it('lies on all spans at once while 14.6.6.3 allows it', () => {
    expect(meshed(twoSpans(3)).result.analysis.loadCases).toBe(2);
  });

  it('otherwise lies on the spans that make each moment worst', () => {
    const { analysis } = meshed(twoSpans(10)).result;
    const [map] = analysis.slabs;
    expect(analysis.loadCases).toBe(3);
    // A continuous beam at 0.4·ℓ: 0.07 under both spans, 0.095 under one. Wood-Armer adds a little twist.
    expectNear(reader(map)(map.designMoment.bottomX, [1.6, 1.5]), 1.4 * 16 * (0.07 * 4 + 0.095 * 10), 0.03);
    expectNear(meanAcross(map, map.elastic.mx, 4), (-14 * 16) / 8, 0.03);
  });
});

describe('a mechanism', () => {
  it('is reported with the loose slab, and the rest is designed', () => {
    const [held, hinged] = [panel(4, 4), panel(3, 1.5, 'pfff')];
    const moved = (points) => points.map(([x, y]) => [x + 10, y]);
    const { result, diagnostics } = meshed({
      walls: [...held.walls, { id: 'A9', path: moved(hinged.walls[0].path) }],
      slabs: [
        ...held.slabs,
        { id: 'L2', outline: moved(hinged.slabs[0].outline), h: 0.12 },
        { id: 'L3', outline: box(0, 10, 2, 12), h: 0.1 },
      ],
    });
    expect(statusOf(result)).toEqual({ L1: 'passed', L2: 'refused', L3: 'refused' });
    expect(diagnostics.filter(({ code }) => code === 'mechanism').map(({ element }) => element)).toEqual([
      'L2',
      'L3',
    ]);
  });

  it('is reported with the loose beam', () => {
    const { diagnostics } = meshed({
      beams: [beam(3, { hingedStart: true })],
      walls: [across('A1', 0, 'fixed')],
    });
    expect(diagnostics.find(({ code }) => code === 'beam-loose').element).toBe('V1');
  });
});

it('carries a slab that stops at the faces of its beams', () => {
  const onAxes = gridFloor([0, 5], [0, 4]);
  const onFaces = { ...onAxes, slabs: [{ ...onAxes.slabs[0], outline: box(0.1, 0.1, 4.9, 3.9) }] };
  const [a, b] = [onAxes, onFaces].map((floor) => meshed(floor).result);
  expectNear(b.slabs[0].design.my, a.slabs[0].design.my, 0.03);
  expectNear(b.totalReaction, b.totalLoad, 1e-6);
});

it('lists what a slab puts on each support, which adds up to its load', () => {
  const { slabs, totalLoad } = meshed(panel(4, 6)).result;
  const loads = slabs[0].design.reactions.map(({ load }) => load);
  expect(loads).toHaveLength(4);
  expectNear(
    sum(loads, (load) => load),
    totalLoad,
    1e-6,
  );
});

it('gives a ribbed slab the stiffness and the weight of its ribs', () => {
  const ribs = { x: { spacing: 0.5, width: 0.1 }, topping: 0.05 };
  const { result } = meshed(panel(6, 4, 'fpfp', { h: 0.25, ribs }));
  const { inertia } = grossTee({ h: 0.25, topping: 0.05, flange: 0.5, web: 0.1, soffit: 0.1 });
  const p = result.totalLoad / 24;
  expectNear(result.totalReaction, result.totalLoad, 1e-6);
  expectNear(result.slabs[0].design.mx, (p * 36) / 8, 0.03);
  expectNear(result.slabs[0].design.deflection.elastic, (5 * p * 6 ** 4 * 0.5) / 384 / (ECS * inertia), 0.03);
  expect(result.bars.some(({ role }) => role === 'rib')).toBe(true);
});

describe('a wall-column', () => {
  const between = (outline) => ({
    columns: [0, 5].map((x, index) => ({ id: `P${index + 1}`, at: [x, 2], b: 0.3, h: 4 })),
    slabs: [{ id: 'L1', outline, h: 0.18, loads: { g: 1, q: 2 } }],
  });

  it('as wide as its slab is a line support, checked for shear', () => {
    const { result } = meshed(between(box(0, 0, 5, 4)));
    const shear = result.slabs[0].working
      .flatMap(({ entries }) => entries)
      .find(({ symbol }) => symbol === 'V_{Sd}');
    expect(result.punching).toEqual([]);
    expectNear(shear.value, 1.4 * 7.5 * (2.5 - 0.15 - 0.15), 0.05);
  });

  it('is checked for punching once the slab goes round an end', () => {
    expect(meshed(between(box(0, 0, 5, 5))).result.punching.map(({ id }) => id)).toEqual(['P1', 'P2']);
  });

  it('leaves no peak that follows the mesh where a beam is hinged to it', () => {
    const { columns, slabs } = between(box(0, 0, 5, 4));
    const floor = {
      columns: [columns[0], { id: 'P2', at: [5, 2], b: 0.3, h: 0.3 }],
      beams: [
        {
          id: 'V1',
          path: [
            [0, 2],
            [5, 2],
          ],
          b: 0.2,
          h: 0.6,
          loads: { g: 40 },
          hingedStart: true,
        },
      ],
      slabs,
    };
    const [coarse, fine] = [0.24, 0.1].map((meshSize) => {
      const [map] = meshed(floor, { meshSize }).result.analysis.slabs;
      return Math.max(...map.designMoment.topX.filter((_, node) => map.points[2 * node] < 1));
    });
    expectNear(fine, coarse, 0.05);
  });
});
