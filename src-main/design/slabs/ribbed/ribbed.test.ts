import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveCriteria } from '../../../model/criteria';
import { intersection } from '../../../model/geometry/boolean';
import { areaOf, contains } from '../../../model/geometry/polygon';
import { between } from '../../../model/geometry/vector';
import { parseProject } from '../../../model/parse-project';
import { floorPlan } from '../../../model/plan/floor-plan';
import { ribLayout } from '../../../model/ribs/rib-layout';
import { equivalentThickness, grossTee, meanThicknesses, teeOf } from '../../../model/ribs/rib-section';
import { concreteOf, steelOf } from '../../../nbr6118/materials';
import { crackedRib, ribFlexure } from '../../../nbr6118/ribs';
import { expectNear } from '../../../testing/expectations';
import { box, designed, example, panel, placedFloor } from '../../../testing/floors';
import { ribRigidities } from './rib-stiffness';

const twoWay = (spacing, width, rest = {}) => ({
  x: { spacing, width },
  y: { spacing, width },
  topping: 0.05,
  ...rest,
});
const ONE_WAY = { x: { spacing: 0.5, width: 0.1 }, topping: 0.05 };
const criteria = resolveCriteria();
const materials = { concrete: concreteOf(criteria), steel: steelOf('CA-50', criteria) };
const entry = ({ result }, symbol) =>
  result.slabs[0].working.flatMap(({ entries }) => entries).find((each) => each.symbol === symbol);

