import { union } from '../../../../model/geometry/boolean';
import { contains, normalizeRing, type Region } from '../../../../model/geometry/polygon';
import {
  along,
  areParallel,
  beside,
  distanceToSegment,
  lengthOf,
  meeting,
  pointAlong,
  type Point,
  type Segment,
} from '../../../../model/geometry/vector';
import type { FloorPlan } from '../../../../model/plan/floor-plan';
import { NEAR, type Band } from '../../../../model/plan/members';
import type { SlabContext } from '../../slab-context';

// Members are analysed on their axes, but are often drawn only up to each other's faces.

/** The axis of each band, with an end that stops inside another band taken on to that band's axis. */
export function joinedAxes(plan: FloorPlan, bands: readonly Band[]): Segment[] {
  const joinedEnd = (axis: Segment, width: number): Point => {
    const length = lengthOf(axis);
    const reaches = bands
      .filter((host) => !areParallel(host, axis) && distanceToSegment(host, axis.to) < host.b / 2 + NEAR)
      .flatMap((host) => {
        const [own, onHost] = meeting(axis, host) ?? [0, 0];
        const meets = onHost > -width / 2 - NEAR && onHost < lengthOf(host) + width / 2 + NEAR;
        return meets && own - length < 2 * host.b ? [own] : [];
      });
    const reach = Math.max(length, ...reaches);
    return reach === length || plan.bearing.some(({ ring }) => contains([ring], axis.to))
      ? axis.to
      : pointAlong(axis, reach);
  };
  return bands.map(({ from, to, b }) => ({
    from: joinedEnd({ from: to, to: from }, b),
    to: joinedEnd({ from, to }, b),
  }));
}

/** The strips between a slab's outline and the axes of the supports that it stops short of. */
export function apronsOf({ edges }: SlabContext): Region {
  const strips = edges
    .filter(({ aroundHole }) => !aroundHole)
    .flatMap(({ stretches }) => stretches)
    .flatMap((stretch) => {
      if (!stretch.support || stretch.support.kind === 'column') return [];
      const { band } = stretch.support;
      const feet = [stretch.to, stretch.from].map((end) => pointAlong(band, along(band, end)));
      const gaps = feet.map((foot) => -beside(stretch, foot));
      // The mesh closes a narrower gap by itself.
      return Math.min(...gaps) > -NEAR && Math.max(...gaps) > 0.9 * NEAR
        ? [normalizeRing([stretch.from, stretch.to, ...feet])]
        : [];
    });
  return union(strips);
}
