import type { PackedLists } from './equation-graph';

const LEAF_SIZE = 4;

export interface Dissection {
  order: Int32Array;
  /** Where in the order the second half starts, and where the first cut does. */
  split: [number, number];
}

/** The vertices, sorted by a coordinate. */
function sortedBy(coordinate: Float64Array, other: Float64Array): Int32Array {
  const vertices = Array.from(coordinate, (_, vertex) => vertex);
  return new Int32Array(vertices.sort((a, b) => coordinate[a] - coordinate[b] || other[a] - other[b]));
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
  const [byX, byY] = [sortedBy(x, y), sortedBy(y, x)];
  const mark = new Int32Array(x.length);
  const part = new Uint8Array(x.length);
  const scratch = new Int32Array(x.length);
  const next = new Int32Array(3);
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

  function markParts(list: Int32Array, from: number, middle: number, to: number, cut: number[]): void {
    for (let i = from; i < to; i++) part[list[i]] = i < middle ? 0 : 1;
    for (let i = 0; i < cut.length; i++) part[cut[i]] = 2;
  }

  /** Puts the lower half first, then the upper, then the cut, each in the order that it had. */
  function regroup(list: Int32Array, from: number, middle: number, cutStart: number, to: number): void {
    next[0] = from;
    next[1] = middle;
    next[2] = cutStart;
    for (let i = from; i < to; i++) scratch[next[part[list[i]]]++] = list[i];
    for (let i = from; i < to; i++) list[i] = scratch[i];
  }

  // The loops are in functions of their own, which V8 optimises once instead of at every level of the recursion.
  function dissect(from: number, to: number): Dissection['split'] {
    if (to - from <= LEAF_SIZE) return [to, to];
    const middleX = middleOf(byX, x, from, to);
    const middleY = middleOf(byY, y, from, to);
    const cutX = cutOf(byX, from, middleX, to);
    const cutY = cutOf(byY, from, middleY, to);
    const isAcrossX = cutX.length <= cutY.length;
    const middle = isAcrossX ? middleX : middleY;
    const cut = isAcrossX ? cutX : cutY;
    const cutStart = to - cut.length;
    markParts(isAcrossX ? byX : byY, from, middle, to, cut);
    regroup(byX, from, middle, cutStart, to);
    regroup(byY, from, middle, cutStart, to);
    dissect(from, middle);
    dissect(middle, cutStart);
    return [middle, cutStart];
  }

  return { split: dissect(0, x.length), order: byX };
}
