import type { PackedLists } from './equation-graph';

const LEAF_SIZE = 4;

export interface Dissection {
  order: Int32Array;
  /** Where in the order the second half starts, and where the first cut does. */
  split: [number, number];
}

/** The vertices, sorted by a coordinate. */
function sortedBy(coordinate: Float64Array, other: Float64Array): Int32Array {
  const vertices = Array.from(coordinate.keys());
  return Int32Array.from(vertices.sort((a, b) => coordinate[a] - coordinate[b] || other[a] - other[b]));
}

/**
 * An order of elimination that keeps the factor sparse: geometric nested dissection (George, 1973).
 * Each region is halved across x or y, whichever cuts fewer vertices, and the cut is eliminated last.
 */
export function nestedDissection(
  { starts, items }: PackedLists,
  x: Float64Array,
  y: Float64Array,
): Dissection {
  // Both lists hold the same vertices in the range of any region.
  const lists = [sortedBy(x, y), sortedBy(y, x)];
  const mark = new Int32Array(x.length);
  const part = new Uint8Array(x.length);
  const scratch = new Int32Array(x.length);
  let stamp = 0;

  /** The vertices of the upper half that touch the lower. */
  function cutOf(list: Int32Array, from: number, middle: number, to: number): number[] {
    stamp++;
    for (let i = from; i < middle; i++) mark[list[i]] = stamp;
    const cut: number[] = [];
    for (let i = middle; i < to; i++) {
      const vertex = list[i];
      for (let k = starts[vertex]; k < starts[vertex + 1]; k++) {
        if (mark[items[k]] !== stamp) continue;
        cut.push(vertex);
        break;
      }
    }
    return cut;
  }

  /** The median, moved to the start of its grid line so that the cut is straight. */
  function middleOf(list: Int32Array, coordinate: Float64Array, from: number, to: number): number {
    const median = (from + to) >> 1;
    let middle = median;
    while (middle > from && coordinate[list[middle - 1]] === coordinate[list[median]]) middle--;
    return middle - from < (to - from) / 4 ? median : middle;
  }

  function dissect(from: number, to: number): Dissection['split'] {
    if (to - from <= LEAF_SIZE) return [to, to];
    const middles = [middleOf(lists[0], x, from, to), middleOf(lists[1], y, from, to)];
    const cuts = lists.map((list, axis) => cutOf(list, from, middles[axis], to));
    const axis = cuts[0].length <= cuts[1].length ? 0 : 1;
    const middle = middles[axis];
    const cutStart = to - cuts[axis].length;
    for (let i = from; i < to; i++) part[lists[axis][i]] = i < middle ? 0 : 1;
    for (const vertex of cuts[axis]) part[vertex] = 2;
    for (const list of lists) {
      const next = [from, middle, cutStart];
      for (let i = from; i < to; i++) scratch[next[part[list[i]]]++] = list[i];
      for (let i = from; i < to; i++) list[i] = scratch[i];
    }
    dissect(from, middle);
    dissect(middle, cutStart);
    return [middle, cutStart];
  }

  return { split: dissect(0, x.length), order: lists[0] };
}
