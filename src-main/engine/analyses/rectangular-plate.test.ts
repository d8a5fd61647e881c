import { describe, expect, it } from 'vitest';
import { expectNear } from '../../testing/expectations';
import { RectangularPlate } from './rectangular-plate';

const FIXITY = { p: 'pinned', c: 'fixed', f: 'free' };

function plate(lx, ly, [bottom, right, top, left], poisson = 0.3, refineAt = []) {
  const sides = { bottom: FIXITY[bottom], right: FIXITY[right], top: FIXITY[top], left: FIXITY[left] };
  return new RectangularPlate({ lx, ly, sides, poisson, refineAt });
}
const most = (values) => values.reduce((a, b) => Math.max(a, b));
const least = (values) => values.reduce((a, b) => Math.min(a, b));

describe('a rectangular plate under unit pressure, against Timoshenko and Woinowsky-Krieger (1959)', () => {
  it.each([
    ['pppp', 1, 0.00406, 0.0479],
    ['pppp', 2, 0.01013, 0.1017],
    ['pppp', 40, 5 / 384, 0.125],
    ['cccc', 1, 0.001265, 0.0229],
    ['ppfp', 1, 0.01286, 0.112],
    ['fpfp', 1, 0.01501, 0.1311],
  ])('%s with sides 1 × %f', (sides, ly, w, mx) => {
    const field = plate(1, ly, sides).solve({ pressure: 1 });
    expectNear(most(field.w), w, 0.01);
    expectNear(most(field.mx), mx, 0.01);
  });

  it.each([
    ['cccc', 1, 0.0513],
    ['cccc', 2, 0.0829],
    ['pcpc', 1, 0.0697],
    ['pppc', 1, 0.084],
  ])('hogs as published on %s with sides 1 × %f', (sides, ly, moment) => {
    expectNear(-least(plate(1, ly, sides).solve({ pressure: 1 }).mx), moment, 0.01);
  });
});

it('deflects 0.0116·P·a²/D under a central force', () => {
  const field = plate(1, 1, 'pppp', 0.3, [[0.5, 0.5]]).solve({ forces: [{ at: [0.5, 0.5], value: 1 }] });
  expectNear(most(field.w), 0.0116, 0.01);
});

it('is a beam when ν is zero and one side is clamped', () => {
  const field = plate(2, 5, 'fffc', 0).solve({ pressure: 1 });
  expect(most(field.w)).toBeCloseTo(2 ** 4 / 8, 6);
  expect(least(field.mx)).toBeCloseTo(-2, 5);
});
