import { deflectionsOf, FloorRun, PLATE_NEWTON } from '../../../src-main/design/verify/floor-run';
import { IN_SERVICE, meanStrengths } from '../../../src-main/design/verify/model/concretes';
import { layeredMeshOf, materialModel } from '../../../src-main/design/verify/model/floor-model';
import { LAYER_STATE, LayerResponse } from '../../../src-main/engine/materials/layer-law';
import { exampleModel, squareSlab } from '../../../src-main/validation/layered-floors';

const SLAB = { h: 0.12, depth: 0.096, steel: 6e-4, layers: 10, steps: 4 };

/** A 5.5 m square on walls, loaded well past cracking. Returns our run, and the same slab as data for the peer. */
export function runSquareSlab() {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { h, depth, steel, layers, steps } = SLAB;
  const reinforcement = { bottomX: 1e4 * steel, bottomY: 1e4 * steel, depth };
  const model = exampleModel(squareSlab(5.5, { h, loads: { g: 6, q: 0 }, reinforcement }), {
    concrete: { fck: 25 },
    nonlinear: { layers },
  });
  const run = new FloorRun(materialModel(model, layeredMeshOf(model, false), IN_SERVICE));
  const [loads] = model.linear.loads.cases;
  for (let step = 1; step <= steps; step++) {
    if (!run.reach(loads.map((force) => (force * step) / steps))) throw new Error('It did not converge');
  }
  const { user, system } = process.cpuUsage(before);
  const ours = {
    seconds: (performance.now() - start) / 1000,
    cpu: (user + system) / 1e6,
    iterations: run.newton.counts.iterations,
    deflection: Math.max(...deflectionsOf(run.plate)),
  };

  const { E, fct } = meanStrengths(model.criteria);
  const [law, out] = [IN_SERVICE.law(model.criteria, 1), new LayerResponse()];
  const curve = (/** @type {number} */ sign) =>
    [0, ...Array.from({ length: 24 }, (_, k) => (fct / E) * 1.25 ** k)].map((strain) => {
      law.axial(sign * strain, new Float64Array(LAYER_STATE), 0, false, out);
      return [strain, Math.abs(out.first)];
    });
  const { mesh, layout } = model.structure;
  const slab = {
    ...SLAB,
    E,
    tension: curve(1),
    compression: curve(-1),
    tolerance: PLATE_NEWTON.tolerance,
    points: [...mesh.points],
    triangles: [...mesh.triangles],
    held: [...new Set(layout.springs.map(({ node }) => node))],
    loads: [...loads],
  };
  return { ours, slab };
}
