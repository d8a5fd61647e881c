import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lengthOf } from '../../../model/geometry/vector';
import { expectNear } from '../../../testing/expectations';
import { designed, gridFloor, panel } from '../../../testing/floors';
import { oldShearStresses } from './old-shear';
import { hoggingShare, methodOne, methodThree, methodTwo, pinnedMoment } from './yield-lines';

const slab = (short, long, mu) => ({ pressure: 10, short, long, mu });
const NONE = [0, 0, 0, 0];

/** Virtual work over roof patterns with the ridge along `b`, maximised by a pattern search. */
function byVirtualWork(p, a, b, [along, across], [m1, m2, m3, m4]) {
  const moment = ([x, y1, y3]) => {
    if (x <= 0 || x >= a || y1 <= 0 || y3 <= 0 || y1 + y3 > b) return -Infinity;
    const edges = b * (m2 / x + m4 / (a - x)) + a * (m1 / y1 + m3 / y3);
    const span = across * b * (1 / x + 1 / (a - x)) + along * a * (1 / y1 + 1 / y3);
    return ((p * a * (3 * b - y1 - y3)) / 6 - edges) / span;
  };
  let at = [a / 2, b / 3, b / 3];
  for (let step = a / 4; step > 1e-5;) {
    const moves = [0, 1, 2].flatMap((index) => [-step, step].map((by) => at.with(index, at[index] + by)));
    const better = moves.find((next) => moment(next) > moment(at));
    if (better) at = better;
    else step /= 2;
  }
  return moment(at);
}

