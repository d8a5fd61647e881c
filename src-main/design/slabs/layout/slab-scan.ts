import { mapRegion, scan, type Interval, type Region } from '../../../model/geometry/polygon';
import { toLocal, type Frame } from '../../../model/geometry/vector';
import { NEAR } from '../../../model/plan/members';
import { ribsOf } from '../../../model/ribs/rib-section';
import { CM, tidy } from '../../../model/units';
import { lapLength } from '../../../nbr6118/anchorage';
import type { SlabContext } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { Splicing } from './bar-groups';

export type SizedSlab = SlabContext & { h: number };

export const inFrame = (frame: Frame, region: Region): Region =>
  mapRegion(region, (point) => toLocal(frame, point));

/** The stretch of the line at height `y` that lies in the region and holds `x`, or nearly does. */
export function intervalAt(region: Region, x: number, y: number): Interval | undefined {
  return scan(region, y).find(([start, end]) => start - NEAR <= x && x <= end + NEAR);
}

/** How far the region goes on from `x` in the direction `sign`. */
export function depthBeyond(region: Region, x: number, y: number, sign: number): number {
  const interval = intervalAt(region, x + (sign * NEAR) / 2, y);
  return interval ? Math.max(0, sign * (interval[sign > 0 ? 1 : 0] - x)) : 0;
}

export const wholeCentimetres = (length: number): number => tidy(Math.floor(length / CM + 1e-6) * CM);

/** A leg across the slab's thickness, inside both covers. */
export function slabLeg(h: number, { slabCover, slabTopCover }: SlabContext['covers']): number {
  return Math.max(0, wholeCentimetres(h - slabCover - slabTopCover));
}

/** A leg would not fit in the topping of a ribbed slab. */
export const hooksTopBars = ({ criteria, slab }: SlabContext): boolean =>
  criteria.slabs.topHooks && !ribsOf(slab);

export function splicingOf({ criteria }: SlabContext, { bond }: Pick<LayerDesign, 'bond'>): Splicing {
  return { stockLength: criteria.slabs.stockLength, lap: Math.ceil(lapLength(bond) / CM) * CM + CM };
}
