import { describe, expect, it } from 'vitest';
import { range, sum } from '../../model/lists';
import { barArea } from '../../nbr6118/materials';
import { expectNear } from '../../testing/expectations';
import { box, panel, placedFloor } from '../../testing/floors';
import { verified } from '../../testing/verify';
import { exampleModel } from '../../validation/layered-floors';
import { deflectionsOf, FloorRun } from './floor-run';
import { IN_SERVICE } from './model/concretes';
import { layeredMeshOf, materialModel } from './model/floor-model';

const GIVEN = { time: 'given', creep: 2 };
const C25 = { concrete: { fck: 25, Ecs: 24000 } };

it.each([
  ['on walls', panel(3, 4, 'pcpf', { h: 0.2 })],
  [
    'on columns',
    {
      columns: box(0, 0, 3, 3).map((at, index) => ({ id: `P${index + 1}`, at, b: 0.3, h: 0.3 })),
      slabs: [{ id: 'L1', outline: box(0, 0, 3, 3), h: 0.2 }],
    },
  ],
])('uncracked and without bars, a slab %s is the linear analysis', (_, floor) => {
  const model = exampleModel(floor, { nonlinear: { meshSize: 0.4 } });
  const run = new FloorRun(materialModel(model, layeredMeshOf(model, false), IN_SERVICE));
  expect(run.reach(model.linear.loads.cases[0].map((force) => force / 10))).toBe(true);
  const linear = model.linear.displacements[0].filter((_, at) => at % 3 === 0);
  const errors = deflectionsOf(run.plate).map((deflection, node) => Math.abs(10 * deflection - linear[node]));
  expect(Math.max(...errors) / Math.max(...linear)).toBeLessThan(1e-6);
});

