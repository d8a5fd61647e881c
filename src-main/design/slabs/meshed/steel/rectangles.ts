import { splitRuns } from '../../../../model/lists';

/** The steel that each square cell of a grid needs along x, row after row. */
export interface NeedGrid {
  columns: number;
  cell: number;
  needs: Float64Array;
}

/** Cells from `left` and `bottom` up to, but not including, `right` and `top`. */
export interface Rectangle {
  left: number;
  right: number;
  bottom: number;
  top: number;
  /** The most that any of its cells needs. */
  need: number;
}

export interface Costs {
  /** The length that each bar takes beyond its rectangle, both ends together. */
  overhang: number;
  /** The volume of steel that it is worth spending to have one rectangle fewer. */
  perRectangle: number;
}

const LONGEST_RUN = 12;
/** A rectangle is about this many rows tall, and each bears its share of the cost of having it. */
const USUAL_ROWS = 6;
/** Rectangles may join across this many empty rows, such as those of a beam. */
const WIDEST_GAP = 2;
const JOINING_STEPS = [1e-6, 1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];

export function steelIn(
  { left, right, bottom, top, need }: Rectangle,
  cell: number,
  { overhang }: Costs,
): number {
  return ((right - left) * cell + overhang) * (top - bottom) * cell * need;
}

/** The cheapest way to cover the needy cells of a row with bars, by dynamic programming. */
function coverRow({ columns, cell, needs }: NeedGrid, row: number, costs: Costs): Rectangle[] {
  const needy: number[] = [];
  for (let column = 0; column < columns; column++) if (needs[row * columns + column] > 0) needy.push(column);
  const fixed = costs.perRectangle / USUAL_ROWS;
  return splitRuns(
    needy,
    (run, column) => (column - run[run.length - 1]) * cell < 2 * costs.overhang,
  ).flatMap((run) => {
    const best = [{ cost: 0, from: 0, need: 0 }];
    for (let end = 1; end <= run.length; end++) {
      const choice = { cost: Infinity, from: 0, need: 0 };
      for (
        let from = end - 1, need = 0;
        from >= 0 && (run[end - 1] - run[from]) * cell < LONGEST_RUN;
        from--
      ) {
        need = Math.max(need, needs[row * columns + run[from]]);
        const cost =
          best[from].cost + fixed + ((run[end - 1] + 1 - run[from]) * cell + costs.overhang) * cell * need;
        if (cost >= choice.cost * (1 - 1e-6)) continue;
        choice.cost = cost;
        choice.from = from;
        choice.need = need;
      }
      best.push(choice);
    }
    const found: Rectangle[] = [];
    for (let end = run.length; end > 0; end = best[end].from) {
      found.push({
        left: run[best[end].from],
        right: run[end - 1] + 1,
        bottom: row,
        top: row + 1,
        need: best[end].need,
      });
    }
    return found;
  });
}

const around = (a: Rectangle, b: Rectangle): Rectangle => ({
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
  top: Math.max(a.top, b.top),
  need: Math.max(a.need, b.need),
});

/** Joins neighbours in pairs, the cheapest first, while a join adds less steel than `allowance`. */
function joinPairs(rectangles: Rectangle[], cell: number, costs: Costs, allowance: number): Rectangle[] {
  const sorted = rectangles.toSorted((a, b) => a.bottom - b.bottom || a.left - b.left);
  const pairs: { a: Rectangle; b: Rectangle; added: number }[] = [];
  sorted.forEach((a, index) => {
    for (let next = index + 1; next < sorted.length && sorted[next].bottom <= a.top + WIDEST_GAP; next++) {
      const b = sorted[next];
      if (Math.max(a.left - b.right, b.left - a.right) * cell > costs.overhang) continue;
      const added = steelIn(around(a, b), cell, costs) - steelIn(a, cell, costs) - steelIn(b, cell, costs);
      // Rounded, so that round-off does not decide between equals.
      if (added < allowance) pairs.push({ a, b, added: Math.round(added * 1e8) });
    }
  });
  const left = new Set(sorted);
  const joined: Rectangle[] = [];
  for (const { a, b } of pairs.sort((first, second) => first.added - second.added)) {
    if (left.has(a) && left.has(b) && left.delete(a) && left.delete(b)) joined.push(around(a, b));
  }
  return [...left, ...joined];
}

/** A few rectangles that cover every need, trading steel against their number. The neediest come first. */
export function coverWithRectangles(grid: NeedGrid, costs: Costs): Rectangle[] {
  let rectangles: Rectangle[] = [];
  for (let row = 0; row < grid.needs.length / grid.columns; row++)
    rectangles.push(...coverRow(grid, row, costs));
  for (const step of JOINING_STEPS) {
    for (let before = Infinity; rectangles.length < before;) {
      before = rectangles.length;
      rectangles = joinPairs(rectangles, grid.cell, costs, step * costs.perRectangle);
    }
  }
  const rank = ({ need }: Rectangle): number => Math.round(need * 1e8);
  return rectangles.sort((a, b) => rank(b) - rank(a) || a.bottom - b.bottom || a.left - b.left);
}
