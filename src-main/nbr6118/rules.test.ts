import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resolveCriteria } from '../model/criteria';
import { expectNear } from '../testing/expectations';
import { basicAnchorage } from './anchorage';
import { coversOf } from './durability';
import { ductilityLimit, flexuralSteel, limitMoment, minimumSteelRatio } from './flexure';
import { concreteOf, steelOf } from './materials';
import { crackWidth, stiffnessRatio, timeFunction } from './service';
import { cantileverFactor, slabShearResistance } from './slabs';

const concrete = (fck) => concreteOf(resolveCriteria({ concrete: { fck } }));
const steel = steelOf('CA-50', resolveCriteria());
const strip = (fck, h, d) => ({ h, d, concrete: concrete(fck), steel });

describe('the standard’s own tables', () => {
  it.each([
    [20, 21],
    [30, 27],
    [50, 37],
    [60, 40],
    [90, 47],
  ])('8.1: C%i has Ecs = %i GPa', (fck, modulus) => {
    expect(Math.round(concrete(fck).Ecs / 1e6)).toBe(modulus);
  });

  it.each([
    [1, 0.68],
    [3, 0.95],
    [10, 1.36],
    [40, 1.89],
    [80, 2],
  ])('17.1: ξ(%i) = %f', (months, value) => {
    expectNear(timeFunction(months), value, 0.006);
  });

  it.each([
    [25, 0.15],
    [35, 0.164],
    [50, 0.208],
  ])('17.3: C%i has ρmin = %f per cent', (fck, percent) => {
    expectNear(100 * minimumSteelRatio(strip(fck, 0.2, 0.16)).value, percent, 0.01);
  });

  it.each([
    [0.1, 1.45],
    [0.14, 1.25],
    [0.19, 1],
    [0.3, 1],
  ])('13.2: h = %f has γn = %f', (h, factor) => {
    expect(cantileverFactor(h).value).toBeCloseTo(factor, 9);
  });

  it('7.2: covers follow the exposure, less 5 mm under strict control', () => {
    const covers = (durability) => coversOf(resolveCriteria({ durability }).durability);
    expect(covers({ exposure: 'III' })).toMatchObject({ slabCover: 0.035, beamCover: 0.04 });
    expect(covers({ exposure: 'I', strictControl: true })).toMatchObject({
      slabCover: 0.015,
      beamCover: 0.02,
    });
  });
});

it.each([
  [20, 43.7],
  [25, 37.7],
  [30, 33.4],
  [50, 25],
])('anchors a ribbed bar in C%i in %f diameters', (fck, diameters) => {
  expectNear(
    basicAnchorage({ diameter: 0.01, concrete: concrete(fck), steel, bond: 'good' }).value / 0.01,
    diameters,
    0.002,
  );
});

it('finds steel in equilibrium with the stress block, for every class', () => {
  const property = fc.property(
    fc.integer({ min: 20, max: 90 }),
    fc.integer({ min: 1, max: 99 }),
    (fck, percent) => {
      const section = strip(fck, 0.15, 0.12);
      const moment = (limitMoment(section).value * percent) / 100;
      const force = flexuralSteel(moment, section).area.value * steel.fyd;
      expectNear(force * (0.12 - force / section.concrete.blockStress / 2), moment, 1e-9);
    },
  );
  fc.assert(property, { seed: 6118 });
});

it('gives no steel for a moment beyond the section', () => {
  const section = strip(25, 0.1, 0.07);
  expect(flexuralSteel(1.01 * limitMoment(section).value, section)).toBeUndefined();
});

it('tightens ductility above C50 and with redistribution', () => {
  expect([ductilityLimit(concrete(50)).value, ductilityLimit(concrete(55)).value]).toEqual([0.45, 0.35]);
  expect(ductilityLimit(concrete(30), 0.8).value).toBeCloseTo(0.288, 9);
});

it('resists shear without links as 19.4.1 is written', () => {
  const tauRd = (0.25 * 0.7 * 300 * 25 ** (2 / 3)) / 1.4;
  expectNear(slabShearResistance(strip(25, 0.12, 0.09), 4.5e-4).value, tauRd * 1.51 * 1.4 * 0.09, 1e-9);
});

it('keeps the gross inertia until cracking, and tends to the cracked one', () => {
  const section = strip(25, 0.12, 0.09);
  const transformed = (210 / 24.15) * 4e-4;
  const x = -transformed + Math.sqrt(transformed * (transformed + 0.18));
  expect(stiffnessRatio(9.2, section, 4e-4).value).toBe(1);
  expectNear(
    stiffnessRatio(1e4, section, 4e-4).value,
    (transformed * (0.09 - x) * (0.09 - x / 3)) / (0.12 ** 3 / 12),
    1e-6,
  );
});

it('gives the lesser crack width of 17.3.3.2', () => {
  // Ø10 c/15, d = 9 cm, αe = 15: x = 3.056 cm, so 10 kN·m/m stresses the bars to 239.3 MPa.
  expectNear(
    crackWidth(10, strip(25, 0.12, 0.09), 0.01, 0.15).value,
    ((0.01 / 28.125) * (239.3 / 210000) * 3 * 239.3) / 2.565,
    0.002,
  );
});
