import { difference, intersection } from '../model/geometry/boolean';
import { areaOf, normalizeRing, type Region, type Ring } from '../model/geometry/polygon';
import { present, sum } from '../model/lists';
import { capitalRing } from '../model/plan/capitals';
import type { FloorPlan, SlabShape } from '../model/plan/floor-plan';
import type { BeamBand } from '../model/plan/members';
import { ribLayout } from '../model/ribs/rib-layout';
import { weightSaved } from './slabs/ribbed/rib-stiffness';

/** Where capitals overlap, the first counts. */
export function capitalsByDepth({ bearing }: FloorPlan): { ring: Ring; depth: number }[] {
  return bearing
    .flatMap((shape) => {
      const ring = capitalRing(shape);
      return ring ? [{ ring, depth: present(shape.column.capital).depth }] : [];
    })
    .sort((a, b) => b.depth - a.depth);
}

/** Weighs a floor's concrete once: an overlap belongs to the column, then to the deeper beam, then to the slab. */
export class SelfWeights {
  readonly unitWeight: number;
  private readonly plan: FloorPlan;
  private readonly columns: Region;
  private readonly pieces = new Map<BeamBand, Region>();

  constructor(plan: FloorPlan, unitWeight: number) {
    this.unitWeight = unitWeight;
    this.plan = plan;
    this.columns = plan.bearing.map(({ ring }) => ring);
    const taken = [...this.columns];
    for (const band of plan.beams.toSorted((a, b) => b.h - a.h)) {
      const ring = normalizeRing(band.ring);
      this.pieces.set(band, difference([ring], taken));
      taken.push(ring);
    }
  }

  ofBeam(band: BeamBand): number {
    return this.unitWeight * band.h * areaOf(present(this.pieces.get(band)));
  }

  ofSlab(shape: SlabShape, h: number): number {
    const { slab, region } = shape;
    const inBeams = sum(this.pieces, ([band, piece]) => {
      const shared = Math.min(band.drop + band.h, slab.drop + h) - Math.max(band.drop, slab.drop);
      return shared > 0 ? shared * areaOf(intersection(piece, region)) : 0;
    });
    const layout = ribLayout(this.plan, shape);
    const solid = h * areaOf(difference(region, this.columns)) - inBeams + this.inCapitals(shape, h);
    return this.unitWeight * solid - (layout ? weightSaved(layout, h, this.unitWeight) : 0);
  }

  /** The volume that capitals add under a slab, between its supports. */
  private inCapitals({ clear }: SlabShape, h: number): number {
    const taken: Ring[] = [];
    return sum(capitalsByDepth(this.plan), ({ ring, depth }) => {
      const own = intersection(difference([ring], taken), clear);
      taken.push(ring);
      return Math.max(0, depth - h) * areaOf(own);
    });
  }
}
