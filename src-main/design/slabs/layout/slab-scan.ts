import { closeGaps, difference, dropSlivers, intersection, offset } from '../../../model/geometry/boolean';
import { mapRegion, scan, type Interval, type Region } from '../../../model/geometry/polygon';
import { toLocal, type Frame } from '../../../model/geometry/vector';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { NEAR } from '../../../model/plan/members';
import { ribsOf } from '../../../model/ribs/rib-section';
import { CM, MM, tidy } from '../../../model/units';
import { lapLength } from '../../../nbr6118/anchorage';
import type { SlabContext } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { Splicing } from './bar-groups';

/** Departures from the usual detailing, which the criteria of the simplified process may ask for. */
export type Habits = Pick<SlabContext['criteria']['simplified'], 'hookCover' | 'firstBar' | 'endAtAxis'>;

export type SizedSlab = SlabContext & { h: number; habits?: Habits };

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

/** The hook of a slab's bars where it is `h` thick. */
export function hookOf({ covers, habits }: SizedSlab, h: number): number {
  const cover = habits?.hookCover;
  return slabLeg(h, cover ? { ...covers, slabCover: cover, slabTopCover: cover } : covers);
}

/** Where a slab's bars may lie. */
export interface BarRoom {
  /** The clear slab less the cover along its free edges and openings. */
  withinCover: Region;
  /** The slab and the supports near it. */
  concrete: Region;
}

/** No bar of a slab runs further from it. */
const FURTHEST_BAR = 3;
const rooms = new WeakMap<Region, BarRoom>();

export function barRoom(plan: FloorPlan, { clear, region, covers }: SlabContext): BarRoom {
  const known = rooms.get(clear);
  if (known) return known;
  const concrete = closeGaps([...intersection(offset(region, FURTHEST_BAR), plan.supports), ...region]);
  const air = dropSlivers(difference(offset(region, covers.slabCover), concrete));
  const room = {
    concrete,
    withinCover: air.length > 0 ? difference(clear, offset(air, covers.slabCover)) : clear,
  };
  rooms.set(clear, room);
  return room;
}

/** How far a bar at height `y` can run from `x` and keep `cover` at its sides. */
export function coveredDepth(concrete: Region, x: number, y: number, sign: number, cover: number): number {
  return Math.min(...[-1, 0, 1].map((side) => depthBeyond(concrete, x, y + side * (cover - MM), sign)));
}

/** A leg would not fit in the topping of a ribbed slab. */
export const hooksTopBars = ({ criteria, slab }: SlabContext): boolean =>
  criteria.slabs.topHooks && !ribsOf(slab);

export function splicingOf({ criteria }: SlabContext, { bond }: Pick<LayerDesign, 'bond'>): Splicing {
  return { stockLength: criteria.slabs.stockLength, lap: Math.ceil(lapLength(bond) / CM) * CM + CM };
}
