import { Refusal } from '../diagnostic';
import { distanceToRegion } from '../geometry/polygon';
import type { Point } from '../geometry/vector';
import type { Floor } from '../project';
import { inserted } from './insert';
import { isPart, itemsOf, without, withPoints, type Piece } from './items';

function pointsIn({ kind, value }: Piece): Point[] {
  const points: Point[] = [];
  withPoints(kind, value, (point) => (points.push(point), point));
  return points;
}

/**
 * Loads and openings stay where they are when a slab's edge moves past them, so they pass to the slab now under them.
 * One with nothing under it is kept, for the checks to report.
 */
export function withPartsReshared(before: Floor, after: Floor): Floor {
  const changed = after.slabs.filter(({ outline }, index) => outline !== before.slabs[index].outline);
  const astray = itemsOf(after).filter((item) => {
    const slab = isPart(item) ? changed.find(({ id }) => id === item.owner) : undefined;
    return slab && pointsIn(item).some((point) => distanceToRegion([slab.outline], point) > 1e-3);
  });
  // From the last, so that the keys of the others still hold.
  return astray.reduceRight((floor, item) => {
    try {
      return inserted(without(floor, [item.key]), [item]).floor;
    } catch (thrown) {
      if (thrown instanceof Refusal) return floor;
      throw thrown;
    }
  }, after);
}
