import { describe, expect, it } from 'vitest';
import { range, sum } from '../../model/lists';
import { expectNear } from '../../testing/expectations';
import { box } from '../../testing/floors';
import { LinearPlate } from '../analyses/linear-plate';
import { nodalMoments, triangleForces } from '../analyses/plate-forces';
import { cutMesh } from '../mesh/cut-mesh';
import { meshPlane } from '../mesh/mesh-plane';
import { pointOf, triangleArea } from '../mesh/triangles';
import { plateSection, solidPlate } from '../sections/plate-section';
import { PlateTriangle } from './plate-triangle';

const meshOf = (outline, size, spots = []) =>
  meshPlane({
    lines: [
      { points: [...outline, outline[0]], size },
      ...spots.map((at) => ({ points: [at], size: size / 3 })),
    ],
    areas: [{ region: [outline], size, axis: [1, 0] }],
    tolerance: 1e-3,
    finest: size,
    labelAt: () => 0,
  });

describe.each([
  ['thin', plateSection(solidPlate(3e7, 0.2, 1e-3), [1, 0])],
  ['thick', plateSection(solidPlate(3e7, 0.2, 0.8), [1, 0])],
  [
    'orthotropic and turned',
    plateSection({ x: 9e3, y: 2e3, coupling: 300, twist: 500, shear: 1e5 }, [0.8, 0.6]),
  ],
])('a patch, %s', (_, section) => {
  const mesh = meshOf(
    [
      [0, 0],
      [2.3, 0.2],
      [2, 1.7],
      [0.9, 2.4],
      [-0.3, 1.1],
    ],
    0.6,
    [[0.7, 0.6]],
  );
  const nodes = range(mesh.points.length / 2);
  const stateOf = (motion) => ({
    layout: { mesh, element: new PlateTriangle(mesh) },
    stiffness: { sections: [section] },
    displacements: [Float64Array.from(nodes.flatMap((node) => motion(...pointOf(mesh, node))))],
  });
  const residualsOf = (state) => {
    const residuals = nodes.map(() => [0, 0, 0]);
    mesh.labels.forEach((__, triangle) =>
      triangleForces(state, triangle)[0].forEach(
        (force, k) => (residuals[mesh.triangles[3 * triangle + Math.floor(k / 3)]][k % 3] += force),
      ),
    );
    return residuals;
  };
  const small = 1e-8 * section.bending[0];

  it('moves as a rigid body with no force', () => {
    const residuals = residualsOf(stateOf((x, y) => [1 + 2 * x - 3 * y, 2, -3]));
    expect(Math.max(...residuals.flat().map(Math.abs))).toBeLessThan(small);
  });

  it('holds any constant curvature exactly', () => {
    const [kx, ky, twist] = [1, -2, 3];
    const state = stateOf((x, y) => [
      -(kx * x * x + ky * y * y + twist * x * y) / 2,
      -kx * x - (twist * y) / 2,
      -ky * y - (twist * x) / 2,
    ]);
    const inner = residualsOf(state).filter((__, node) => !mesh.paths[0].includes(node));
    expect(inner.length).toBeGreaterThan(10);
    expect(Math.max(...inner.flat().map(Math.abs))).toBeLessThan(small);

    const moments = nodalMoments(state, cutMesh(mesh, mesh.labels, 1, () => false)[0], [1, 0]);
    const D = section.bending;
    moments.forEach((moment, at) => {
      const row = 3 * (at % 3);
      expectNear(moment, D[row] * kx + D[row + 1] * ky + D[row + 2] * twist, 1e-7);
    });
  });
});

it.each([1e-4, 0.01, 0.1, 0.25])('neither locks nor softens in a pinned square with h/L = %d', (h) => {
  const mesh = meshOf(box(0, 0, 1, 1), 1 / 16);
  const plate = solidPlate(1, 0.2, h);
  const springs = mesh.paths[0].slice(1).map((node) => {
    const [xx, yy] = pointOf(mesh, node)
      .toReversed()
      .map((at) => (at % 1 === 0 ? 1e9 * plate.x : 0));
    return { node, vertical: 1e12 * plate.x, slopes: { xx, yy, xy: 0 } };
  });
  const load = new Float64Array(mesh.points.length / 2);
  mesh.triangles.forEach((node, corner) => (load[node] += triangleArea(mesh, Math.floor(corner / 3)) / 3));
  const analysis = new LinearPlate({
    mesh,
    element: new PlateTriangle(mesh),
    isPlate: [true],
    bars: [],
    bodies: [],
    springs,
  });
  const { displacements, reactions } = analysis.solve({ sections: [plateSection(plate, [1, 0])], bars: [] }, [
    load,
  ]);

  // Navier's series for a Mindlin plate: Kirchhoff's deflection, plus the moment sum over the shear stiffness.
  const exact = 0.00406235 / plate.x + 0.0736714 / plate.shear;
  expectNear(Math.max(...displacements[0].filter((__, at) => at % 3 === 0)), exact, 0.01);
  expectNear(
    sum(reactions[0], (force) => force),
    1,
    1e-9,
  );
});
