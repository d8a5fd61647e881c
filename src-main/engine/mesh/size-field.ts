import { boxOf, grow, type Box, type Segment } from '../../model/geometry/vector';
import { BucketGrid } from './bucket-grid';

/** How fast elements may grow with their distance from a finer line. */
const GROWTH = 0.25;
const STRIDE = 6;

/** The element size wanted at each point, which grows away from the lines of the mesh. */
export class SizeField {
  /** From the point last asked about to the nearest line, if that is less than the largest size. */
  clearance = Infinity;
  private readonly lines: Float64Array;
  private readonly near: BucketGrid;

  constructor(lines: readonly (Segment & { size: number })[], box: Box, largest: number) {
    this.lines = new Float64Array(STRIDE * lines.length);
    this.near = new BucketGrid(box, 2 * largest);
    lines.forEach(({ from, to, size }, index) => {
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      this.lines.set([from[0], from[1], dx, dy, 1 / (dx * dx + dy * dy || 1), size], STRIDE * index);
      this.near.add(index, grow(boxOf([from, to]), Math.max(largest, (largest - size) / GROWTH)));
    });
  }

  at(x: number, y: number, most: number): number {
    const { lines } = this;
    const near = this.near.at(x, y);
    let size = most;
    let clearance = Infinity;
    for (let k = 0; k < near.length; k++) {
      const at = STRIDE * near[k];
      const px = x - lines[at];
      const py = y - lines[at + 1];
      const foot = Math.min(1, Math.max(0, (px * lines[at + 2] + py * lines[at + 3]) * lines[at + 4]));
      const away = Math.sqrt((px - foot * lines[at + 2]) ** 2 + (py - foot * lines[at + 3]) ** 2);
      clearance = Math.min(clearance, away);
      size = Math.min(size, lines[at + 5] + GROWTH * away);
    }
    this.clearance = clearance;
    return size;
  }
}
