import { expect, it } from 'vitest';
import { expectNear } from '../../testing/expectations';
import { calculate } from './calculator';
import { punching } from './punching';

const input = { c1: 0.6, c2: 0.3, d: 0.16, fck: 30, rho: 0.01, Fd: 250 };

it.each([
  ['interior', 1.8 + 0.64 * Math.PI],
  ['edge', 0.48 + 0.3 + 0.32 * Math.PI],
  ['corner', 0.24 + 0.15 + 0.16 * Math.PI],
])('gives the perimeter and stresses of a column: %s', (position, u) => {
  const { fields, diagnostics } = calculate(punching, { ...input, position });
  expectNear(fields.u, u, 1e-9);
  expectNear(fields.tauSd, 0.25 / (u * 0.16), 1e-9);
  expectNear(fields.tauRd1, 0.13 * (1 + Math.sqrt(20 / 16)) * Math.cbrt(30), 1e-9);
  expectNear(fields.tauRd2, (0.27 * 0.88 * 30) / 1.4, 1e-9);
  expect(diagnostics).toEqual([]);
});

it('fails where the struts crush', () => {
  const { diagnostics } = calculate(punching, { ...input, Fd: 1500, position: 'interior' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['punching-strut']);
});