describe('the section', () => {
  it('gives HC, HE and HEQ of the manual of TQS', () => {
    const ribs = { y: { spacing: 0.39, width: 0.06 }, topping: 0.04 };
    const { concrete, filler } = meanThicknesses(ribs, 0.45);
    const found = [concrete, filler, equivalentThickness(teeOf(ribs, 'y', 0.45))];
    expect(found.map((value) => (100 * value).toFixed(1))).toEqual(['10.3', '34.7', '29.4']);
  });

  it('is in equilibrium, fibre by fibre, at failure and when cracked', () => {
    const cases = fc.tuple(fc.integer({ min: 2, max: 110 }), fc.constantFrom('bottom', 'top'));
    const tee = { h: 0.3, topping: 0.03, flange: 0.4, web: 0.12, soffit: 0.1 };
    const property = fc.property(cases, ([moment, face]) => {
      const section = { tee, face, d: 0.26, ...materials };
      const integral = (depth, stress) =>
        Array.from({ length: 3000 }, (_, index) => ((index + 0.5) * depth) / 3000).reduce(
          (total, y) => total + ((face === 'top' ? 0.1 : y < 0.03 ? 0.4 : 0.12) * stress(y) * depth) / 3000,
          0,
        );
      const flexure = ribFlexure(moment, section);
      // The end of domain 3, by hand.
      expect(flexure === undefined).toBe(moment > (face === 'top' ? 38.6 : 77.6));
      if (!flexure) return;
      const [block, area] = [0.8 * 0.26 * flexure.depthRatio.value, flexure.area.value];
      const { blockStress } = materials.concrete;
      expectNear(
        integral(block, () => blockStress),
        area * materials.steel.fyd,
        0.002,
      );
      expectNear(
        integral(block, (y) => blockStress * (0.26 - y)),
        moment,
        0.002,
      );
      const { x, inertia } = crackedRib(section, area, 8);
      expectNear(
        integral(x, (y) => x - y),
        8 * area * (0.26 - x),
        0.002,
      );
      expectNear(integral(x, (y) => (x - y) ** 2) + 8 * area * (0.26 - x) ** 2, inertia, 0.002);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });

  it('is the solid plate when the ribs touch', () => {
    const D = (materials.concrete.Ecs * 0.2 ** 3) / (12 * 0.96);
    const { Dx, Dy, D1, Dxy } = ribRigidities({ ...materials, criteria }, twoWay(0.5, 0.5), 0.2);
    [Dx, Dy, D1 / 0.2, Dxy / 0.4].forEach((value) => expectNear(value, D, 1e-9));
  });
});

describe('the slabs of Araújo (2003), table 1', () => {
  it.each([
    ['L1', 4, 30, 25, 5.73, 1.75],
    ['L3', 4, 50, 27, 5.06, 2.21],
    ['L10', 6, 30, 23, 6.02, 1.81],
    ['L16', 6, 90, 28, 4.83, 3.19],
  ])('%s', (_, topping, gap, rib, g, steel) => {
    const spacing = (gap + 10) / 100;
    const slab = {
      h: (topping + rib) / 100,
      ribs: twoWay(spacing, 0.1, { topping: topping / 100 }),
      loads: { g: 2, q: 2 },
    };
    const run = designed(panel(10, 10, 'pppp', slab), { concrete: { fck: 20 }, slabs: { steelDepth: 0.03 } });
    expect(Math.abs(entry(run, 'g').value - g)).toBeLessThan(0.01);
    expectNear(run.result.slabs[0].design.asx * spacing * 1e4, steel, 0.01);
  });
});

describe('one-way ribs', () => {
  const slab = { h: 0.25, ribs: ONE_WAY };
  const pressure = 25 * 0.09 + 3;

  it('are beams that load only the sides that they reach', () => {
    const { result, codes } = designed(panel(5, 4, 'pppp', slab));
    const { design } = result.slabs[0];
    const { inertia } = grossTee(teeOf(ONE_WAY, 'x', 0.25));
    expectNear(design.mx, (pressure * 25) / 8, 1e-3);
    expectNear(
      design.deflection.elastic,
      (5 * pressure * 0.5 * 625) / (384 * materials.concrete.Ecs * inertia),
      1e-3,
    );
    expect([design.my, design.asy, codes]).toEqual([0, 0, []]);
    expect(design.reactions.map(({ support }) => support).sort()).toEqual(['A2', 'A4']);
    expectNear(designed(panel(5, 4, 'pcpp', slab)).result.slabs[0].design.mxNeg, (pressure * 25) / 8, 1e-3);
  });

  it('put a wall that runs along them on one rib', () => {
    const lineLoads = [{ from: [0, 2], to: [5, 2], g: 2 }];
    const run = designed(panel(5, 4, 'pppp', { ...slab, lineLoads }));
    expectNear(run.result.slabs[0].design.mx * 0.5, ((pressure * 0.5 + 2) * 25) / 8, 0.005);
    expectNear(entry(run, 'V_{Sd,n}').value, (1.4 * (pressure * 0.5 + 2) * 5) / 2, 0.005);
  });

  it('do not fix the slab that they run beside', () => {
    const floor = panel(5, 4, 'pppp', slab);
    floor.walls.push({
      id: 'A5',
      path: [
        [0, 4],
        [0, 7],
        [5, 7],
        [5, 4],
      ],
    });
    floor.slabs.push({ id: 'L2', outline: box(0, 4, 5, 7), h: 0.12 });
    expect(designed(floor).result.slabs[1].design.sides.bottom).toBe('pinned');
  });
});

describe('checks', () => {
  const codesOf = (slab) => designed(panel(7, 7, 'pppp', { h: 0.3, ...slab })).codes;

  it('holds the limits of 13.2.4.2', () => {
    expect(codesOf({ ribs: twoWay(0.6, 0.1) })).toEqual([]);
    expect(codesOf({ ribs: twoWay(0.8, 0.13, { topping: 0.04 }) })).toContain('topping');
    expect(codesOf({ ribs: twoWay(1.2, 0.15, { topping: 0.08 }) })).toContain('rib-spacing');
    expect(codesOf({ ribs: twoWay(0.4, 0.045) })).toContain('rib-width');
  });

  it('asks for links in ribs that are beams, and in ribs whose shear needs them', () => {
    expect(codesOf({ ribs: twoWay(0.8, 0.13) })).toEqual([]);
    expect(codesOf({ ribs: twoWay(0.8, 0.11) })).toEqual(['rib-links']);
    expect(codesOf({ h: 0.35, ribs: twoWay(0.6, 0.08), loads: { g: 8, q: 3 } })).toContain('rib-links');
  });
});

it('checks the middle ribs for the plate’s own shear', () => {
  const run = designed(panel(10, 10, 'pppp', { h: 0.2, ribs: twoWay(0.6, 0.1) }));
  // Timoshenko has 0.338·p·ℓ at the support. From there the shear falls at nearly the rate of the load.
  const share = entry(run, 'V_{Sd}').value / (10 * entry(run, 'p_{d}').value);
  expect(share).toBeLessThan(0.338);
  expect(share).toBeGreaterThan(0.338 - 0.017);
  expect(designed(panel(6, 5, 'ppfp', { h: 0.3, ribs: twoWay(0.6, 0.1) })).codes).toContain('twisted-ribs');
});

describe('the layout', () => {
  const laid = (floor) => {
    const plan = floorPlan(parseProject({ floors: [floor] }).value.floors[0]);
    return { plan, layout: ribLayout(plan, plan.slabs[0]) };
  };

  it('counts whole moulds, and leaves a column’s surroundings solid', () => {
    const floor = panel(6.3, 6.3, 'pppp', {
      h: 0.2,
      ribs: twoWay(0.6, 0.1, { moulds: 'whole', solidAtColumns: 0.7 }),
    });
    expectNear(laid(floor).layout.voidArea, 100 * 0.25, 1e-6);
    const { layout } = laid({ ...floor, columns: [{ id: 'P1', at: [3.15, 3.15], b: 0.3, h: 0.3 }] });
    expect(layout.voids).toHaveLength(100 - 16);
    expectNear(areaOf(layout.solid), 2.5 ** 2, 1e-4);
  });

  it('keeps bottom bars in ribs, and voids out of solids and edges, at any angle', () => {
    for (const [angle, moulds] of [
      [0, 'cut'],
      [30, 'whole'],
      [77, 'cut'],
    ]) {
      const slab = {
        h: 0.25,
        ribs: twoWay(0.6, 0.1, { moulds }),
        openings: [box(2, 2, 3.1, 2.7)],
        solidRegions: [box(4, 3, 5, 4)],
      };
      const floor = placedFloor(panel(6, 5, 'pppp', slab), angle, [153200, 7204680]);
      const { plan, layout } = laid(floor);
      const { result } = designed(floor);
      const bottom = result.bars.filter(({ face }) => face === 'bottom').flatMap(({ bars }) => bars);
      const points = bottom.flatMap(({ from, to }) =>
        [0, 0.13, 0.37, 0.5, 0.71, 0.94, 1].map((at) => between(from, to, at)),
      );
      expect(bottom.length).toBeGreaterThan(20);
      expect(points.filter((point) => contains(layout.voids, point))).toEqual([]);
      expect(
        areaOf(intersection(layout.voids, [...floor.slabs[0].solidRegions, ...plan.supports])),
      ).toBeLessThan(1e-4);
      expectNear(layout.voidArea, areaOf(layout.voids), 0.04);
      expectNear(result.totalReaction, result.totalLoad, 1e-6);
    }
  });
});

it('gives a pinned waffle the same moments as a plate and by the simplified process', () => {
  const floor = panel(8, 8, 'pppp', { h: 0.25, ribs: twoWay(0.6, 0.1) });
  const [simple, meshed] = ['simplified', 'plate'].map(
    (method) => designed(floor, { analysis: { method } }).result.slabs[0].design,
  );
  expectNear(meshed.mx, simple.mx, 0.05);
  expectNear(meshed.deflection.elastic, simple.deflection.elastic, 0.05);
});

it.each(['simplified', 'flexible-beams', 'plate', 'grillage'])(
  'passes the ribbed example by %s',
  (method) => {
    const { floors, criteria } = example('ribbed');
    const { result } = designed(floors[0], { ...criteria, analysis: { method } });
    expect(result.slabs.map(({ status }) => status)).toEqual(Array(4).fill('passed'));
    expectNear(result.totalReaction, result.totalLoad, 1e-6);
  },
);
