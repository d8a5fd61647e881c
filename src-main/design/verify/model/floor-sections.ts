import { LayeredSection, type Course } from '../../../engine/sections/layered-section';
import { resolveCriteria, type Criteria } from '../../../model/criteria';
import { leftOf } from '../../../model/geometry/vector';
import { consecutivePairs, sum, unique } from '../../../model/lists';
import { meanThicknesses, ribAxes, ribsOf, type Ribs } from '../../../model/ribs/rib-section';
import { MPA } from '../../../model/units';
import { concreteOf } from '../../../nbr6118/materials';
import type { SizedSlab } from '../../slabs/layout/slab-scan';
import type { BeamBar } from '../../slabs/meshed/model/beam-bars';
import { meshDirection, slabAxis, type Zone } from '../../slabs/meshed/model/floor-mesh';
import { depthOf } from '../../slabs/meshed/model/floor-stiffness';
import { araujo, meanStrengths, type Materials } from './concretes';
import type { FloorModel } from './floor-model';

/** A section, with what its ageing depends on. */
export interface MemberSection {
  section: LayeredSection;
  criteria: Criteria;
  /** 2·Ac/u */
  thickness: number;
  /** Absent for a beam. */
  slab?: number;
  /** False for a beam with a factor β, which stands for its creep. */
  creeps: boolean;
}

/** Of a ribbed slab's layers, the topping has this share. */
const IN_TOPPING = 0.4;

function ribbedCourses(
  { structure }: FloorModel,
  slab: SizedSlab,
  ribs: Ribs,
  materials: Materials,
): Course[] {
  const { criteria, h } = slab;
  const { layers, fillerModulus } = criteria.nonlinear;
  const [top, bottom] = [slab.slab.drop, slab.slab.drop + h];
  const under = top + Math.min(h, ribs.topping);
  const law = materials.law(criteria, 1);
  const topping = { top, bottom: under, width: 1, law, layers: IN_TOPPING * layers };
  if (under >= bottom) return [topping];
  const web = { top: under, bottom, layers: (1 - IN_TOPPING) * layers };
  const [x, y] = [ribs.x, ribs.y].map((family) => (family ? Math.min(1, family.width / family.spacing) : 0));
  const filler =
    materials.isUltimate || x * y === 0 ? 0 : ((fillerModulus * MPA) / law.E) * Math.sqrt((1 - x) * (1 - y));
  const fillers = filler > 0 ? [{ ...web, width: filler, law }] : [];
  if (x * y > 0 && criteria.ribs.torsion === 'solid') {
    const share = Math.sqrt(x * y);
    return [topping, { ...web, width: share, law: materials.law(criteria, share) }, ...fillers];
  }
  const axis = meshDirection(structure.frame, slabAxis(slab));
  const families = ribAxes(ribs).map((name) => ({
    ...web,
    law,
    width: name === 'x' ? x : y,
    along: name === 'x' ? axis : leftOf(axis),
  }));
  return [topping, ...families, ...fillers];
}

function zoneSection(model: FloorModel, zone: Zone, materials: Materials): MemberSection {
  const slab = model.slabs[zone.slab];
  const { criteria } = slab;
  const ribs = zone.kind === 'ribbed' ? ribsOf(slab.slab) : undefined;
  const common = { criteria, slab: zone.slab, creeps: true };
  if (ribs) {
    const sides = sum([ribs.x, ribs.y], (family) =>
      family ? Math.max(0, slab.h - ribs.topping) / family.spacing : 0,
    );
    const thickness = meanThicknesses(ribs, slab.h).concrete / (1 + sides);
    return { ...common, thickness, section: new LayeredSection(ribbedCourses(model, slab, ribs, materials)) };
  }
  const [top, thickness] = [slab.slab.drop, depthOf(zone, slab)];
  const course = {
    top,
    bottom: top + thickness,
    width: 1,
    law: materials.law(criteria, 1),
    layers: criteria.nonlinear.layers,
  };
  return { ...common, thickness, section: new LayeredSection([course], zone.kind === 'column') };
}

/** The web, less the slabs that run on to its axis. */
function webCourses(
  { slabs }: FloorModel,
  { band: { b, h, drop }, beside }: BeamBar,
  layers: number,
): Omit<Course, 'law'>[] {
  const sides = beside.map((zone) => {
    const slab = slabs[zone.slab];
    const depth = zone.kind === 'ribbed' ? (ribsOf(slab.slab)?.topping ?? 0) : depthOf(zone, slab);
    return [slab.slab.drop, slab.slab.drop + depth];
  });
  const levels = unique([
    drop,
    drop + h,
    ...sides.flat().filter((level) => level > drop && level < drop + h),
  ]);
  return consecutivePairs(levels.sort((one, other) => one - other)).map(([top, bottom]) => {
    const shared = sides.filter(([from, to]) => from <= top && to >= bottom).length;
    // A trace stays where the slabs fill it, so that a hidden beam still has a section.
    return {
      top,
      bottom,
      width: b * Math.max(1e-3, 1 - shared / 2),
      layers: (layers * (bottom - top)) / h,
      along: [1, 0],
    };
  });
}

function beamSection(model: FloorModel, bar: BeamBar, materials: Materials): MemberSection {
  const { b, h, drop, beam, id } = bar.band;
  const criteria = resolveCriteria(...model.structure.inherited, beam.criteria);
  const common = { criteria, thickness: (b * h) / (b + h) };
  const beta = model.elasticBeams.get(id);
  if (beta !== undefined) {
    const law = araujo({ ...meanStrengths(criteria), E: beta * concreteOf(criteria).Ecs }, 1);
    const whole: Course = { top: drop, bottom: drop + h, width: b, law, layers: 2, along: [1, 0] };
    return { ...common, creeps: false, section: new LayeredSection([whole], true) };
  }
  const law = materials.law(criteria, 1);
  const courses = webCourses(model, bar, criteria.nonlinear.layers).map((course) => ({ ...course, law }));
  return { ...common, creeps: true, section: new LayeredSection(courses, bar.isRigid) };
}

/** One for each element; those of a zone, and those of a stretch of beam, are the same object. */
export function floorSections(model: FloorModel, materials: Materials): MemberSection[] {
  const { zones, mesh, bars, plan } = model.structure;
  const ofZone = zones.map((zone) => zoneSection(model, zone, materials));
  const known = new Map<string, MemberSection>();
  const ofBars = bars.map((bar) => {
    const key = [
      plan.beams.indexOf(bar.band),
      bar.isRigid,
      ...bar.beside.map((zone) => zones.indexOf(zone)),
    ].join();
    const section = known.get(key) ?? beamSection(model, bar, materials);
    known.set(key, section);
    return section;
  });
  return [...model.triangles.map((triangle) => ofZone[mesh.labels[triangle]]), ...ofBars];
}
