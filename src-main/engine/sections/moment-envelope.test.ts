import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range, sum } from '../../model/lists';
import { MomentEnvelope } from './moment-envelope';
import { woodArmer } from './wood-armer';

const envelopeOf = (cases) =>
  new MomentEnvelope(Float64Array.from(cases.flat()), cases.length).at(0, 0, 1, 1);

it('reduces each combination before it takes the largest', () => {
  // Without the live load (mx, mxy) is (10, 0), and with it (0, 10).
  const [permanent, live] = [
    [10, 0, 0],
    [-10, 0, 10],
  ];
  expect(envelopeOf([permanent, live])).toBe(10);
  expect(envelopeOf([permanent, live, [0, 0, 0]])).toBe(10);
});

it('finds the worst of all patterns of the live load', () => {
  const moments = (most) => fc.array(fc.integer({ min: -most, max: most }), { minLength: 3, maxLength: 3 });
  const property = fc.property(
    moments(20),
    fc.array(moments(8), { minLength: 1, maxLength: 6 }),
    (permanent, live) => {
      const all = range(2 ** live.length).map((pattern) => {
        const acting = [permanent, ...live.filter((_, part) => pattern & (1 << part))];
        return woodArmer(...range(3).map((component) => sum(acting, (each) => each[component])));
      });
      expect(envelopeOf([permanent, ...live])).toBeCloseTo(Math.max(...all), 9);
    },
  );
  fc.assert(property, { seed: 1968, numRuns: 500 });
});
