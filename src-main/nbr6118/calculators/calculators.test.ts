import { describe, expect, test } from 'vitest';
import { runCalculator } from '../../service/calculators';
import { expectNear, refusalOf } from '../../testing/expectations';
import { CALCULATORS } from '.';

const run = (name, input) => runCalculator(name, JSON.stringify(input));
const beam = { b: 0.2, h: 0.5, d: 0.45, fck: 25 };

test.each(Object.entries(CALCULATORS))('%s answers its own example', (name, { inputs }) => {
  const { fields, diagnostics } = run(
    name,
    Object.fromEntries(Object.entries(inputs).map(([key, { example }]) => [key, example])),
  );
  expect(diagnostics).toEqual([]);
  expect(Object.values(fields).every(Number.isFinite)).toBe(true);
});

describe('flexure', () => {
  test('20 × 50, C25, 100 kN·m (regression)', () => {
    const { As, AsPrime, x } = run('flexure', { ...beam, Md: 100 }).fields;
    expect([As.toFixed(2), AsPrime, (x / 0.45).toFixed(3)]).toEqual(['5.61', 0, '0.223']);
  });

  test.each([
    [25, 0.45, 0.8, 0.85, 300],
    [90, 0.35, 0.7, 0.68, 600],
  ])('C%d stops at x/d = %d, and a couple of bars takes the rest', (fck, limit, lambda, alpha, Md) => {
    const { As, AsPrime, x } = run('flexure', { ...beam, fck, Md, dPrime: 0.03 }).fields;
    const force = ((alpha * fck * 1000) / 1.4) * 0.2 * lambda * limit * 0.45;
    const couple = (Md - force * 0.45 * (1 - (lambda * limit) / 2)) / 0.42;
    expectNear(x, limit * 0.45, 1e-9);
    expectNear(As, (force + couple) / 43.478, 1e-4);
    expectNear(AsPrime, couple / 43.478, 1e-4);
  });

  test('a small moment gets the minimum, and a huge one fails', () => {
    expect(run('flexure', { ...beam, Md: 5 }).fields.As).toBeCloseTo(1.5, 9);
    expect(run('flexure', { ...beam, Md: 600 }).diagnostics).toMatchObject([{ code: 'steel-maximum' }]);
  });
});

test('shear by both models', () => {
  const web = { b: 0.2, d: 0.45, fck: 25, Vd: 200 };
  const first = run('shear', web).fields;
  expect([first.VRd2.toFixed(1), first.Vc.toFixed(1)]).toEqual(['390.5', '69.3']);
  expectNear(first.Asw, (200 - first.Vc) / (0.9 * 0.45 * 43.478), 1e-4);
  const second = run('shear', { ...web, theta: 30 }).fields;
  expectNear(second.VRd2, (0.54 * 0.9 * (25000 / 1.4) * 0.09 * Math.sqrt(3)) / 4, 1e-9);
  expectNear(second.Vc, (first.Vc * (second.VRd2 - 200)) / (second.VRd2 - first.Vc), 1e-9);
  expectNear(second.Asw, (200 - second.Vc) / (0.9 * 0.45 * 43.478 * Math.sqrt(3)), 1e-4);
  expect(run('shear', { ...web, Vd: 400 }).diagnostics).toMatchObject([{ code: 'shear-strut' }]);
});

test('anchorage, in diameters (regression)', () => {
  const lengths = [20, 25, 30, 50].map(
    (fck) => run('anchorage', { diameter: 10, fck, bond: 'good' }).fields.lb,
  );
  expect(lengths.map((lb) => (100 * lb).toFixed(1))).toEqual(['43.7', '37.7', '33.4', '25.0']);
  expectNear(run('anchorage', { diameter: 10, fck: 25, bond: 'poor' }).fields.lb, lengths[1] / 0.7, 1e-9);
});

test('bad input is refused with its field', () => {
  expect(refusalOf(() => run('flexure', beam))).toMatchObject([{ field: 'Md' }]);
  expect(refusalOf(() => run('flexure', { ...beam, d: 0.5, Md: 1 }))).toMatchObject([{ field: 'd' }]);
  expect(refusalOf(() => run('toString', {}))).toMatchObject([{ code: 'unknown-calculator' }]);
  expect(refusalOf(() => runCalculator('shear', '{b:'))).toMatchObject([{ code: 'invalid-json' }]);
});
