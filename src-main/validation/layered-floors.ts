import { runCollapse } from '../design/verify/collapse';
import { deflectionsOf, FloorRun } from '../design/verify/floor-run';
import { araujo, type Materials, type Strengths } from '../design/verify/model/concretes';
import {
  floorModel,
  layeredMeshOf,
  materialModel,
  type FloorModel,
} from '../design/verify/model/floor-model';
import { stagedLoads, type StagedLoads } from '../design/verify/model/staged-loads';
import { Readings } from '../design/verify/readings';
import { Sags } from '../design/verify/sags';
import type { AraujoParameters } from '../engine/materials/araujo';
import { present, range } from '../model/lists';
import { parseProject } from '../model/parse-project';
import type { ProjectInput } from '../model/project';

// The floors of published examples, on the very model that `verify` runs. Their whole load is given as live load.

type FloorInput = NonNullable<ProjectInput['floors']>[number];
type SlabInput = Omit<NonNullable<FloorInput['slabs']>[number], 'id' | 'outline'>;

export const rectangle = (x0: number, y0: number, x1: number, y1: number): [number, number][] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** On pinned walls, with its corners held down. */
export function squareSlab(span: number, slab: SlabInput): FloorInput {
  const outline = rectangle(0, 0, span, span);
  return {
    walls: outline.map((corner, side) => ({ id: `A${side + 1}`, path: [corner, outline[(side + 1) % 4]] })),
    slabs: [{ id: 'L1', outline, ...slab }],
  };
}

export function exampleModel(input: FloorInput, criteria: ProjectInput['criteria']): FloorModel {
  const project = parseProject({ criteria, floors: [input] }).value;
  const [floor] = project.floors;
  return floorModel(floor, project.criteria, {
    bars: [],
    beams: [],
    slabs: floor.slabs.map(({ id, h }) => ({ id, h: present(h) })),
  });
}

function liveLoads(model: FloorModel): StagedLoads {
  const { nodal, total, ...rest } = stagedLoads(model);
  const none = new Float64Array(nodal.use.length);
  return {
    nodal: { striking: none, masonry: none, finishes: none, use: nodal.use },
    total: { striking: 0, masonry: 0, finishes: 0, use: total.use },
    ...rest,
  };
}

/** Loads it from new with creep already in its concrete, as the sources do. Throws if it does not converge. */
export function loadedRun(
  model: FloorModel,
  strengths: Strengths,
  options: Partial<AraujoParameters>,
  creep: number,
  steps = 5,
): FloorRun {
  const materials: Materials = { isUltimate: false, law: (_, share) => araujo(strengths, share, options) };
  const made = materialModel(model, layeredMeshOf(model, false), materials);
  for (const { section, creeps } of made.members)
    section.ageing = { compliance: creeps ? 1 + creep : 1, shrinkage: 0, strength: 1 };
  const [run, load] = [new FloorRun(made), liveLoads(model).nodal.use];
  for (const step of range(steps)) {
    if (!run.reach(load.map((force) => (force * (step + 1)) / steps)))
      throw new Error('The analysis did not converge');
  }
  return run;
}

export const largestDeflection = ({ plate }: FloorRun): number =>
  deflectionsOf(plate).reduce((most, value) => Math.max(most, value), 0);

/** Under the safe rule. */
export function collapseFactor(model: FloorModel, strengths: Strengths): number {
  const materials: Materials = {
    isUltimate: true,
    law: (_, share) => araujo(strengths, share, { remembers: false }),
  };
  const tools = { sags: new Sags(model.structure), readings: new Readings(model) };
  const { factor } = runCollapse(model, liveLoads(model), tools, () => undefined, materials).collapse;
  if (factor === null) throw new Error('The analysis did not converge');
  return factor;
}