describe('a one-way strip', () => {
  const [span, h, d, area, E, fct, Es] = [4, 0.12, 0.095, 5e-4, 24e6, 300 * 25 ** (2 / 3), 210e6];
  const load = 25 * h + 3;
  const strip = panel(span, 0.4, 'fpfp', {
    angle: 0,
    h,
    loads: { g: 3, q: 0 },
    reinforcement: { bottomX: 5, bottomY: 0, depth: d },
  });

  function bisect(rising, low, high) {
    for (let k = 0; k < 20; k++) {
      if (rising((low + high) / 2) > 0) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return low;
  }

  /** Araújo's tension, back along its secant from the largest strain so far, and the compression curve of MC90. */
  function concrete(strain, largest) {
    const [k, eta, reach] = [(E * 0.0022) / 33e3, -strain / 0.0022, Math.max(strain, largest)];
    if (strain <= 0) return (-33e3 * (k - eta) * eta) / (1 + (k - 2) * eta);
    return strain * Math.min(E, (fct * (fct / E / reach) ** (0.15e-3 * fct)) / reach);
  }

  /** The curvature and neutral axis under a moment, by 60 fibres. */
  function bent(moment, creep, before) {
    const resultant = (curvature, axis, power) =>
      Es * area * curvature * (d - axis) * d ** power +
      sum(range(60), (fibre) => {
        const z = (h * (fibre + 0.5)) / 60;
        return (
          (h / 60) *
          concrete((curvature * (z - axis)) / (1 + creep), before.curvature * (z - before.axis)) *
          z ** power
        );
      });
    const axisAt = (curvature) => bisect((axis) => -resultant(curvature, axis, 0), 0, h);
    const curvature = bisect((trial) => resultant(trial, axisAt(trial), 1) - moment, 0, 0.03);
    return { curvature, axis: axisAt(curvature) };
  }

  /** By virtual work: at first loading, and after creep. */
  function integrated(creep) {
    const pieces = range(10).map((piece) => {
      const x = (span * (piece + 0.5)) / 20;
      const moment = (load * x * (span - x)) / 2;
      const first = bent(moment, 0, { curvature: 0, axis: 0 });
      return [first, bent(moment, creep, first)].map(({ curvature }) => (curvature * x * span) / 20);
    });
    return [0, 1].map((state) => sum(pieces, (piece) => piece[state]));
  }

  it('sags as the integral of its curvature, at first and after creep', () => {
    const { slab } = verified(strip, { ...GIVEN, meshSize: 0.15 }, C25);
    const uncracked = (5 * load * span ** 4) / (32 * E * h ** 3);
    expect(slab.deflection.immediate).toBeGreaterThan(1.4 * uncracked);
    const [immediate, longTerm] = integrated(2);
    expectNear(slab.deflection.immediate, immediate, 0.03);
    expectNear(slab.deflection.longTerm, longTerm, 0.03);
  });

  it('collapses at its plastic moment, to which cracked concrete adds nothing', () => {
    const { result, codes } = verified(strip, { ...GIVEN, meshSize: 0.2 }, { ...C25, collapse: true });
    const force = (area * 500e3) / 1.15;
    const plastic = force * (d - force / ((2 * 0.85 * 25e3) / 1.4));
    expectNear(result.collapse.factor, (8 * plastic) / (load * span ** 2), 0.03);
    expect(result.collapse).toMatchObject({
      end: 'deflection',
      mechanism: { element: 'L1', slabFaces: ['bottom'] },
    });
    expect(codes).toContain('collapse-factor');
  });

  it('curls by the closed form when shrinkage works against its bars', () => {
    const short = (bottomX) =>
      panel(2, 0.4, 'fpfp', {
        angle: 0,
        h,
        loads: { g: 0, q: 0 },
        reinforcement: { bottomX, bottomY: 0, depth: d },
      });
    const [plain, reinforced] = [0, 3].map((bars) => verified(short(bars), { meshSize: 0.2 }, C25));
    const [{ value: perMille }] = plain.result.working[1].entries.slice(-1);
    const compliance = plain.slab.deflection.longTerm / plain.slab.deflection.immediate;
    const [EA, EI, bars, arm] = [(E * h) / compliance, (E * h ** 3) / 12 / compliance, Es * 3e-4, d - h / 2];
    const stiffness = EI + (arm ** 2 * EA * bars) / (EA + bars);
    const curvature = (-perMille * 1e-3 * arm * EA * bars) / (EA + bars) / stiffness;
    expectNear(
      reinforced.slab.deflection.longTerm,
      (plain.slab.deflection.longTerm * EI) / stiffness + (curvature * 2 ** 2) / 8,
      0.02,
    );
  });
});

it.each([
  ['alone', 0],
  ['under a slab', 1],
])('two beams %s collapse at the plastic moment of their drawn bars', (_, slabs) => {
  const [span, width, h] = [6, 1.2, 0.12];
  const floor = {
    walls: [0, span].map((x, k) => ({
      id: `A${k + 1}`,
      path: [
        [x, -0.1],
        [x, width + 0.1],
      ],
    })),
    beams: [0, width].map((y, k) => ({
      id: `V${k + 1}`,
      path: [
        [0, y],
        [span, y],
      ],
      b: 0.2,
      h: 0.5,
      loads: { g: 15 },
    })),
    slabs: range(slabs).map(() => ({
      id: 'L1',
      outline: box(0, 0, span, width),
      angle: 0,
      h,
      reinforcement: { bottomX: 0, bottomY: 6, topY: 6 },
    })),
  };
  const { design, result } = verified(floor, { ...GIVEN, meshSize: 0.3 }, { ...C25, collapse: true });
  const [{ beams, totalLoad }] = design.floors;
  const bars = beams[0].design.bars.filter(
    ({ face, from, to }) => face === 'bottom' && from < span / 2 && to > span / 2,
  );
  const spots = bars.flatMap(({ type, spots: places }) =>
    places.map(([, level]) => ({ level, force: (barArea(type.diameter) * 500e3) / 1.15 })),
  );
  const block = sum(spots, ({ force }) => force) / ((0.85 * 25e3) / 1.4) / (slabs ? (width + 0.2) / 2 : 0.2);
  const plastic = sum(spots, ({ force, level }) => force * (level - block / 2));
  expectNear(result.collapse.factor, (2 * 8 * plastic) / (totalLoad * span), 0.05);
});

describe('a cracked square slab', () => {
  const floor = panel(5, 5, 'pppp', {
    h: 0.1,
    loads: { g: 3, q: 2 },
    reinforcement: { bottomX: 4, bottomY: 4, topX: 2, topY: 2, depth: 0.075 },
  });
  const sag = (options, input = floor) =>
    verified(input, { ...GIVEN, meshSize: 0.5, ...options }).slab.deflection;
  const base = sag({});

  it.each([{ meshSize: 0.25 }, { steps: 8 }, { layers: 20 }])(
    'moves by under a twentieth with %o',
    (finer) => {
      const { immediate, longTerm } = sag(finer);
      expectNear(immediate, base.immediate, 0.05);
      expectNear(longTerm, base.longTerm, 0.05);
    },
  );

  it('is the same turned and moved', () => {
    expectNear(sag({}, placedFloor(floor, 33, [100, -40])).longTerm, base.longTerm, 0.005);
  });

  it('keeps the cracks of a larger load', () => {
    expect(sag({ crackingLoad: 'characteristic' }).longTerm).toBeGreaterThan(1.02 * base.longTerm);
  });
});
