import { describe, expect, it } from 'vitest';
import { LAYERS } from '../../../model/analysis-results';
import { distanceToRegion } from '../../../model/geometry/polygon';
import { along, beside, directionOf, dot, leftOf, lengthOf } from '../../../model/geometry/vector';
import { range, sum } from '../../../model/lists';
import { floorPlan } from '../../../model/plan/floor-plan';
import { barArea } from '../../../nbr6118/materials';
import { expectNear } from '../../../testing/expectations';
import { box, designed, example, gridFloor, panel, placedFloor, withMethod } from '../../../testing/floors';
import { flatSlab, meshed } from '../../../testing/meshed';
import { designProject } from '../../project-design';

const entryOf = (slab, symbol) =>
  slab.working.flatMap(({ entries }) => entries).find((entry) => entry.symbol === symbol);

/** The steel that the drawn bars give at a point: each group counts within its bars' strips, a spacing at an edge. */
function drawnSteel(groups, point) {
  return sum(groups, ({ bars, spacing, type, perRib = 1, hooks }) => {
    const reaches = bars.some((bar) => {
      const at = along(bar, point);
      // A bent end is anchored; a straight one needs ten diameters at least.
      const [start, end] = hooks.map((hook) => (hook > 0 ? -0.06 : 10 * type.diameter));
      return Math.abs(beside(bar, point)) < spacing + 0.03 && at > start && at < lengthOf(bar) - end;
    });
    return reaches ? (perRib * barArea(type.diameter)) / spacing : 0;
  });
}

function expectCovered(floor, { analysis, bars }) {
  const { supports } = floorPlan(floor);
  const short = [];
  let checked = 0;
  for (const map of analysis.slabs) {
    for (const name of LAYERS) {
      const direction = name.endsWith('X') ? map.axis : leftOf(map.axis);
      const groups = bars.filter(
        ({ face, spacing, role, bars: [first] }) =>
          name.startsWith(face) &&
          spacing &&
          role !== 'integrity' &&
          Math.abs(dot(directionOf(first), direction)) > 0.99,
      );
      map.required[name].forEach((required, node) => {
        const point = map.points.slice(2 * node, 2 * node + 2);
        if (required > map.provided[name][node] + 1e-6) short.push(`${map.id} ${name} map ${point}`);
        if (required === 0 || node % 3 !== 0 || distanceToRegion(supports, point) < 0.01) return;
        checked++;
        if (required > drawnSteel(groups, point) + 1e-6) short.push(`${map.id} ${name} bars ${point}`);
      });
    }
  }
  expect(short).toEqual([]);
  expect(checked).toBeGreaterThan(100);
}

describe('the bars cover the required steel everywhere', () => {
  it.each([
    ['flat-slab', 'plate'],
    ['apartment', 'plate'],
    ['house', 'grillage'],
    ['ribbed', 'plate'],
  ])('in the example %s, by %s', (name, method) => {
    const project = withMethod(example(name), method);
    const [result] = designProject(project).floors;
    expect(result.slabs.filter(({ status }) => status === 'failed' || status === 'refused')).toEqual([]);
    expectCovered(project.floors[0], result);
  });

  it('in a turned flat slab under patterned load, with a skew opening', () => {
    const openings = [
      [
        [2, 2],
        [3.4, 2.5],
        [2.6, 3.6],
      ],
    ];
    const { project, result } = meshed(
      placedFloor(flatSlab([0, 5, 10], [0, 5], { h: 0.24, openings, loads: { g: 1, q: 6 } }), 25),
    );
    expect(result.analysis.loadCases).toBe(3);
    expectCovered(project.floors[0], result);
  });
});

it('asks for steel that resists the design moment at every node', () => {
  const [map] = meshed(flatSlab([0, 6, 12], [0, 6])).result.analysis.slabs;
  // No lever arm is longer than 0.17 m, and plain concrete may take 0.5·fctd·h²/6.
  const [fyd, negligible] = [500_000 / 1.15, (0.5 * 1283 * 0.2 ** 2) / 6];
  for (const name of LAYERS) {
    const weak = map.designMoment[name].filter(
      (moment, node) => moment > Math.max(negligible, map.required[name][node] * fyd * 0.171),
    );
    expect(weak).toEqual([]);
  }
});

