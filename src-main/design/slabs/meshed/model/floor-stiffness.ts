import type { PlateStiffness } from '../../../../engine/analyses/linear-plate';
import type { BarSection } from '../../../../engine/elements/plate-bar';
import { plateSection, solidPlate, type Orthotropy } from '../../../../engine/sections/plate-section';
import { rectangleInertia, rectangleTorsionConstant } from '../../../../engine/sections/rectangle';
import { resolveCriteria, type Criteria } from '../../../../model/criteria';
import { clamp, present, sum } from '../../../../model/lists';
import { ribsOf } from '../../../../model/ribs/rib-section';
import { concreteOf, POISSON, type Concrete } from '../../../../nbr6118/materials';
import type { SizedSlab } from '../../layout/slab-scan';
import { ribRigidities } from '../../ribbed/rib-stiffness';
import { shortSpan } from '../../slab-context';
import type { BeamBar } from './beam-bars';
import { meshDirection, slabAxis, type Zone } from './floor-mesh';
import type { FloorStructure } from './floor-structure';

export interface BeamSection extends BarSection {
  criteria: Criteria;
  concrete: Concrete;
  /** The slabs that work with it, one for each side that has one. */
  flanges: { width: number; depth: number; top: number }[];
  /** The whole section's forces over the bar's: the plate carries those of the slab that lies within the web. */
  wholeShare: number;
}

export interface FloorStiffness extends PlateStiffness {
  bars: BeamSection[];
}

/** 14.6.2.2: a tenth of the distance between points of zero moment, taken as for a span fixed at one end. */
const FLANGE_OVER_SPAN = 0.1 * 0.75;
/** A beam hidden in its slab keeps this much of its inertia in its bar, from which its forces are read. */
const LEAST_IN_BAR = 0.2;

export const depthOf = (zone: Zone, slab: SizedSlab): number => Math.max(slab.h, zone.depth);

function orthotropyOf(zone: Zone, slab: SizedSlab, isGrillage: boolean): Orthotropy {
  const ribs = zone.kind === 'ribbed' ? ribsOf(slab.slab) : undefined;
  const torsion = isGrillage ? slab.criteria.analysis.gridTorsion : 1;
  if (ribs) {
    const { Dx, Dy, D1, Dxy, Sx, Sy } = ribRigidities(slab, ribs, slab.h);
    return { x: Dx, y: Dy, coupling: isGrillage ? 0 : D1, twist: torsion * Dxy, shear: Math.max(Sx, Sy) };
  }
  const plate = solidPlate(slab.concrete.Ecs, POISSON, depthOf(zone, slab));
  if (!isGrillage) return plate;
  const bar = plate.x * (1 - POISSON ** 2);
  return { ...plate, x: bar, y: bar, coupling: 0, twist: torsion * plate.twist };
}

/** The web with the offset of its flanges; their own bending is the plate's. */
function beamSection(bar: BeamBar, slabs: SizedSlab[], criteria: Criteria, concrete: Concrete): BeamSection {
  const { b, h, drop } = bar.band;
  const sides = bar.beside
    .filter(({ kind }) => kind !== 'column')
    .map((zone) => ({ zone, slab: slabs[zone.slab] }));
  const flanges = (criteria.analysis.beamFlanges ? sides : []).map(({ zone, slab }) => ({
    width: clamp((shortSpan(slab.rectangle) - b) / 2, 0, FLANGE_OVER_SPAN * bar.span.length),
    depth: zone.kind === 'ribbed' ? present(ribsOf(slab.slab)).topping : depthOf(zone, slab),
    top: slab.slab.drop,
  }));
  const parts = [{ width: b, depth: h, top: drop }, ...flanges].map(({ width, depth, top }) => ({
    area: width * depth,
    level: top + depth / 2,
  }));
  const centroid = sum(parts, ({ area, level }) => area * level) / sum(parts, ({ area }) => area);
  const whole = rectangleInertia(b, h) + sum(parts, ({ area, level }) => area * (level - centroid) ** 2);
  const inPlate = sum(sides, ({ zone, slab }) => {
    const { x, y } = orthotropyOf(zone, slab, true);
    return ((b / 2) * Math.min(x, y)) / concrete.Ecs;
  });
  const inBar = Math.max(whole - inPlate, LEAST_IN_BAR * whole);
  const G = concrete.Ecs / (2 + 2 * POISSON);
  return {
    EI: concrete.Ecs * inBar,
    GJ: criteria.analysis.beamTorsion * G * rectangleTorsionConstant(b, h),
    GA: (5 / 6) * G * b * h,
    criteria,
    concrete,
    flanges,
    wholeShare: 1 + inPlate / inBar,
  };
}

export function floorStiffness(structure: FloorStructure, slabs: SizedSlab[]): FloorStiffness {
  const { zones, frame, isGrillage, inherited, plan } = structure;
  const materials = new Map(
    plan.floor.beams.map((beam) => {
      const criteria = resolveCriteria(...inherited, beam.criteria);
      return [beam, [criteria, concreteOf(criteria)] as const];
    }),
  );
  return {
    sections: zones.map((zone) =>
      plateSection(
        orthotropyOf(zone, slabs[zone.slab], isGrillage),
        meshDirection(frame, slabAxis(slabs[zone.slab])),
      ),
    ),
    bars: structure.bars.map((bar) => beamSection(bar, slabs, ...present(materials.get(bar.band.beam)))),
  };
}
