import type { LayeredMesh } from '../../engine/analyses/layered-plate';
import { range, sum, unique } from '../../model/lists';
import type { VerifyFrame } from '../../model/verify-results';
import type { Progress } from '../progress';
import { deflectionsOf, FloorRun } from './floor-run';
import { IN_SERVICE } from './model/concretes';
import { materialModel, type FloorModel } from './model/floor-model';
import { combinedLoad, type StagedLoads } from './model/staged-loads';
import { packFields, yieldedFaces, type Fields, type Readings } from './readings';
import { ageingOf, factorsOf, firstLoading, lifetime, loadOf, type Moment } from './schedule';

/** Deflections are at the nodes of the whole mesh. */
export interface ServiceStates {
  immediate: Float64Array;
  /** What the first loading left in the elements, and its nodal loads. */
  loaded?: { outcomes: Float32Array; weights: Float64Array };
  beforeMasonry: Float64Array;
  longTerm: Float64Array;
  reaction: number;
  frequent: Fields;
  /** The slabs and beams whose bars yield in service. */
  yielded: string[];
}

export interface ServiceOutcome {
  frames: Record<'loading' | 'time', VerifyFrame[]>;
  iterations: number;
  /** The quasi-permanent load. */
  load: number;
  /** One of the two is there. */
  states?: ServiceStates;
  failedAt?: Moment;
}

export const WHOLE_LOAD = { striking: 1, masonry: 1, finishes: 1, use: 1 };

function yieldedMembers(model: FloorModel, { plate }: FloorRun): string[] {
  const { triangles, structure } = model;
  const { slabs, zones, mesh, bars } = structure;
  const yielded = range(model.steel.length).filter(
    (element) => yieldedFaces(model, plate, element).length > 0,
  );
  return unique(
    yielded.map((element) =>
      element < triangles.length
        ? slabs[zones[mesh.labels[triangles[element]]].slab].id
        : bars[element - triangles.length].band.id,
    ),
  );
}

/** The first loading, and then the floor's life. */
export function runService(
  model: FloorModel,
  mesh: LayeredMesh,
  loads: StagedLoads,
  readings: Readings,
  progress: Progress,
): ServiceOutcome {
  const { criteria } = model;
  const moments = { loading: firstLoading(criteria, loads.total), time: lifetime(criteria, loads.total) };
  const loadAt = (moment: Moment): Float64Array =>
    combinedLoad(
      loads,
      moment.factors,
      model.slabs.map((slab) => factorsOf(slab.criteria, moment).use),
    );
  const load = sum(moments.loading.slice(-1), (moment) => sum(loadAt(moment), (force) => force));
  const outcome: ServiceOutcome = { frames: { loading: [], time: [] }, iterations: 0, load };
  const none = new Float64Array(mesh.nodes);
  const states: Omit<ServiceStates, 'frequent' | 'yielded'> = {
    immediate: none,
    beforeMasonry: none,
    longTerm: none,
    reaction: 0,
  };
  let run = new FloorRun(materialModel(model, mesh, IN_SERVICE));
  let done = 0;
  for (const name of ['loading', 'time'] as const) {
    if (name === 'time' && criteria.nonlinear.time !== 'given')
      run = new FloorRun(materialModel(model, mesh, IN_SERVICE));
    for (const moment of moments[name]) {
      const { stage, age, factors } = moment;
      const before = run.newton.counts.iterations;
      const converged = run.reach(loadAt(moment), (member) => {
        const own = member.slab === undefined ? undefined : loads.onSlabs[member.slab];
        return ageingOf(member, moment, own && own.striking > 0 ? own : loads.total);
      });
      outcome.iterations += run.newton.counts.iterations - before;
      if (!converged) return { ...outcome, failedAt: moment };
      const [fields, deflections] = [readings.fields(run.plate), deflectionsOf(run.plate)];
      const factor = loadOf(factors, loads.total) / loadOf(WHOLE_LOAD, loads.total);
      outcome.frames[name].push({ stage, age, factor, fields: packFields(fields) });
      progress(++done / (moments.loading.length + moments.time.length));

      if (moment.isBeforeMasonry) states.beforeMasonry = deflections;
      if (moment === moments.loading.at(-1))
        states.loaded = { outcomes: run.plate.outcomes.slice(), weights: loadAt(moment) };
      if (name === 'loading') states.immediate = deflections;
      else if (stage === 'frequent')
        outcome.states = { ...states, frequent: fields, yielded: yieldedMembers(model, run) };
      else
        [states.longTerm, states.reaction] = [
          deflections,
          mesh.equations.totalReaction(run.newton.state.displacements),
        ];
    }
  }
  return outcome;
}
