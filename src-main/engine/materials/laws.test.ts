import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveMaterial } from '../../design/frames/concrete-class';
import { materialSchema } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { expectNear } from '../../testing/expectations';
import * as sets from '../../model/frames/published-materials';
import { lawOf } from '../../validation/frames/run';
import { fitToCurve } from './curve-fit';
import { scaledToBand } from './fracture-energy';
import { LawResponse } from './law';
import { createLaw } from './laws';
import { envelopeStress, MaterialPoint, peakOf } from './material-point';

const LAWS = {
  steel: { law: 'steel', E: 200_000, fy: 300, Et: 5000, isotropic: 0.4 },
  mazars: sets.MAZARS_1,
  'mazars with one history': { ...sets.MAZARS_1, histories: 1 },
  cervera: sets.CERVERA_1,
  'linear cervera': { ...sets.CERVERA_1, softening: 'linear', At: 0.1 },
  'la-borderie': sets.LA_BORDERIE_A,
  pituba: sets.PITUBA,
  sliding: sets.SLIDING_H2,
};
const SEEDED = { seed: 15, numRuns: 60 };
const strain = fc.integer({ min: -3000, max: 700 }).map((micro) => (micro + 0.37) * 1e-6);
const path = fc.array(strain, { minLength: 1, maxLength: 6 });
const resolved = (material) => resolveMaterial(materialSchema.parse(material));

function trial(point, at, shear) {
  const out = new LawResponse();
  if (shear === undefined) point.law.respond(at, point.state, point.state.slice(), 0, out);
  else point.law.respondWithShear(at, shear, point.state, point.state.slice(), 0, out);
  return out;
}

describe.each(Object.entries(LAWS))('the law of %s', (_, material) => {
  const law = lawOf(material);

  it('has the tangent that finite differences give, after any history', () => {
    const property = fc.property(path, strain, (history, at) => {
      fc.pre(!history.includes(at));
      const point = new MaterialPoint(law);
      for (const turn of history) point.moveTo(turn, 4);
      const slope = (trial(point, at + 1e-10).stress - trial(point, at - 1e-10).stress) / 2e-10;
      expect(Math.abs(trial(point, at).tangent - slope) / law.E).toBeLessThan(1e-5);
    });
    fc.assert(property, SEEDED);
  });

  it('never heals, and never gives back more work than it took', () => {
    const property = fc.property(path, (history) => {
      const point = new MaterialPoint(law);
      const damages = () => ['tension', 'compression'].map((side) => law.damage(point.state, 0, side));
      for (const turn of history) {
        const before = damages();
        point.moveTo(turn, 100);
        expect(damages().every((damage, side) => damage >= before[side] && damage < 1)).toBe(true);
        expect(point.work).toBeGreaterThanOrEqual(0);
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe('Mazars with shear', () => {
  it.each(['free', 'restrained'])('has both slopes right when the sides are %s', (lateral) => {
    const point = new MaterialPoint(lawOf({ ...sets.MAZARS_1, lateral }));
    const property = fc.property(strain, strain, (at, shear) => {
      const slope = (a, b) =>
        (trial(point, at + a, shear + b).stress - trial(point, at - a, shear - b).stress) / 2e-10;
      const { tangent, byShear } = trial(point, at, shear);
      expect(Math.abs(tangent - slope(1e-10, 0)) / point.law.E).toBeLessThan(1e-5);
      expect(Math.abs(byShear - slope(0, 1e-10)) / point.law.E).toBeLessThan(1e-5);
    });
    fc.assert(property, SEEDED);
  });
});

describe('cycles', () => {
  it('closes cracks with two histories, and not with one', () => {
    const [two, one] = [2, 1].map((histories) => {
      const point = new MaterialPoint(lawOf({ ...sets.MAZARS_1, histories }));
      point.moveTo(5e-4);
      return point.moveTo(-1e-4) / MPA;
    });
    expectNear(two, -2.92, 1e-9);
    expectNear(one, -0.476 / 5, 0.002);
  });

  it('moves the elastic range of kinematic steel, and widens that of isotropic steel', () => {
    const backAt = (isotropic, at) => {
      const point = new MaterialPoint(lawOf({ law: 'steel', E: 200_000, fy: 400, Et: 20_000, isotropic }));
      point.moveTo(0.007);
      return point.moveTo(at) / MPA;
    };
    // From 500 MPa, the range is 800 MPa wide, or 1000.
    expectNear(backAt(0, 0.002), -320, 1e-9);
    expectNear(backAt(1, 0.002), -500, 1e-9);
  });

  it('keeps the stress of the sliding law continuous through reversals', () => {
    const point = new MaterialPoint(lawOf({ ...sets.SLIDING_H1, compression: undefined }));
    let [before, jump] = [0, 0];
    for (const turn of [5, -7.5, 5, 10, -9, 10])
      point.moveTo(turn * 1e-4, 2000, () => {
        jump = Math.max(jump, Math.abs(point.response.stress - before));
        before = point.response.stress;
      });
    expect(jump).toBeLessThan(1.01 * point.law.E * (19e-4 / 2000));
  });
});

describe('fracture energy', () => {
  it.each(['mazars', 'cervera', 'linear cervera'])('is what %s dissipates over any band', (name) => {
    for (const band of [0.05, 0.3]) {
      const point = new MaterialPoint(createLaw(scaledToBand(resolved({ ...LAWS[name], Gf: 0.1 }), band)));
      point.moveTo(0.02, 20_000);
      expectNear(point.work * band, 0.1, 0.002);
    }
  });
});

describe('fitting', () => {
  it.each([20, 30, 50])('gives class C%i its mean strengths', (fck) => {
    const law = lawOf({ law: 'concrete', fck });
    expectNear(peakOf(law, 'tension').stress / MPA, 0.3 * fck ** (2 / 3), 1e-4);
    expectNear(peakOf(law, 'compression').stress / MPA, -(fck + 8), 1e-4);
  });

  it.each([
    ['mazars', { ed0: 1e-4, Bt: 15_000, Ac: 1.2, Bc: 1200 }],
    ['la-borderie', { A1: 2000, B1: 1, A2: 4, B2: 1.2 }],
    ['steel', { fy: 450, Et: 1000 }],
  ])('brings %s back to a measured curve', (name, wrong) => {
    const strains = [0.1, 0.13, 0.16, 0.2, 0.3, 0.5, 0.8, 2, 3, -0.5, -1, -1.5, -2, -2.5, -3.5];
    const curve = strains.map((at) => [at / 1000, envelopeStress(lawOf(LAWS[name]), at / 1000) / MPA]);
    const fitted = createLaw(fitToCurve(resolved({ ...LAWS[name], ...wrong }), curve));
    for (const [at, stress] of curve)
      expect(Math.abs(envelopeStress(fitted, at) / MPA - stress)).toBeLessThan(0.05);
  });
});
