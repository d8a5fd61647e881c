import { contains, type Region } from '../../model/geometry/polygon';
import {
  beside,
  between,
  directionOf,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  type Segment,
} from '../../model/geometry/vector';
import { clamp, range } from '../../model/lists';
import { CM } from '../../model/units';

/** Bars at a new spacing over the width that the old ones covered, each ending as its old neighbours did. */
export function respaced(bars: readonly Segment[], before: number, after: number, room: Region): Segment[] {
  const sorted = bars.toSorted((a, b) => beside(bars[0], a.from) - beside(bars[0], b.from));
  const offsets = sorted.map((bar) => beside(sorted[0], bar.from));
  const extent = offsets[offsets.length - 1];
  const count = Math.max(1, Math.ceil((extent + before) / after - 1e-3));
  return range(count).map((index) => {
    const wanted = extent / 2 + (index - (count - 1) / 2) * after;
    const within = clamp(wanted, 0, extent);
    const low = Math.max(
      0,
      offsets.findLastIndex((offset) => offset <= within),
    );
    const high = Math.min(low + 1, sorted.length - 1);
    const fraction = (within - offsets[low]) / (offsets[high] - offsets[low] || 1);
    const inside = {
      from: between(sorted[low].from, sorted[high].from, fraction),
      to: between(sorted[low].to, sorted[high].to, fraction),
    };
    const [from, to] = [inside.from, inside.to].map((end) =>
      move(end, leftOf(directionOf(inside)), wanted - within),
    );
    // The outermost bars stay on the old lines where there is no concrete to spread into.
    const bar = [0.05, 0.5, 0.95].every((at) => contains(room, between(from, to, at)))
      ? { from, to }
      : inside;
    return { from: bar.from, to: pointAlong(bar, Math.round(lengthOf(bar) / CM) * CM) };
  });
}

const SHORTEST_BAR = 0.1;

export function lengthened(bar: Segment, [start, end]: readonly number[]): Segment {
  const length = Math.max(SHORTEST_BAR, Math.round((lengthOf(bar) + start + end) / CM) * CM);
  return { from: pointAlong(bar, -start), to: pointAlong(bar, length - start) };
}