it('lays a base mesh and only a few zones on a plain floor', () => {
  const { bars } = meshed(gridFloor([0, 4, 8], [0, 5])).result;
  expect(bars.filter(({ face }) => face === 'bottom').map(({ role }) => role)).toEqual(Array(4).fill('span'));
  expect(bars.filter(({ face }) => face === 'top').length).toBeLessThanOrEqual(8);
  const overMiddle = bars.find(
    ({ face, bars: [{ from, to }] }) => face === 'top' && from[0] < 3.3 && to[0] > 4.7,
  );
  expect(overMiddle.slabs).toEqual(['L1', 'L2']);
});

it('ends top bars in the beam at a step, and warns of a step with no beam', () => {
  const floor = gridFloor([0, 4, 8], [0, 5]);
  floor.slabs[1].drop = 0.2;
  const { result, codes } = meshed(floor);
  const crossing = result.bars
    .flatMap(({ bars }) => bars)
    .filter(({ from, to }) => Math.min(from[0], to[0]) < 3.85 && Math.max(from[0], to[0]) > 4.15);
  expect(crossing).toEqual([]);
  expect(codes).not.toContain('step-without-beam');
  const unpropped = { ...floor, beams: floor.beams.filter(({ path }) => path[0][0] !== 4) };
  expect(meshed(unpropped).codes).toContain('step-without-beam');
});

describe('a one-way strip', () => {
  const floor = panel(4, 24, 'pppp', { h: 0.12, loads: { g: 2, q: 3 } });
  const [byPlates, byHand] = [meshed(floor), designed(floor)].map(({ result }) => result.slabs[0]);

  it('gets the steel and the cracked long-term deflection of the hand method', () => {
    expect(byPlates.design.behaviour).toBe('one-way');
    expectNear(byPlates.design.asx, byHand.design.asx, 0.03);
    expect(entryOf(byPlates, 'k').value).toBeLessThan(0.9);
    expectNear(byPlates.design.deflection.longTerm, byHand.design.deflection.longTerm, 0.1);
    expect(byPlates.design.deflection.limit).toBeCloseTo(4 / 250, 9);
  });

  it('is checked for the shear at d from the face', () => {
    expectNear(entryOf(byPlates, 'V_{Sd}').value, 1.4 * 8 * (2 - 0.1 - 0.09), 0.03);
  });
});

it('gives a cantilever γn, top bars over all its length, and twice its length as span', () => {
  const { result } = meshed(panel(1.5, 6, 'fffc', { h: 0.12 }));
  const { design } = result.slabs[0];
  expect(design.behaviour).toBe('cantilever');
  expect(design.deflection.limit).toBeCloseTo(3 / 250, 9);
  const main = result.bars.find(
    ({ face, role, bars }) =>
      face === 'top' && role === 'support' && Math.abs(directionOf(bars[0])[0]) > 0.99,
  );
  expect(lengthOf(main.bars[0])).toBeGreaterThan(1.5);
  expectNear(main.demand.moment, (1.35 * 1.4 * 6 * 1.5 ** 2) / 2, 0.05);
});

it('finds the least thickness that passes, punching included', () => {
  const cases = [
    (h) => panel(6, 7, 'pppp', { h }),
    (h) => flatSlab([0, 5], [0, 5], { h, outline: box(-1, -1, 6, 6) }),
  ];
  for (const floorOf of cases) {
    const [chosen] = meshed(floorOf(undefined)).result.slabs;
    expect(chosen.status).toBe('passed');
    expect(meshed(floorOf(chosen.h - 0.01)).result.slabs[0].status).toBe('failed');
  }
});

it('leaves results that survive JSON', () => {
  const { result } = meshed(flatSlab([0, 5], [0, 5]));
  const { analysis } = result;
  expect(JSON.parse(JSON.stringify(analysis.slabs))).toEqual(analysis.slabs);
  expect(range(analysis.slabs[0].points.length / 2)).toHaveLength(analysis.slabs[0].elastic.mx.length);
});
