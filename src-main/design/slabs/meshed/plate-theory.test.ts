import { describe, expect, it } from 'vitest';
import { expectNear } from '../../../testing/expectations';
import { panel } from '../../../testing/floors';
import { flatSlab, meshed, reader, regularPolygon, rigidity, walled } from '../../../testing/meshed';

const [h, p] = [0.1, 5];
const slab = { h, loads: { g: 1, q: 1.5 } };

// Coefficients of p·ℓ⁴/D and p·ℓ², from Timoshenko and Woinowsky-Krieger (1959), with sagging moments for ν = 0.2.
describe('with the default mesh, within 3 % of plate theory', () => {
  it.each([
    ['a pinned square', panel(5, 5, 'pppp', slab), 5, { w: 0.00406, mx: 0.0442, my: 0.0442 }],
    ['a pinned rectangle', panel(4, 8, 'pppp', slab), 4, { w: 0.01013, mx: 0.0999 }],
    [
      'a clamped square',
      panel(5, 5, 'cccc', slab),
      5,
      { w: 0.001265, mx: 0.0211, mxNeg: 0.0513, myNeg: 0.0513 },
    ],
    [
      'a clamped rectangle',
      panel(4, 8, 'cccc', slab),
      4,
      { w: 0.00254, mx: 0.0408, mxNeg: 0.0829, myNeg: 0.0571 },
    ],
    [
      'a square clamped on two opposite sides',
      panel(5, 5, 'cpcp', slab),
      5,
      { w: 0.00192, my: 0.0316, myNeg: 0.0697 },
    ],
    [
      'a clamped circle',
      walled(regularPolygon(64, 3), 'fixed'),
      3,
      { w: 1 / 64, mx: 1.2 / 16, mxNeg: 1 / 8, myNeg: 1 / 8 },
    ],
    ['a pinned circle', walled(regularPolygon(64, 3), 'pinned'), 3, { w: 5.2 / 1.2 / 64, mx: 3.2 / 16 }],
  ])('%s', (_, floor, span, { w, ...moments }) => {
    const { result } = meshed(floor);
    const { design } = result.slabs[0];
    expectNear(design.deflection.elastic, (w * p * span ** 4) / rigidity(h), 0.03);
    for (const [name, coefficient] of Object.entries(moments))
      expectNear(design[name], coefficient * p * span ** 2, 0.03);
    expectNear(result.totalReaction, result.totalLoad, 1e-6);
  });

  it('a pinned equilateral triangle', () => {
    const height = 6;
    const { result } = meshed(walled(regularPolygon(3, (2 * height) / 3), 'pinned'));
    const [map] = result.analysis.slabs;
    expectNear(result.slabs[0].design.deflection.elastic, (p * height ** 4) / 972 / rigidity(h), 0.03);
    for (const field of [map.elastic.mx, map.elastic.my])
      expectNear(reader(map)(field, [0, 0]), (1.2 * p * height ** 2) / 54, 0.03);
  });

  it('the shear and the twist of a pinned square', () => {
    const [map] = meshed(panel(5, 5, 'pppp', slab)).result.analysis.slabs;
    const read = reader(map);
    expectNear(Math.abs(read(map.elastic.mxy, [0, 0])), 0.0371 * p * 25, 0.03);
    // From Navier's series, a tenth of the span from the edge.
    let shear = 0;
    for (let m = 1; m < 400; m += 2) {
      for (let n = 1; n < 400; n += 2) {
        shear +=
          (16 * p * 5 * Math.cos(0.1 * m * Math.PI) * Math.sin((n * Math.PI) / 2)) /
          (Math.PI ** 3 * n * (m * m + n * n));
      }
    }
    expectNear(read(map.elastic.vx, [0.5, 2.5]), shear, 0.03);
  });

  it('a point load at the centre of a pinned square', () => {
    const deflection = (pointLoads) =>
      meshed(panel(5, 5, 'pppp', { ...slab, pointLoads })).result.slabs[0].design.deflection.elastic;
    expectNear(
      deflection([{ at: [2.5, 2.5], g: 20 }]) - deflection([]),
      (0.0116 * 20 * 25) / rigidity(h),
      0.03,
    );
  });

  it('a line load along the middle of a long strip', () => {
    const lineLoads = [{ from: [1.5, 0], to: [1.5, 15], g: 8 }];
    const { design } = meshed(panel(3, 15, 'pppp', { ...slab, lineLoads })).result.slabs[0];
    expectNear(design.mx, (p * 9) / 8 + (8 * 3) / 4, 0.03);
  });
});

it('has a grillage that carries a strip by statics, and stays near the plate in a square', () => {
  const grillage = (floor) => meshed(floor, { method: 'grillage' }).result;
  const strip = grillage(panel(4, 3, 'fpfp', slab));
  expectNear(strip.slabs[0].design.mx, (p * 16) / 8, 0.03);
  expectNear(strip.slabs[0].design.deflection.elastic, (5 * p * 4 ** 4) / 384 / (0.96 * rigidity(h)), 0.03);
  expectNear(grillage(panel(1.5, 4, 'fffc', slab)).slabs[0].design.mxNeg, (p * 1.5 ** 2) / 2, 0.03);

  // Its bars have no Poisson effect, so it is the orthotropic plate with H = D/1.2: Navier's series gives these.
  const square = grillage(panel(5, 5, 'pppp', slab));
  expectNear(square.slabs[0].design.deflection.elastic, (0.004437 * p * 5 ** 4) / (0.96 * rigidity(h)), 0.03);
  const [map] = square.analysis.slabs;
  const [plate] = meshed(panel(5, 5, 'pppp', slab)).result.analysis.slabs;
  // It is as stiff in twist as the plate, so its twisting moments grow with its deflection.
  expectNear(
    reader(map)(map.elastic.mxy, [1, 1]),
    (0.004437 / 0.96 / 0.00406) * reader(plate)(plate.elastic.mxy, [1, 1]),
    0.05,
  );
  expect(square.analysis.slabs[0].grid.length).toBe(2 * 2 * 10 * 11);
  expectNear(square.totalReaction, square.totalLoad, 1e-6);
});

it('has a grillage with no false sagging in an inner capital', () => {
  const floor = flatSlab([0, 6, 12], [0, 5.5, 11], {}, { capital: { b: 2, h: 2, depth: 0.3 } });
  const [map] = meshed(floor, { method: 'grillage' }).result.analysis.slabs;
  const isInside = (node) =>
    Math.abs(map.points[2 * node] - 6) < 0.9 && Math.abs(map.points[2 * node + 1] - 5.5) < 0.9;
  const { bottomX } = map.designMoment;
  expect(Math.max(...bottomX.filter((_, node) => isInside(node)))).toBeLessThan(0.01 * Math.max(...bottomX));
});
