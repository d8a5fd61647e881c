import { describe, test } from 'vitest';
import stored from '../../resources/peers/beam-sections.json';
import { expectNear } from '../testing/expectations';
import { beamDuctility, bendingSteel, resistedMoment } from './beam-flexure';
import { usualMaterials } from './calculators/materials';

function sectionOf({ fck, section: [b, h, width, thickness], tension, compression }) {
  const { concrete, steel } = usualMaterials(1000 * fck);
  const section = { b, h, ...(width && { compressed: { width, thickness } }) };
  const rows = (some) => some.map(([area, depth]) => ({ area, depth, steel }));
  // With no limit of ductility, which the peer does not know.
  return {
    concrete,
    steel,
    section,
    ...resistedMoment(section, rows(tension), rows(compression), concrete, 0.99),
  };
}

describe(`against ${stored.peer}`, () => {
  test.each(stored.cases)('$name, C$fck resists the same moment within 1 %', (each) => {
    expectNear(sectionOf(each).moment, each.block, 0.01);
  });

  test.each(stored.cases.filter(({ tension, compression }) => tension.length + compression.length === 1))(
    '$name, C$fck is designed with the steel that the peer was given',
    (each) => {
      const [[area, d]] = each.tension;
      const { tension } = bendingSteel(each.block, { ...sectionOf(each), d, dPrime: 0.04, limit: 0.45 });
      expectNear(tension, area, 0.01);
    },
  );
});

test('steel beyond the limit of x/d adds no resistance', () => {
  const { concrete, steel } = usualMaterials(25_000);
  const resisted = (area) =>
    resistedMoment({ b: 0.2, h: 0.5 }, [{ area, depth: 0.45, steel }], [], concrete, 0.45);
  const limit = ((0.85 * 25_000) / 1.4) * 0.2 * 0.45 ** 2 * 0.36 * 0.82;
  for (const area of [15e-4, 40e-4]) expectNear(resisted(area).moment, limit, 1e-9);
});

test.each([
  [30, 1, 0.45],
  [30, 0.9, 0.368],
  [30, 0.75, 0.248],
  [70, 1, 0.35],
  [70, 0.9, 0.272],
])('C%d with δ = %d limits x/d to %d', (fck, delta, limit) => {
  expectNear(beamDuctility(usualMaterials(1000 * fck).concrete, delta).value, limit, 1e-9);
});
