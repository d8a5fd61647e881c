import { describe, expect, it } from 'vitest';
import { expectNear } from '../../testing/expectations';
import { AraujoConcrete } from './araujo';
import { LAYER_STATE, LayerResponse } from './layer-law';
import { fitMazars } from './mazars-fit';
import { MazarsLayer } from './mazars-layer';

const [E, fc, fct, nu] = [25000, 33, 2.6, 0.2];
const araujo = (cracks) =>
  new AraujoConcrete({ E, nu, fc, fct, decay: 0.39, cracks, poisson: 'fades', remembers: true });
const LAWS = {
  rotating: araujo('rotating'),
  fixed: araujo('fixed'),
  mazars: new MazarsLayer(E, fitMazars({ E, fc, fct, peakStrain: 0.0022 })),
};
const fresh = () => new Float64Array(LAYER_STATE);

function axial(law, strain, state = fresh(), keep = false) {
  const out = new LayerResponse();
  law.axial(strain, state, 0, keep, out);
  return out.first;
}

function plane(law, [x, y, shear], state = fresh(), keep = false) {
  const out = new LayerResponse();
  law.plane(x, y, shear, state, 0, keep, out);
  return out;
}

describe.each(Object.entries(LAWS))('%s', (_, law) => {
  it('is Hooke’s law before it cracks', () => {
    const { first, second } = plane(law, [2e-5, -1e-5, 0]);
    expectNear(first, (E * (2e-5 - nu * 1e-5)) / (1 - nu * nu), 1e-9);
    expectNear(second, (E * (-1e-5 + nu * 2e-5)) / (1 - nu * nu), 1e-9);
  });

  it('peaks at the strengths that it was given', () => {
    const peak = (reach) =>
      Math.max(...Array.from({ length: 2000 }, (_, k) => Math.abs(axial(law, (reach * k) / 2000))));
    expectNear(peak(4e-4), fct, 0.002);
    expectNear(peak(-0.0035), fc, 0.002);
  });

  it('answers the same in turned axes', () => {
    const [mean, radius, twice] = [1e-4, 4e-4, 1.1];
    const straight = plane(law, [mean + radius, mean - radius, 0]);
    const half = radius * Math.cos(twice);
    const turned = plane(law, [mean + half, mean - half, 2 * radius * Math.sin(twice)]);
    expectNear(turned.first, straight.first, 1e-9);
    expectNear(turned.second, straight.second, 1e-9);
    expectNear(Math.atan2(turned.sin, turned.cos), twice, 1e-9);
  });

  it('remembers a crack only when told to, unloads along its secant, and closes it in compression', () => {
    const state = fresh();
    axial(law, 4e-4, state);
    expect(state).toEqual(fresh());
    const opened = axial(law, 4e-4, state, true);
    expectNear(axial(law, 1e-4, state), opened / 4, 1e-9);
    expectNear(axial(law, -5e-5, state), -5e-5 * E, 1e-9);
  });
});

it('keeps the direction of a fixed crack, and turns a rotating one', () => {
  const [fixed, rotating] = [LAWS.fixed, LAWS.rotating].map((law) => {
    const state = fresh();
    plane(law, [5e-4, 0, 0], state, true);
    return plane(law, [5e-4, 0, 5e-4], state);
  });
  expect(fixed.sin).toBe(0);
  expect(fixed.shear).toBeGreaterThan(0);
  expectNear(rotating.sin, Math.SQRT1_2, 1e-9);
});
