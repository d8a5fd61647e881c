import { boxesTouch, boxOf, type Box, type Point } from '../model/geometry/vector';

/** Whether the line of an edge of `a` has all of `b` on one side of it, beyond `a`. */
function hasSeparatingEdge(a: readonly Point[], b: readonly Point[]): boolean {
  return a.some((from, index) => {
    const to = a[(index + 1) % a.length];
    const height = (point: Point): number =>
      (point[0] - from[0]) * (from[1] - to[1]) + (point[1] - from[1]) * (to[0] - from[0]);
    let low = Infinity;
    let high = -Infinity;
    for (const point of a) {
      low = Math.min(low, height(point));
      high = Math.max(high, height(point));
    }
    return b.every((point) => height(point) > high) || b.every((point) => height(point) < low);
  });
}

/** Whether two convex figures overlap, by the separating-axis test. Two points make a segment. */
export const overlap = (a: readonly Point[], b: readonly Point[]): boolean =>
  !hasSeparatingEdge(a, b) && !hasSeparatingEdge(b, a);

interface Obstacle {
  figure: readonly Point[];
  box: Box;
  cost: number;
  /** The last search that met it, so that it counts once however many cells it lies in. */
  search: number;
}

/** Cells repeat after this many each way, which bounds the work for a figure of any size. */
const GRID = 32;

/** Convex figures that texts should keep off, found through a grid. */
export class Obstacles {
  private readonly cellSize: number;
  private readonly cells: (Obstacle[] | undefined)[] = Array.from({ length: GRID * GRID });
  private searches = 0;

  constructor(cellSize: number) {
    this.cellSize = cellSize;
  }

  private forEachCell({ min, max }: Box, visit: (cell: number) => void): void {
    const [left, bottom, right, top] = [min[0], min[1], max[0], max[1]].map((value) =>
      Math.floor(value / this.cellSize),
    );
    for (let i = 0; i <= Math.min(right - left, GRID - 1); i++) {
      for (let j = 0; j <= Math.min(top - bottom, GRID - 1); j++)
        visit(((left + i) & (GRID - 1)) * GRID + ((bottom + j) & (GRID - 1)));
    }
  }

  add(figure: readonly Point[], cost: number): void {
    const obstacle = { figure, box: boxOf(figure), cost, search: 0 };
    this.forEachCell(obstacle.box, (cell) => (this.cells[cell] ??= []).push(obstacle));
  }

  /** The summed cost of those that a figure touches. */
  costUnder(figure: readonly Point[]): number {
    const [box, search] = [boxOf(figure), ++this.searches];
    let total = 0;
    this.forEachCell(box, (cell) => {
      for (const other of this.cells[cell] ?? []) {
        if (other.search !== search && boxesTouch(box, other.box) && overlap(figure, other.figure))
          total += other.cost;
        other.search = search;
      }
    });
    return total;
  }
}
