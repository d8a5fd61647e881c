import type { MeshLine } from '../../../../engine/mesh/mesh-plane';
import { regionBox, scan, type Region } from '../../../../model/geometry/polygon';
import { leftOf, toGlobal, type Frame } from '../../../../model/geometry/vector';
import { range } from '../../../../model/lists';
import { NEAR } from '../../../../model/plan/members';
import { inFrame } from '../../layout/slab-scan';

/** The bars of a grillage across a region, both ways, at whole spacings from the frame's origin. */
export function gridLines(region: Region, { origin, axis }: Frame, spacing: number): MeshLine[] {
  return [axis, leftOf(axis)].flatMap((direction) => {
    const frame = { origin, axis: direction };
    const local = inFrame(frame, region);
    const { min, max } = regionBox(local);
    const [first, last] = [Math.ceil((min[1] + NEAR) / spacing), Math.floor((max[1] - NEAR) / spacing)];
    return range(Math.max(0, last - first + 1)).flatMap((row) => {
      const y = (first + row) * spacing;
      // Just off the row, so that an edge that lies on it is always taken the same way.
      return scan(local, y + 1e-5).map((ends) => ({
        points: ends.map((x) => toGlobal(frame, [x, y])),
        size: spacing,
      }));
    });
  });
}
