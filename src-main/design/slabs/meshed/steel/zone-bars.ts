import { closeGaps, offset } from '../../../../model/geometry/boolean';
import { contains, regionBox, scan, type Region } from '../../../../model/geometry/polygon';
import { toGlobal, type Frame } from '../../../../model/geometry/vector';
import { minBy, present } from '../../../../model/lists';
import type { FloorPlan } from '../../../../model/plan/floor-plan';
import { text } from '../../../../model/text';
import { CM, tidy } from '../../../../model/units';
import { check, term } from '../../../../model/working';
import {
  barHeights,
  endBeyond,
  exactEnd,
  groupBars,
  type BarEnd,
  type BarLine,
  type LaidGroup,
} from '../../layout/bar-groups';
import {
  depthBeyond,
  hooksTopBars,
  inFrame,
  slabLeg,
  splicingOf,
  type SizedSlab,
} from '../../layout/slab-scan';
import { groupFields } from '../../steel-layer';
import type { SteelZone } from './zone-design';

/** Where the bars of one level and direction may lie, in their own axes. */
export interface Room {
  plan: FloorPlan;
  frame: Frame;
  /** Inside the cover. */
  concrete: Region;
  supports: Region;
  clear: Region;
  cover: number;
}

const ROUNDING = 0.05;
/** A bar that would end this near the edge of the concrete goes on to it. */
const SHORTEST_GAP = 0.25;
const SHORTEST_IN_SLAB = 0.05;
/** A bar in a column counts on no more straight length than those beside it have in a usual beam. */
const USUAL_EMBEDMENT = 0.15;

export function roomOf(plan: FloorPlan, slabs: SizedSlab[], frame: Frame): Room {
  const cover = Math.max(...slabs.flatMap(({ covers }) => [covers.slabCover, covers.beamCover]));
  const whole = closeGaps([...plan.supports, ...slabs.flatMap(({ region }) => region)]);
  const [concrete, supports, clear] = [
    offset(whole, -cover),
    plan.supports,
    slabs.flatMap((slab) => slab.clear),
  ].map((region) => inFrame(frame, region));
  return { plan, frame, concrete, supports, clear, cover };
}

const roundedUp = (length: number): number => tidy(Math.ceil(length / ROUNDING - 1e-3) * ROUNDING);

/** How deep a leg may go down from the top of the slab into what lies at a point; nothing at a free edge. */
function legRoom({ plan, frame, cover }: Room, slab: SizedSlab, x: number, y: number): number | undefined {
  const point = toGlobal(frame, [x, y]);
  const holds = ({ ring }: { ring: Region[number] }): boolean => contains([ring], point);
  if (plan.bearing.some(holds) || plan.walls.some(holds)) return Infinity;
  const soffits = plan.beams.filter(holds).map(({ drop, h }) => drop + h);
  return soffits.length > 0
    ? Math.max(...soffits) - slab.slab.drop - slab.covers.slabTopCover - cover
    : undefined;
}

/** Lays a zone's bars, bent down where the concrete ends before they are anchored. Adds that check to its working. */
export function zoneBars(room: Room, zone: SteelZone): LaidGroup[] {
  const { face, box, ends, layer } = zone;
  if (!layer.bars) return [];
  const slabs = zone.runs.map(({ field }) => field.slab);
  const thinnest = present(minBy(slabs, ({ h }) => h));
  const leg = slabLeg(thinnest.h, thinnest.covers);
  const hooksAll = face === 'top' ? slabs.every(hooksTopBars) : thinnest.criteria.slabs.bottomHooks;
  const anchorages: { needed: number; given: number }[] = [];

  const endAt = (side: number, limit: number, y: number): BarEnd => {
    const sign = 2 * side - 1;
    const wanted = sign * roundedUp(sign * ends[side]);
    if (sign * (limit - wanted) > SHORTEST_GAP) return exactEnd(wanted, hooksAll ? leg : 0);
    const depth = face === 'top' ? legRoom(room, thinnest, limit - sign * CM, y) : undefined;
    if (depth === undefined) return endBeyond(limit, sign, [-CM, 0, 0], leg);
    const embedded = depthBeyond(room.supports, limit, y, -sign);
    const pastNeed = sign * (limit - (side === 0 ? box.min : box.max)[0]);
    const straight = Math.max(Math.min(embedded, USUAL_EMBEDMENT), pastNeed);
    const needed = zone.anchorages[side];
    const hook = Math.max(leg, Math.min(Math.floor(depth / CM + 1e-6) * CM, roundedUp(needed - straight)));
    anchorages.push({ needed, given: Math.max(embedded, straight) + hook });
    const slack = Math.max(CM, embedded - Math.max(straight, needed - hook));
    return endBeyond(limit, sign, [-slack, 0, 0], tidy(hook));
  };

  const { min, max } = regionBox(
    inFrame(
      room.frame,
      slabs.flatMap(({ clear }) => clear),
    ),
  );
  const [bottom, top] = [Math.max(box.min[1], min[1]), Math.min(box.max[1], max[1])];
  const inset = regionBox(room.concrete);
  const lines = barHeights(bottom, Math.max(bottom, top), layer.bars.spacing).flatMap((height, row) => {
    const y = Math.min(Math.max(height, inset.min[1] + 1e-3), inset.max[1] - 1e-3);
    const inSlabs = scan(room.clear, y);
    return scan(room.concrete, y)
      .filter(([start, end]) => start < box.max[0] + 2 * room.cover && end > box.min[0] - 2 * room.cover)
      .filter(([start, end]) =>
        inSlabs.some(
          ([from, to]) => Math.min(to, end, ends[1]) - Math.max(from, start, ends[0]) > SHORTEST_IN_SLAB,
        ),
      )
      .map(([start, end]): BarLine => ({ row, y, ends: [endAt(0, start, y), endAt(1, end, y)] }));
  });

  const worst = minBy(anchorages, ({ needed, given }) => given / needed);
  if (worst && layer.moment > 0) {
    const label = text('Anchorage in the support', 'Ancoragem no apoio');
    const [needed, given] = [
      term('ℓ_{b,nec}', worst.needed, 'length'),
      term('ℓ_{ef}', worst.given, 'length'),
    ];
    layer.chapter.entries.push(check('anchorage', label, '9.4.2.5', needed, given));
  }
  const role = face === 'bottom' ? 'extra' : zone.isEdge ? 'edge' : 'support';
  const common = { ...groupFields(layer), slabs: slabs.map(({ id }) => id), face, role } as const;
  const lowest = face === 'bottom' && layer.outermost;
  return groupBars(lines, room.frame, splicingOf(thinnest, layer), { ...common, ...(lowest && { lowest }) });
}
