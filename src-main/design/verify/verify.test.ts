import { expect, it } from 'vitest';
import { triangleArea } from '../../engine/mesh/triangles';
import { lengthOf } from '../../model/geometry/vector';
import { sum } from '../../model/lists';
import { unpackField } from '../../model/packed-field';
import { blankEdit } from '../../nbr6118/bar-edits/matching';
import { barArea } from '../../nbr6118/materials';
import { expectNear } from '../../testing/expectations';
import { designed, gridFloor, panel } from '../../testing/floors';
import { scratchService } from '../../testing/scratch';
import { verified } from '../../testing/verify';
import { PLATE_NEWTON } from './floor-run';
import { floorModel } from './model/floor-model';

const COARSE = { meshSize: 0.5, time: 'given' };
const STRIP = { angle: 0, h: 0.1, loads: { g: 1.5, q: 2 } };

it('creeps by 1 + φ where nothing cracks and no bar restrains it', () => {
  const floor = panel(3, 3, 'pppp', { h: 0.15, reinforcement: { bottomX: 0, bottomY: 0 } });
  const { slab, codes } = verified(floor, { ...COARSE, creep: 1.7 });
  expectNear(slab.deflection.longTerm, 2.7 * slab.deflection.immediate, PLATE_NEWTON.tolerance);
  expect(codes).toEqual(['verify-no-bars']);
});

it('takes each slab’s own ψ2', () => {
  const garage = { loads: { psi1: 0.7, psi2: 0.6 } };
  const floor = (criteria) => panel(3, 3, 'pppp', { loads: { g: 0, q: 5 }, criteria });
  const [own, ofFloor] = [verified(floor(garage), COARSE), verified(floor({}), COARSE, garage)];
  expectNear(own.slab.deflection.longTerm, ofFloor.slab.deflection.longTerm, 0.005);
});

it('smears no more steel than is drawn, and loses only the anchorages', () => {
  const { project, result } = designed(panel(6, 6), { nonlinear: { meshSize: 0.3 } });
  const { steel, triangles, structure } = floorModel(project.floors[0], project.criteria, result);
  const smeared = sum(
    triangles.entries(),
    ([element, triangle]) =>
      triangleArea(structure.mesh, triangle) *
      sum(steel[element], ({ area, face }) => (face === 'bottom' ? area : 0)),
  );
  const drawn = sum(result.bars, ({ face, bars, type }) =>
    face === 'bottom' ? sum(bars, lengthOf) * barArea(type.diameter) : 0,
  );
  expect(smeared / drawn).toBeGreaterThan(0.88);
  expect(smeared / drawn).toBeLessThan(1);
});

it('runs the bars as edited', () => {
  const floor = panel(4, 9, 'pppp', STRIP);
  const first = verified(floor, COARSE);
  const main = first.design.floors[0].bars.find(({ role, lowest }) => role === 'span' && lowest);
  const heavier = verified(
    { ...floor, barEdits: [{ ...blankEdit(main), diameter: 12.5, spacing: 0.1 }] },
    COARSE,
  );
  expect(heavier.slab.deflection.longTerm).toBeLessThan(0.95 * first.slab.deflection.longTerm);
});

it('cracks a strip across its span, in the bottom face alone, as wide as 17.3.3.2 says', () => {
  const floor = panel(4, 0.6, 'fpfp', { ...STRIP, reinforcement: { bottomX: 6, bottomY: 0, depth: 0.075 } });
  const { result, slab } = verified(floor, { ...COARSE, meshSize: 0.2 }, { concrete: { fck: 25 } });
  const { fields } = result.runs.time.at(-1);
  const [damage, angle, top] = ['bottomDamage', 'bottomAngle', 'topDamage'].map((name) =>
    unpackField(fields[name], result.meshes[0].points.length / 2),
  );
  expectNear(angle[damage.indexOf(Math.max(...damage))], Math.PI / 2, 0.05);
  expect(Math.max(...top)).toBe(0);
  // State II with αe = 15: x = 2.88 cm under the frequent moment of 9.6 kN·m/m.
  const stress = 9.6 / (6e-4 * (0.075 - 0.0288 / 3)) / 1000;
  const fctm = 0.3 * 25 ** (2 / 3);
  expectNear(slab.crackWidth.bottom, (0.01 / (12.5 * 2.25)) * (stress / 210e3) * ((3 * stress) / fctm), 0.03);
});

it('gives no deflection for a slab that cannot carry its load', () => {
  const floor = panel(5, 0.6, 'fpfp', {
    ...STRIP,
    loads: { g: 20, q: 0 },
    reinforcement: { bottomX: 1, bottomY: 0 },
  });
  const { result, slab, codes } = verified(floor, COARSE);
  expect(codes).toContain('no-convergence');
  expect(result).toMatchObject({ converged: false, reaction: null });
  expect(slab.status).toBe('unconverged');
  expect(slab.deflection).toBeUndefined();
});

it('finds the least thickness that passes', () => {
  const floor = (extra) =>
    panel(4.5, 0.6, 'fpfp', {
      ...STRIP,
      h: 0.1 + extra,
      reinforcement: { bottomX: 7, bottomY: 0, depth: 0.075 + extra },
    });
  const { status, extraThickness } = verified(floor(0), COARSE, { thicken: true }).slab;
  const statuses = [extraThickness - 0.01, extraThickness].map(
    (extra) => verified(floor(extra), COARSE).slab.status,
  );
  expect([status, ...statuses]).toEqual(['failed', 'failed', 'passed']);
});

it.each([{ model: 'layered', cracks: 'fixed', time: 'mc90' }, { model: 'mazars' }])(
  'carries a floor on beams through its stages with %o',
  (options) => {
    const masonry = { lineLoads: [{ from: [2.5, 0], to: [2.5, 4], g: 5, masonry: true }] };
    const { result, slab } = verified(gridFloor([0, 5], [0, 4], { h: 0.1, ...masonry }), {
      meshSize: 0.8,
      ...options,
    });
    const { immediate, longTerm, afterMasonry, masonryLimit } = slab.deflection;
    expectNear(result.reaction, result.load, 2e-3);
    expect(result.runs.time.map(({ stage }) => stage)).toEqual(
      expect.arrayContaining(['striking', 'masonry', 'finishes', 'use']),
    );
    expect(longTerm).toBeGreaterThan(1.5 * immediate);
    expect(afterMasonry).toBeGreaterThan(0.3 * longTerm);
    expect(afterMasonry).toBeLessThan(0.9 * longTerm);
    expectNear(masonryLimit, 4 / 500, 0.01);
  },
);

it('stores the check, and knows it is old once a bar is edited', async () => {
  const { call } = scratchService();
  await call('createProject', { number: 7, title: 'Obra', floor: 'Tipo' });
  const { project, result } = designed(panel(3, 3), { nonlinear: COARSE });
  const save = (barEdits) =>
    call('saveProject', { project: { ...project, number: 7, floors: [{ ...project.floors[0], barEdits }] } });
  await save([]);
  expect(await call('verification', { number: 7 })).toBeNull();
  const { floors } = await call('verify', { number: 7, collapse: false, thicken: false });
  expect(await call('verification', { number: 7 })).toMatchObject({
    isCurrent: true,
    result: { floors: [{ iterations: floors[0].iterations }] },
  });
  await save([{ ...blankEdit(result.bars[0]), spacing: 0.1 }]);
  expect(await call('verification', { number: 7 })).toMatchObject({ isCurrent: false });
});
