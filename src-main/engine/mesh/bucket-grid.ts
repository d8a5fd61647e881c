import { sizeOf, type Box } from '../../model/geometry/vector';
import { clamp } from '../../model/lists';

const MOST_CELLS_A_SIDE = 500;
const NOTHING: readonly number[] = [];

/** Finds the items whose boxes may hold a point. Unlike a packed tree, it takes items between queries. */
export class BucketGrid {
  private readonly left: number;
  private readonly bottom: number;
  private readonly cell: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly buckets: (number[] | undefined)[];

  constructor(box: Box, cell: number) {
    const [width, height] = sizeOf(box);
    [this.left, this.bottom] = box.min;
    this.cell = Math.max(cell, width / MOST_CELLS_A_SIDE, height / MOST_CELLS_A_SIDE);
    this.columns = Math.floor(width / this.cell) + 1;
    this.rows = Math.floor(height / this.cell) + 1;
    this.buckets = new Array<number[] | undefined>(this.columns * this.rows).fill(undefined);
  }

  add(item: number, { min, max }: Box): void {
    const [first, last] = [this.columnOf(min[0]), this.columnOf(max[0])];
    for (let row = this.rowOf(min[1]), top = this.rowOf(max[1]); row <= top; row++) {
      for (let column = first; column <= last; column++)
        (this.buckets[row * this.columns + column] ??= []).push(item);
    }
  }

  /** In the order in which they were added. */
  at(x: number, y: number): readonly number[] {
    return this.buckets[this.rowOf(y) * this.columns + this.columnOf(x)] ?? NOTHING;
  }

  within({ min, max }: Box): Set<number> {
    const found = new Set<number>();
    const [first, last] = [this.columnOf(min[0]), this.columnOf(max[0])];
    for (let row = this.rowOf(min[1]), top = this.rowOf(max[1]); row <= top; row++) {
      for (let column = first; column <= last; column++) {
        for (const item of this.buckets[row * this.columns + column] ?? NOTHING) found.add(item);
      }
    }
    return found;
  }

  private columnOf(x: number): number {
    return clamp(Math.floor((x - this.left) / this.cell), 0, this.columns - 1);
  }

  private rowOf(y: number): number {
    return clamp(Math.floor((y - this.bottom) / this.cell), 0, this.rows - 1);
  }
}
