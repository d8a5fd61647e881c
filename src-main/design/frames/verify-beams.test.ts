import { expect, it } from 'vitest';
import { resolveCriteria } from '../../model/criteria';
import { concreteOf } from '../../nbr6118/materials';
import { expectNear } from '../../testing/expectations';
import { designed } from '../../testing/floors';
import { GRILLAGE_MODELS } from '../../model/frames/grillage-models';
import { verifyBeams } from './verify-beams';

function onWalls(span, h, loads, model) {
  const { project, result } = designed(
    {
      walls: [0, span].map((x, k) => ({
        id: `A${k + 1}`,
        path: [
          [x, -1],
          [x, 1],
        ],
      })),
      beams: [
        {
          id: 'V1',
          path: [
            [0, 0],
            [span, 0],
          ],
          b: 0.2,
          h,
          loads,
        },
      ],
    },
    { nonlinear: { time: 'given', creep: 2 } },
  );
  const { beams, diagnostics } = verifyBeams(project.floors[0], project.criteria, result, model);
  return { ...beams[0], diagnostics, branson: result.beams[0].design.spans[0].deflection.longTerm };
}

it.each(GRILLAGE_MODELS)('%s deflects an uncracked beam as 5qL⁴/384EI, less what its bars add', (model) => {
  const { deflection, status } = onWalls(5, 0.5, { g: 0.5, q: 1 }, model);
  const gross = (5 * 3.3 * 5 ** 4) / (384 * concreteOf(resolveCriteria()).Ecs * (0.2 / 96));
  expectNear(deflection.immediate, 0.95 * gross, 0.05);
  expectNear(deflection.longTerm / deflection.immediate, 2.8, 0.08);
  expect([status, deflection.limit]).toEqual(['passed', 0.02]);
});

it.each(GRILLAGE_MODELS)('%s fails a slender cracked beam, as Branson does', (model) => {
  const { deflection, diagnostics, branson } = onWalls(7, 0.45, { g: 8, q: 3 }, model);
  expect(Math.min(branson, deflection.longTerm)).toBeGreaterThan(deflection.limit);
  // Branson's value has 1 + αf in it, a little over 2.
  expectNear(deflection.immediate, branson / 2.25, 0.15);
  expect(diagnostics).toMatchObject([{ code: 'nonlinear-deflection', element: 'V1' }]);
});
