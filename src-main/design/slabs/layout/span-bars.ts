import { intersection } from '../../../model/geometry/boolean';
import { regionBox, scan, type Interval, type Region } from '../../../model/geometry/polygon';
import { toLocal, type Point } from '../../../model/geometry/vector';
import { clamp, present, splitRuns } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { NEAR } from '../../../model/plan/members';
import type { Face } from '../../../model/results';
import { CM } from '../../../model/units';
import { PAST_SUPPORT_AXIS } from '../../../nbr6118/slabs';
import { groupFields, type LayerDesign } from '../steel-layer';
import { barHeights, endBeyond, groupBars, type BarEnd, type BarLine, type LaidGroup } from './bar-groups';
import {
  barRoom,
  coveredDepth,
  depthBeyond,
  hookOf,
  hooksTopBars,
  inFrame,
  splicingOf,
  type SizedSlab,
} from './slab-scan';

export interface Mesh {
  face: Face;
  direction: Point;
  layer: LayerDesign;
  /** A point on each line of bars, where they follow ribs instead of their spacing. */
  through?: Point[];
}

/** A bar across less clear slab than this is not worth placing. */
const SHORTEST_CLEAR = 0.1;
/** A support deeper than this along the bar is a column or a beam seen end on, which the bar need not cross. */
const WIDEST_CROSSED = 0.45;
const LONGEST_BRIDGED = 1.25;

/** Joins the pieces of a row that only a support inside the slab, such as the end of a column, keeps apart. */
function throughSupports(pieces: Interval[], slab: Interval[], supports: Interval[]): Interval[] {
  const isJoined = (run: Interval[], [start]: Interval): boolean => {
    const end = present(run.at(-1))[1];
    const spansGap = ([from, to]: Interval): boolean => from < end + NEAR && start - NEAR < to;
    return start - end < LONGEST_BRIDGED && slab.some(spansGap) && supports.some(spansGap);
  };
  return splitRuns(pieces, isJoined).map((run) => [run[0][0], present(run.at(-1))[1]]);
}

/** Parallel bars over the whole slab, or over `zone` and an anchorage length beyond it. */
export function spanBars(
  plan: FloorPlan,
  slab: SizedSlab,
  { face, direction, layer, through }: Mesh,
  zone?: Region,
): LaidGroup[] {
  if (!layer.bars) return [];
  const { spacing, diameter } = layer.bars;
  const { covers, criteria } = slab;
  const frame = { origin: slab.rectangle.origin, axis: direction };
  const room = barRoom(plan, slab);
  const [clear, outline, concrete, covered] = [
    room.withinCover,
    slab.region,
    room.concrete,
    zone ? intersection(zone, room.withinCover) : room.withinCover,
  ].map((region) => inFrame(frame, region));
  const supports = inFrame(frame, plan.supports);
  const leg = hookOf(slab, slab.h);
  const hooksAll = face === 'top' ? hooksTopBars(slab) : criteria.slabs.bottomHooks;

  const endAt = (edge: number, y: number, sign: number): BarEnd => {
    const toFace = depthBeyond(clear, edge - sign * NEAR, y, sign) - NEAR;
    if (toFace > layer.anchorage) {
      return endBeyond(edge, sign, [layer.anchorage, layer.anchorage, layer.anchorage], hooksAll ? leg : 0);
    }
    const x = edge + sign * toFace;
    const width = depthBeyond(supports, x, y, sign);
    if (width < covers.beamCover + NEAR) return endBeyond(x, sign, [-CM, 0, 0], leg);
    const most = Math.max(
      0,
      Math.min(width, coveredDepth(concrete, x, y, sign, covers.slabCover)) - covers.beamCover,
    );
    const toAxis = Math.min(depthBeyond(outline, x, y, sign), WIDEST_CROSSED / 2);
    if (face === 'bottom' && slab.habits?.endAtAxis) {
      const reach = Math.min(toAxis, most);
      return endBeyond(x, sign, [Math.min(reach, PAST_SUPPORT_AXIS), reach, most], hooksAll ? leg : 0);
    }
    const least = Math.min(most, Math.max(toAxis + PAST_SUPPORT_AXIS, 10 * diameter) + CM / 2);
    const crosses = criteria.slabs.bottomEnd === 'face' && width <= WIDEST_CROSSED;
    const needsHook = hooksAll || most < 10 * diameter || layer.strip.steel.plain;
    return endBeyond(x, sign, [least, clamp(crosses ? most : least, least, most), most], needsHook ? leg : 0);
  };

  const { min, max } = regionBox(covered);
  const heights = through
    ? through.map((point) => toLocal(frame, point)[1]).sort((a, b) => a - b)
    : // A hair aside, so that round-off does not decide whether a bar level with an opening's edge is cut.
      barHeights(min[1], max[1], spacing, slab.habits?.firstBar).map((y) => y + 2e-5);
  const lines = heights.flatMap((y, row) =>
    throughSupports(scan(covered, y), scan(outline, y), scan(supports, y))
      .filter(([start, end]) => end - start > SHORTEST_CLEAR)
      .map(([start, end]): BarLine => ({ row, y, ends: [endAt(start, y, -1), endAt(end, y, 1)] })),
  );
  const role = zone ? 'corner' : 'span';
  const lowest = face === 'bottom' && layer.outermost;
  const common = { ...groupFields(layer), face, role, lowest } as const;
  return groupBars(lines, frame, splicingOf(slab, layer), { ...common, slabs: [slab.id] });
}
