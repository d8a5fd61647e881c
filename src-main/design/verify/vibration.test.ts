import { expect, it } from 'vitest';
import { resolveCriteria } from '../../model/criteria';
import { concreteOf } from '../../nbr6118/materials';
import { expectNear } from '../../testing/expectations';
import { panel } from '../../testing/floors';
import { verified } from '../../testing/verify';

const GIVEN = { meshSize: 0.4, time: 'given' };

it('gives a plain square plate the frequencies of Navier’s solution', () => {
  const floor = panel(4, 4, 'pppp', {
    h: 0.12,
    loads: { g: 0.5, q: 1 },
    reinforcement: { bottomX: 0, bottomY: 0 },
  });
  const { intact, cracked } = verified(floor, { ...GIVEN, meshSize: 0.25 }).result.frequencies;
  const D = (concreteOf(resolveCriteria()).Ecs * 0.12 ** 3) / (12 * 0.96);
  [2, 5, 5].forEach((waves, k) => expectNear(intact[k], (Math.PI / 32) * waves * Math.sqrt(D / 0.38), 0.03));
  expectNear(cracked[0], intact[0], 1e-3);
});

it('lowers that of a cracked strip as its deflection says, and checks it against 23.3', () => {
  const floor = panel(5.5, 2, 'fpfp', { h: 0.13, reinforcement: { bottomX: 8, bottomY: 2, depth: 0.1 } });
  const { result, slab, diagnostics } = verified(floor, GIVEN);
  // For a uniform simply supported beam, f = (π/2)·√(5g/384w).
  expectNear(
    result.frequencies.cracked[0],
    (Math.PI / 2) * Math.sqrt(50 / 384 / slab.deflection.immediate),
    0.05,
  );
  expect(result.frequencies.cracked[0]).toBeLessThan(0.8 * result.frequencies.intact[0]);
  const severity = (found) => found.find(({ code }) => code === 'vibration')?.severity;
  expect(severity(diagnostics)).toBe('warning');
  expect(severity(verified(floor, { ...GIVEN, criticalFrequency: 7 }).diagnostics)).toBe('error');
  expect(severity(verified(floor, { ...GIVEN, criticalFrequency: 2 }).diagnostics)).toBeUndefined();
});
