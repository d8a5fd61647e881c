import { difference, intersection } from '../model/geometry/boolean';
import { areaOf, normalizeRing, type Region } from '../model/geometry/polygon';
import { present, sum } from '../model/lists';
import type { FloorPlan, SlabShape } from '../model/plan/floor-plan';
import type { BeamBand } from '../model/plan/members';

/** Weighs a floor's concrete once: an overlap belongs to the column, then to the deeper beam, then to the slab. */
export class SelfWeights {
  private readonly unitWeight: number;
  private readonly columns: Region;
  private readonly pieces = new Map<BeamBand, Region>();

  constructor(plan: FloorPlan, unitWeight: number) {
    this.unitWeight = unitWeight;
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

  ofSlab({ slab, region }: SlabShape, h: number): number {
    const inBeams = sum(this.pieces, ([band, piece]) => {
      const shared = Math.min(band.drop + band.h, slab.drop + h) - Math.max(band.drop, slab.drop);
      return shared > 0 ? shared * areaOf(intersection(piece, region)) : 0;
    });
    return this.unitWeight * (h * areaOf(difference(region, this.columns)) - inBeams);
  }
}
