import { describe, expect, it } from 'vitest';
import { triangleArea, triangleCentre } from '../../../engine/mesh/triangles';
import { contains } from '../../../model/geometry/polygon';
import { range, sum } from '../../../model/lists';
import { steelMass } from '../../../model/steel-schedule';
import { expectNear, refusalOf } from '../../../testing/expectations';
import {
  box,
  gridFloor,
  hasShared,
  panel,
  placedFloor,
  realFloor,
  withMethod,
} from '../../../testing/floors';
import { flatSlab, meshed, meshOf, rigidity, walled } from '../../../testing/meshed';
import { designProject } from '../../project-design';

const trianglesOf = (map) => range(map.triangles.length / 3);
const figuresOf = ({ slabs: [{ design }], bars, totalReaction }) => [
  ...['mx', 'my', 'mxNeg', 'myNeg', 'asx', 'asy'].map((name) => design[name]),
  design.deflection.elastic,
  design.deflection.longTerm,
  steelMass(bars),
  totalReaction,
];
const expectSame = (result, expected, tolerance = 1e-5) =>
  figuresOf(result).forEach((figure, index) => expectNear(figure, figuresOf(expected)[index], tolerance));

it('takes an opening across the edge as a notch', () => {
  const outline = [
    [3.84, 6.4],
    [2.56, 5.12],
    [3.84, 5.12],
  ];
  const { result } = meshed(walled(outline, 'pinned', { openings: [box(2.8, 5.25, 4, 5.35)] }));
  const [map] = result.analysis.slabs;
  expectNear(result.slabs[0].area, 0.7152, 1e-6);
  // The notch stops 7 mm short of the 1.81 m side, and the mesh closes that gap.
  const meshedArea = sum(trianglesOf(map), (triangle) => triangleArea(meshOf(map), triangle));
  expect(Math.abs(meshedArea - 0.7152)).toBeLessThan((0.007 * 1.81) / 2);
  const centres = trianglesOf(map).map((triangle) => triangleCentre(meshOf(map), triangle));
  expect(centres.filter((centre) => contains([box(2.8, 5.25, 4, 5.35)], centre))).toEqual([]);
  expectNear(result.totalReaction, result.totalLoad, 1e-6);
});

describe.each(['plate', 'grillage'])('the %s', (method) => {
  const opening = [
    [1, 1],
    [2.5, 1],
    [2.5, 1.6],
    [1.6, 1.6],
    [1.6, 2.6],
    [1, 2.6],
  ];
  const floor = gridFloor([0, 5], [0, 4], { openings: [opening] });
  const design = (each) => meshed(each, { method }).result;
  const upright = design(floor);

  it('gives the same results in survey coordinates, with no element in the opening', () => {
    const moved = placedFloor(floor, 0, [153_200, 7_204_680]);
    const result = design(moved);
    expectSame(result, upright);
    const mesh = meshOf(result.analysis.slabs[0]);
    const centres = trianglesOf(mesh).map((triangle) => triangleCentre(mesh, triangle));
    expect(centres.filter((centre) => contains(moved.slabs[0].openings, centre))).toEqual([]);
  });

  it('gives the same results clockwise and turned 30°', () => {
    const [slab] = floor.slabs;
    expectSame(design({ ...floor, slabs: [{ ...slab, outline: slab.outline.toReversed() }] }), upright);
    expectSame(design(placedFloor(floor, 30)), upright);
  });

  it('joins beams that stop 1 mm off their columns, with no slivers', () => {
    const shortened = ({ path: [from, to], ...beam }) => {
      const gap = from.map((value, axis) => Math.sign(to[axis] - value) * 0.101);
      return {
        ...beam,
        path: [from.map((value, axis) => value + gap[axis]), to.map((value, axis) => value - gap[axis])],
      };
    };
    const { result, codes } = meshed({ ...floor, beams: floor.beams.map(shortened) }, { method });
    expect(codes).not.toContain('beam-loose');
    expectNear(result.slabs[0].design.deflection.elastic, upright.slabs[0].design.deflection.elastic, 0.01);
    expectNear(result.totalReaction, result.totalLoad, 1e-6);
    const mesh = meshOf(result.analysis.slabs[0]);
    expect(Math.min(...trianglesOf(mesh).map((triangle) => triangleArea(mesh, triangle)))).toBeGreaterThan(
      3e-4,
    );
  });

  it('keeps no state from one analysis to the next', () => {
    design(panel(3, 3));
    expect(design(floor)).toEqual(upright);
  });
});

it('converges smoothly on a pinned 10 × 20 m panel, at every mesh size', () => {
  const [h, p] = [0.2, 8];
  for (const meshSize of [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2]) {
    const { design } = meshed(panel(10, 20, 'pppp', { h }), { meshSize }).result.slabs[0];
    const tolerance = 0.003 + 0.015 * meshSize ** 2;
    expectNear(design.deflection.elastic, (0.010129 * p * 10 ** 4) / rigidity(h), tolerance);
    expectNear(design.mx, (p * 10 ** 2) / 10.01, tolerance);
  }
});

it('changes the steel of a flat slab by under 5 % when the mesh is halved twice', () => {
  // With d imposed, since another size of bar would move it.
  const criteria = { slabs: { steelDepth: 0.04 } };
  const [coarse, ...finer] = [0.4, 0.2, 0.1].map((meshSize) => {
    const { analysis, bars, slabs } = meshed(flatSlab([0, 6, 12], [0, 6, 12]), { meshSize }, criteria).result;
    const { topX, topY } = analysis.slabs[0].required;
    return [
      Math.max(...topX),
      Math.max(...topY),
      slabs[0].design.mxNeg,
      slabs[0].design.asx,
      steelMass(bars),
    ];
  });
  for (const figures of finer) figures.forEach((figure, index) => expectNear(figure, coarse[index], 0.05));
});

it('refuses too fine a mesh instead of running out of memory', () => {
  expect(refusalOf(() => meshed(panel(50, 40), { meshSize: 0.02 }))[0].code).toBe('mesh-too-fine');
});

it.skipIf(!hasShared)('designs every slab of 25 - Tipo.LDF, which the simplified process cannot', () => {
  const [floor] = designProject(withMethod(realFloor('25 - Tipo'), 'plate')).floors;
  expectNear(floor.totalReaction, floor.totalLoad, 1e-6);
  expect(floor.slabs.filter(({ design }) => !design)).toEqual([]);
  // The two wings mirror each other.
  const [left, right] = ['L4', 'L5'].map((id) => floor.slabs.find((slab) => slab.id === id).design);
  for (const name of ['mx', 'my', 'mxNeg', 'myNeg']) expectNear(left[name], right[name], 0.03);
  // An LDF holds no fck. In the default C25, only the slab at the tips of P1 and P2 is short of strength.
  expect(floor.slabs.filter(({ status }) => status === 'failed').map(({ id }) => id)).toEqual(['L4', 'L5']);
  expect(floor.punching.map(({ id }) => id)).toEqual(['P1', 'P2', 'P5', 'P7']);
  expect(left.deflection.longTerm).toBeLessThan(left.deflection.limit);
});
