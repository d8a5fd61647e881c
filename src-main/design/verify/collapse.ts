import type { LayeredPlate } from '../../engine/analyses/layered-plate';
import { Newton, type NewtonOptions } from '../../engine/analyses/newton';
import { DisplacementControl } from '../../engine/analyses/static-control';
import { dotProduct } from '../../engine/linalg/vectors';
import { distance, type Point } from '../../model/geometry/vector';
import { clamp, maxBy, present, unique } from '../../model/lists';
import type { Collapse, VerifyFrame } from '../../model/verify-results';
import { concreteOf } from '../../nbr6118/materials';
import type { Progress } from '../progress';
import { placeOf } from '../slabs/meshed/model/floor-structure';
import { deflectionsOf } from './floor-run';
import { AT_COLLAPSE, type Materials } from './model/concretes';
import { layeredMeshOf, materialModel, type FloorModel } from './model/floor-model';
import { combinedLoad, type StagedLoads } from './model/staged-loads';
import { largestShortening, packFields, yieldedFaces, type Readings } from './readings';
import type { Sags } from './sags';
import { loadOf } from './schedule';
import { WHOLE_LOAD } from './service-runs';

/** The run ends when something sags by this share of its span. Unlike a limit on strain, it converges with the mesh. */
export const COLLAPSE_SLOPE = 1 / 25;
const MOST_STEPS = 40;
/** Each step aims to multiply the sag by this. */
const GROWTH = 1.6;

const COLLAPSE_NEWTON: NewtonOptions = {
  tolerance: 4e-3,
  measure: 'energy',
  strategies: [
    { stiffness: 'tangent', iterations: 80, refactorEvery: 5, memory: 8, searches: 3 },
    { stiffness: 'tangent', iterations: 60, refactorEvery: 2, searches: 5 },
  ],
  cuts: 4,
};

interface Lowest {
  element: string;
  at: Point;
  span: number;
  slope: number;
}

export interface CollapseOutcome {
  collapse: Omit<Collapse, 'otherChecks'>;
  frames: VerifyFrame[];
  iterations: number;
}

/** The slab, or the beam with no slab beside it, that sags most for its span. */
function lowestOf({ structure }: FloorModel, sags: Sags, deflections: Float64Array): Lowest {
  const ofSlabs = structure.slabs.flatMap(({ id }, slab) => {
    const sag = sags.worst(slab, deflections);
    return sag ? [{ ...sag, element: id }] : [];
  });
  const ofBeams = [...Map.groupBy(structure.bars, ({ span }) => span)].flatMap(([{ length }, bars]) => {
    const node = maxBy(
      bars.filter(({ beside }) => beside.length === 0).flatMap(({ nodes }) => nodes),
      (each) => deflections[each],
    );
    // A stretch shorter than its depth, such as one inside a column, is no span.
    if (node === undefined || length < bars[0].band.h) return [];
    const ends = Math.min(deflections[bars[0].nodes[0]], deflections[present(bars.at(-1)).nodes[1]]);
    return [
      {
        element: bars[0].band.id,
        at: placeOf(structure, node),
        span: length,
        slope: (deflections[node] - ends) / length,
      },
    ];
  });
  return present(maxBy([...ofSlabs, ...ofBeams], ({ slope }) => slope));
}

function mechanismOf(
  model: FloorModel,
  plate: LayeredPlate,
  { element, at, span }: Lowest,
): Collapse['mechanism'] {
  const { structure, triangles } = model;
  const { slabs, zones, mesh, bars } = structure;
  const slabFaces = triangles.flatMap((triangle, index) =>
    slabs[zones[mesh.labels[triangle]].slab].id === element ? yieldedFaces(model, plate, index) : [],
  );
  const hinges = bars.filter(
    ({ nodes }, index) =>
      yieldedFaces(model, plate, triangles.length + index).length > 0 &&
      distance(placeOf(structure, nodes[0]), at) < span,
  );
  return {
    element,
    at,
    slabFaces: unique(slabFaces).sort(),
    beams: unique(hinges.map(({ band }) => band.id)),
  };
}

/** Raises g + q on every span, controlling the work of the load, which grows under any mechanism. */
export function runCollapse(
  model: FloorModel,
  loads: StagedLoads,
  { sags, readings }: { sags: Sags; readings: Readings },
  progress: Progress,
  materials: Materials = AT_COLLAPSE,
): CollapseOutcome {
  const mesh = layeredMeshOf(model, true);
  const { plate } = materialModel(model, mesh, materials);
  const nodal = combinedLoad(loads, WHOLE_LOAD);
  const growing = mesh.equations.loadVector(nodal);
  const control = new DisplacementControl(plate, { held: new Float64Array(plate.size), growing }, growing);
  const newton = new Newton(plate, COLLAPSE_NEWTON);
  const { gammaG, gammaQ } = model.criteria.loads;
  const ultimate = { striking: gammaG, masonry: gammaG, finishes: gammaG, use: gammaQ };
  const collapse: CollapseOutcome['collapse'] = {
    end: 'step-limit',
    factor: null,
    reached: 0,
    required: loadOf(ultimate, loads.total) / loadOf(WHOLE_LOAD, loads.total),
    concreteStrain: 0,
    crushingFactor: null,
  };
  const frames: VerifyFrame[] = [];
  const { ultimateStrain } = concreteOf(model.criteria);
  let last = { work: 0, slope: 0, factor: 0, strain: 0 };
  // The first step is the work that g + q does on the uncracked floor.
  let increment = plate.factorize() ? dotProduct(growing, plate.solve(growing)) : NaN;

  for (let step = 0; step < MOST_STEPS && collapse.end === 'step-limit'; step++) {
    // A step that had to be cut ends at its first part, so that the next one starts from what that showed.
    if (!(increment > 0) || newton.advance(control, last.work + increment, () => true)) {
      collapse.end = 'no-convergence';
      break;
    }
    const lowest = lowestOf(model, sags, deflectionsOf(plate));
    const now = {
      work: control.position(newton.state),
      slope: lowest.slope,
      factor: newton.state.factor,
      strain: largestShortening(plate),
    };
    const factorAt = (name: 'slope' | 'strain', value: number): number =>
      last.factor + ((now.factor - last.factor) * (value - last[name])) / (now[name] - last[name]);
    frames.push({ stage: 'overload', factor: now.factor, fields: packFields(readings.fields(plate)) });
    [collapse.reached, collapse.concreteStrain] = [now.factor, now.strain];
    if (now.strain >= ultimateStrain) collapse.crushingFactor ??= factorAt('strain', ultimateStrain);
    if (now.slope >= COLLAPSE_SLOPE) {
      collapse.end = 'deflection';
      collapse.factor = factorAt('slope', COLLAPSE_SLOPE);
      collapse.mechanism = mechanismOf(model, plate, lowest);
    }
    const aim = Math.min(GROWTH * now.slope, 1.02 * COLLAPSE_SLOPE);
    const pace = (now.work - last.work) / Math.max(now.slope - last.slope, 1e-12);
    increment = clamp((aim - now.slope) * pace, 0.01 * now.work, (GROWTH - 1) * now.work);
    last = now;
    progress(Math.min(1, Math.sqrt(now.slope / COLLAPSE_SLOPE)));
  }
  mesh.solver.release();
  return { collapse, frames, iterations: newton.counts.iterations };
}
