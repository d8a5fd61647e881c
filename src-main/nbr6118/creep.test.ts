import { expect, test } from 'vitest';
import { annexA } from './creep';
import { mc90 } from './creep-mc90';

const LIFE = 70 * 365;

test.each([
  [40, 0.2, 5, 4.6, -0.53],
  [55, 0.6, 30, 2.6, -0.41],
  [75, 0.2, 30, 2.2, -0.33],
  [90, 0.2, 5, 2.0, -0.18],
])(
  'annex A gives table 8.2 at %d per cent, %d m and %d days',
  (humidity, thickness, age, creep, shrinkage) => {
    const concrete = annexA({ fck: 30, humidity, thickness, cement: 'slow' });
    expect(Math.abs(concrete.creep(1e6, age) - creep)).toBeLessThan(0.25);
    expect(Math.abs(1000 * concrete.shrinkage(1e6, age) - shrinkage)).toBeLessThan(0.02);
  },
);

test('MC90 tends to its notional coefficients', () => {
  const concrete = mc90({ fck: 32, humidity: 50, thickness: 0.1, cement: 'normal' });
  expect(concrete.creep(1e12, 32)).toBeCloseTo(((1 + 0.5 / 0.46) * (5.3 / 2)) / 2.1, 1);
  expect(1e6 * concrete.shrinkage(1e12, 7)).toBeCloseTo(-410 * 1.55 * 0.875, 3);
});

test.each([annexA, mc90])('nothing creeps or shrinks before its time', (model) => {
  const concrete = model({ fck: 25, humidity: 70, thickness: 0.12, cement: 'normal' });
  expect(Math.abs(concrete.creep(28, 28)) + Math.abs(concrete.shrinkage(5, 7))).toBe(0);
  expect(concrete.creep(365, 28)).toBeLessThan(concrete.creep(LIFE, 28));
});