describe('yield lines, against model-computed cases', () => {
  it('method I', () => {
    expectNear(methodOne(slab(4, 4, 1), NONE), 6.667, 0.001);
    const edge = hoggingShare(2) * pinnedMoment(slab(4, 6, 0.5));
    expectNear(edge, 6.067, 0.001);
    expectNear(methodOne(slab(4, 6, 0.5), [edge, edge, 0, 0]), 7.875, 0.001);
  });

  it('method II', () => {
    expectNear(methodTwo(slab(4, 4, 1), [2, 2, 2, 2]), 2.222, 0.001);
    expectNear(methodTwo(slab(4, 6, 0.5), [2, 2, 0, 0]), 6.252, 0.001);
    // Reduced spans that change order: the same slab, turned.
    expectNear(
      methodTwo(slab(4, 4, 0.8), [2, 0, 2, 0]) * 0.8,
      methodTwo(slab(4, 4, 1.25), [0, 2, 0, 2]),
      1e-9,
    );
  });

  it.each([
    [slab(4, 6, 0.5), NONE, 11.68, 0.624, false],
    [slab(4, 6, 0.5), [8, 12, 0, 0], 6.078, 0.654, false],
    [slab(4, 4.4, 0.8), [10, 0, 6, 0], 4.253, 0.7987, true],
  ])('method III, case %#', (given, hogging, moment, xi, isTurned) => {
    const found = methodThree(given, hogging);
    expectNear(found.moment, moment, 0.001);
    expectNear(found.xi, xi, 0.001);
    expect(found.isTurned).toBe(isTurned);
  });

  it('method III is the worst roof pattern by virtual work', () => {
    const edge = fc.integer({ min: 0, max: 7 });
    const cases = fc.tuple(
      fc.integer({ min: 40, max: 80 }),
      fc.integer({ min: 3, max: 10 }),
      fc.tuple(edge, edge, edge, edge),
    );
    const property = fc.property(cases, ([tenths, share, [m1, m2, m3, m4]]) => {
      const [long, mu] = [tenths / 10, share / 10];
      const worst = Math.max(
        byVirtualWork(10, 4, long, [mu, 1], [m1, m2, m3, m4]),
        byVirtualWork(10, long, 4, [1, mu], [m2, m1, m4, m3]),
      );
      expectNear(methodThree(slab(4, long, mu), [m1, m2, m3, m4]).moment, worst, 0.002);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

const TEN = { h: 0.16, loads: { g: 4, q: 2 } };
const clauses = ({ diagnostics }) =>
  diagnostics
    .filter(({ code }) => code === 'breaks-standard')
    .map(({ message }) => /, ([\d.]+):/.exec(message.en)[1]);
const run = (floor, simplified, rest = {}) => {
  const all = designed(floor, { simplified, ...rest });
  return { ...all, design: all.result.slabs[0].design, clauses: clauses(all) };
};

describe('a floor by the old processes', () => {
  it('gives the case of method I either way round, and says that it errs low', () => {
    const upright = run(panel(4, 6, 'ccpp', TEN), { process: 'plastic-1', momentRatio: 0.5 });
    const lying = run(panel(6, 4, 'ccpp', TEN), { process: 'plastic-1', momentRatio: 0.5 });
    for (const [found, wanted] of [
      [upright.design.mx, 7.875],
      [upright.design.my, 7.875 / 2],
      [upright.design.mxNeg, 6.067],
      [lying.design.my, 7.875],
    ]) {
      expectNear(found, wanted, 0.001);
    }
    expect(upright.result.slabs[0].status).toBe('approximate');
    expect(upright.diagnostics.map(({ message }) => message.en).join()).toMatch(/0.77 times[^]*4 % larger/);
  });

  it('keeps the elastic ratios in method II', () => {
    const [elastic, plastic] = ['elastic', 'plastic-2'].map((process) =>
      run(panel(4, 4, 'cccc', TEN), { process }),
    );
    const ratio = elastic.design.mxNeg / elastic.design.mx;
    expectNear(plastic.design.mxNeg / plastic.design.mx, ratio, 1e-3);
    expectNear(plastic.design.mx + plastic.design.mxNeg, (10 * 16) / 24, 1e-3);
    expect(plastic.clauses).toEqual([]);
  });

  it('takes ENGPAR of the elastic hogging in method III, and REDLX in the deflection', () => {
    const [elastic, pinned] = ['cccc', 'pppp'].map((sides) => run(panel(4, 4, sides, TEN), {}).design);
    const { design, clauses } = run(panel(4, 4, 'cccc', TEN), { process: 'plastic-3', spanFactor: 0.9 });
    expectNear(design.mxNeg, 0.714 * elastic.mxNeg, 1e-6);
    expectNear(design.mx + design.mxNeg, (10 * 16) / 24, 1e-3);
    expectNear(design.deflection.elastic, 0.9 ** 4 * pinned.deflection.elastic, 1e-6);
    expect(clauses).toContain('17.3.2');
  });

  it('keeps the statics of a strip in the modified process', () => {
    const { design, clauses } = run(panel(4, 20, 'pcpc', TEN), { process: 'modified' });
    expectNear(design.mxNeg, (0.714 * 160) / 12, 0.01);
    expectNear(design.mx + design.mxNeg, 160 / 8, 0.01);
    expect(clauses).toContain('14.7.3.2');
  });

  it('spreads a load on a cantilever for the same root moment', () => {
    const lineLoads = [{ from: [1.5, 0], to: [1.5, 4], g: 2 }];
    const { design, clauses } = run(panel(1.5, 4, 'fffc', { ...TEN, lineLoads }), { spreadLoads: true });
    expectNear(design.mxNeg, (10 * 1.5 ** 2) / 2 + 2 * 1.5, 1e-6);
    expect(clauses).toEqual(['14.2.2']);
  });

  it('chooses the thickness by the old deflection, and reports the standard’s', () => {
    const { result, design, clauses } = run(panel(5, 9, 'pppp', { h: undefined }), { deflection: 'nb1' });
    const { h } = result.slabs[0];
    expect(design.deflection.elastic).toBeLessThan(5 / 300);
    expect(h).toBeLessThan(run(panel(5, 9, 'pppp', { h: undefined }), {}).result.slabs[0].h);
    expect(clauses).toContain('13.3');
  });

  it('analyses imposed spans, and lays bars on the real slab', () => {
    const [imposed, real] = [panel(4, 6, 'pppp', { spans: { ly: 4 } }), panel(4, 4)].map((floor) =>
      run(floor, {}),
    );
    expectNear(imposed.design.mx, real.design.mx, 1e-9);
    expect(Math.max(...imposed.result.bars.map(({ bars }) => lengthOf(bars[0])))).toBeCloseTo(6.14);
    expectNear(imposed.result.totalReaction, imposed.result.totalLoad, 1e-9);
    expect(imposed.codes).toContain('imposed-span');
  });

  it('leaves the method of flexible beams alone', () => {
    const rest = { analysis: { method: 'flexible-beams' } };
    const [plain, old] = [{}, { process: 'plastic-1', endAtAxis: true }].map((each) =>
      run(panel(4, 5), each, rest),
    );
    expect(old.result).toEqual(plain.result);
  });
});

describe('old detailing', () => {
  const pair = gridFloor([0, 4, 8], [0, 5]);
  const find = ({ result }, role) =>
    result.bars.filter((group) => group.role === role && group.slabs[0] === 'L1');
  const cm = ({ bars }) => Math.round(100 * lengthOf(bars[0]));

  it('ends, hooks, counts and leaves out bars as asked', () => {
    const old = run(
      pair,
      {
        endAtAxis: true,
        hookCover: 0.01,
        firstBar: 'whole',
        topLength: 'quarter',
        topAnchorage: false,
        edgeBars: false,
      },
      { slabs: { bottomHooks: true } },
    );
    const [span] = find(old, 'span');
    expect([cm(span), span.hooks]).toEqual([400, [0.1, 0.1]]);
    expect(span.bars.length).toBe(Math.ceil(4.8 / span.spacing - 1e-6) - 1);
    expect(find(old, 'support').map(cm)).toEqual([2 * (10 + 100)]);
    expect(find(old, 'edge')).toEqual([]);
    expect(new Set(old.clauses)).toEqual(new Set(['20.1', '19.3.3.2', '18.3.2.3', '7.4.7']));
  });

  it('adds the anchorage of NB-1, and sizes edge bars by DCBORD, NBBORD and CNGMIN', () => {
    const old = run(pair, { topLength: 'quarter', edgeDivisor: 10, firstBar: 'face' });
    const [support] = find(old, 'support');
    // τbu = 0.9·(250/1.4)^(2/3) = 28.54 kgf/cm², so ℓb is 38 diameters at the most.
    expect(cm(support) / 2 - 110).toBeGreaterThan(30 * 100 * support.type.diameter);
    expect(cm(support) / 2 - 110).toBeLessThan(38.1 * 100 * support.type.diameter + 5);
    expect(cm(find(old, 'edge')[0])).toBe(7 + 10 + 40);
    expect(find(old, 'span')[0].bars.length).toBe(Math.ceil(4.8 / find(old, 'span')[0].spacing - 1e-6) + 1);
    expect(cm(find(run(pair, { edgeDiameters: 150 }), 'edge')[0])).toBe(7 + 105);
    expect(cm(find(run(pair, { leastTopLength: 2 }), 'support')[0])).toBe(420);
  });

  it('staggers bars over the same band', () => {
    const [plain, old] = [{}, { staggerBottom: true, staggerTop: true }].map((each) => run(pair, each));
    for (const [role, factor] of [
      ['span', 0.85],
      ['support', 0.75],
    ]) {
      const [[whole], [first, second]] = [find(plain, role), find(old, role)];
      expect([cm(first), cm(second)]).toEqual([0, 1].map(() => Math.round(factor * cm(whole))));
      expect([first.bars[0].from, second.bars[0].to]).toEqual([whole.bars[0].from, whole.bars[1].to]);
      expect([first.bars.length + second.bars.length, first.spacing]).toEqual([
        whole.bars.length,
        2 * whole.spacing,
      ]);
    }
    expect(plain.clauses).toEqual([]);
    expect(new Set(old.clauses)).toEqual(new Set(['20.1', '18.3.2.3']));
  });

  it('limits sizes and spacings by the old rules', () => {
    const thin = panel(2.5, 2.5, 'pppp', { h: 0.08 });
    expect([{}, { twiceDepth: 'one-way' }].map((each) => find(run(thin, each), 'span')[0].spacing)).toEqual([
      0.16, 0.2,
    ]);
    expect(run(thin, { twiceDepth: 'none' }).clauses).toEqual(['20.1']);
    const heavy = panel(4, 9, 'pppp', { h: 0.11, loads: { g: 4, q: 3 } });
    const sizes = [false, true].map((thinBars) => find(run(heavy, { thinBars }), 'span')[0].type.diameter);
    expect(sizes).toEqual([0.0125, 0.01]);
    const pinned = run(pair, { pinnedJointBars: false }, { analysis: { fixity: 'pinned' } });
    expect(find(pinned, 'support')).toEqual([]);
  });
});

describe('old shear, against the listing in the manual of TQS', () => {
  const concrete = { fck: 15000, fcd: 15000 / 1.4 };
  const rules = { shear: 'nb1', concreteShare: 'steel', lightLinks: false };
  /** From the listed stress in kgf/cm² and a section in cm. */
  const stresses = (listed, b, h, other) =>
    oldShearStresses((100 * listed * b * h) / 1e4, [b / 100, h / 100], concrete, { ...rules, ...other });

  it.each([
    [8.59, 12, 49, 1.86],
    [8.89, 4, 32, 0.65],
  ])('τwd = %f on %i × %i cm needs %f cm²/m', (stress, b, h, area) => {
    const { links } = stresses(stress, b, h);
    // Within the listing’s last digit.
    expect(Math.abs(links.area * 1e4 - area)).toBeLessThan(0.01);
    expectNear(links.crushing / 100, 26.79, 0.001);
    // The manual lists 3.15, which its own formula does not give.
    expectNear(links.concrete / 100, 3.12, 0.001);
  });

  it('frees a solid slab of links', () => {
    const { unlinked, links } = stresses(0.93, 100, 9);
    expectNear(unlinked / 100, 5.18, 0.001);
    expect(links).toBeUndefined();
  });

  it('follows the printed formulas of the other branches', () => {
    expectNear(stresses(1, 10, 20, { shear: 'nbr7197' }).unlinked / 100, 0.14 * 1.75 * Math.sqrt(1500), 1e-9);
    expectNear(
      stresses(8, 10, 20, { concreteShare: 'strength' }).links.concrete / 100,
      15 * Math.sqrt(0.15),
      1e-9,
    );
    expectNear(stresses(5.5, 10, 20, { lightLinks: true }).links.area * 1e4, 1, 1e-9);
  });
});
