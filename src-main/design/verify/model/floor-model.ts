import { LayeredMesh, LayeredPlate } from '../../../engine/analyses/layered-plate';
import { LayeredBars, type LayeredBar } from '../../../engine/elements/layered-bars';
import { LayeredTriangles } from '../../../engine/elements/layered-triangles';
import { rectangleInertia } from '../../../engine/sections/rectangle';
import { SteelSheets } from '../../../engine/sections/steel-sheets';
import { resolveCriteria, type Criteria, type CriteriaOverrides } from '../../../model/criteria';
import { present, range, unique } from '../../../model/lists';
import { floorPlan } from '../../../model/plan/floor-plan';
import type { Floor } from '../../../model/project';
import type { FloorResult } from '../../../model/results';
import { MPA } from '../../../model/units';
import { SelfWeights } from '../../self-weight';
import type { SizedSlab } from '../../slabs/layout/slab-scan';
import { FloorAnalyser, type SolvedFloor } from '../../slabs/meshed/model/floor-analysis';
import { meshFloor } from '../../slabs/meshed/model/floor-mesh';
import type { FloorStructure } from '../../slabs/meshed/model/floor-structure';
import { slabContext } from '../../slabs/slab-context';
import type { Materials } from './concretes';
import { beamSteel, slabSteel, type DrawnSheet } from './drawn-steel';
import { floorSections, type MemberSection } from './floor-sections';

/** What the check takes from a floor's design. */
export type Drawn = Pick<FloorResult, 'bars' | 'beams'> & {
  slabs: Pick<FloorResult['slabs'][number], 'id' | 'h'>[];
};

/** A floor on the mesh and supports of the plate method, with its bars. Its elements are the triangles, then the pieces of beams. */
export interface FloorModel {
  criteria: Criteria;
  structure: FloorStructure;
  slabs: SizedSlab[];
  /** The linear analysis of the same mesh. */
  linear: SolvedFloor;
  /** The triangle of the mesh that each element is. */
  triangles: number[];
  plates: LayeredTriangles;
  steel: DrawnSheet[][];
  /** β of each beam that is taken as elastic, and the beams that are so only for want of bars. */
  elasticBeams: Map<string, number>;
  bareBeams: string[];
  /** The beams whose equilibrium depends on torsion. */
  twistedBeams: Set<string>;
}

export interface MaterialModel {
  plate: LayeredPlate;
  /** By element. */
  members: MemberSection[];
}

/** Araújo's value for cracked beams, creep included. */
export const BARE_BEAM_STIFFNESS = 0.4;
/** Elastic torsion would have no limit, so at collapse only a trace of it stays where equilibrium can do without. */
const TORSION_AT_COLLAPSE = 1e-3;

export function floorModel(floor: Floor, projectCriteria: CriteriaOverrides, drawn: Drawn): FloorModel {
  const inherited = [projectCriteria, floor.criteria];
  const criteria = resolveCriteria(...inherited);
  const plan = floorPlan(floor);
  const slabs = plan.slabs.map((shape) => ({
    ...slabContext(plan, shape, inherited),
    h: present(drawn.slabs.find(({ id }) => id === shape.slab.id)).h,
  }));
  const meshed = meshFloor(plan, slabs, false, criteria.nonlinear.meshSize);
  const linear = new FloorAnalyser(
    meshed,
    inherited,
    new SelfWeights(plan, criteria.concrete.unitWeight),
  ).solve(slabs);
  const { structure, stiffness } = linear;
  const { mesh, zones, loose, bars, layout } = structure;
  const triangles = range(mesh.labels.length).filter(
    (triangle) => !loose.slabs.has(zones[mesh.labels[triangle]].slab),
  );

  const designs = new Map(
    drawn.beams.flatMap(({ id, design }) => (design?.bars.length ? [[id, design] as const] : [])),
  );
  const elasticBeams = new Map<string, number>();
  const bareBeams: string[] = [];
  const ofBeams = bars.map((bar, index) => {
    const [{ id }, material] = [bar.band, stiffness.bars[index]];
    const [design, beta] = [designs.get(id), material.criteria.nonlinear.beamStiffness];
    if (design && beta === null) return beamSteel(bar, design, material);
    elasticBeams.set(id, beta ?? BARE_BEAM_STIFFNESS);
    if (beta === null) bareBeams.push(id);
    return [];
  });
  const ofSlabs = slabSteel(structure, slabs, drawn.bars);
  return {
    criteria,
    structure,
    slabs,
    linear,
    triangles,
    plates: new LayeredTriangles(
      mesh,
      layout.element,
      triangles,
      (triangle) => stiffness.sections[mesh.labels[triangle]],
    ),
    steel: [...triangles.map((triangle) => ofSlabs[triangle]), ...ofBeams],
    elasticBeams,
    bareBeams: unique(bareBeams),
    twistedBeams: new Set(
      [...designs].filter(([, { layout }]) => layout.spans.some(({ twisted }) => twisted)).map(([id]) => id),
    ),
  };
}

function barsOf(
  { structure, linear, elasticBeams, twistedBeams }: FloorModel,
  isUltimate: boolean,
): LayeredBar[] {
  return structure.bars.map(({ nodes, hinges, band: { id, b, h } }, index) => {
    const { GA, GJ, concrete } = linear.stiffness.bars[index];
    const beta = elasticBeams.get(id) ?? 1;
    const torsion = isUltimate && !twistedBeams.has(id) && !elasticBeams.has(id) ? TORSION_AT_COLLAPSE : 1;
    return {
      nodes,
      hinges,
      section: { EI: beta * concrete.Ecs * rectangleInertia(b, h), GA: beta * GA, GJ: torsion * GJ },
    };
  });
}

export const layeredMeshOf = (model: FloorModel, isUltimate: boolean): LayeredMesh =>
  new LayeredMesh(model.structure.layout, [
    model.plates,
    new LayeredBars(model.structure.mesh, barsOf(model, isUltimate)),
  ]);

/** The floor as new, with no history. */
export function materialModel(model: FloorModel, mesh: LayeredMesh, materials: Materials): MaterialModel {
  const { Es, gammaS } = model.criteria.steel;
  const members = floorSections(model, materials);
  const steel = new SteelSheets(Es * MPA, model.steel);
  if (materials.isUltimate) steel.fy.forEach((fy, sheet) => (steel.fy[sheet] = fy / gammaS));
  const sections = members.map(({ section }) => section);
  return {
    members,
    plate: new LayeredPlate(mesh, { sections, steel, tension: materials.isUltimate ? 'safe' : 'stiffening' }),
  };
}
