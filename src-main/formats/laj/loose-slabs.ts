import { edgesOf } from '../../model/geometry/polygon';
import { add, boxOf, cornersOf, distance, type Box, type Point } from '../../model/geometry/vector';
import type { Floor, Slab, Wall } from '../../model/project';
import { tidy } from '../../model/units';
import { NUMBERED_SIDES } from './words';

// A loose slab is a rectangle that stands apart from the plan, on walls of its own named like `L1.1`.

const wallName = (id: string, index: number): string => `${id}.${index + 1}`;

export function looseWalls({ id, outline }: Pick<Slab, 'id' | 'outline'>, edges: Slab['edges']): Wall[] {
  return edgesOf(outline).flatMap(({ from, to }, index) => {
    const support = edges[NUMBERED_SIDES[index]] ?? 'pinned';
    return support === 'free' ? [] : [{ id: wallName(id, index), path: [from, to], support, b: 0.2 }];
  });
}

/** The walls of a loose slab, by side; nothing for a slab that belongs to the plan. */
export function ownWalls(slab: Slab, walls: Map<string, Wall>): (Wall | undefined)[] | undefined {
  const corners = cornersOf(boxOf(slab.outline));
  const isRectangle =
    slab.outline.length === 4 &&
    corners.every((corner, index) => distance(corner, slab.outline[index]) < 1e-9);
  const own = NUMBERED_SIDES.map((_, index) => walls.get(wallName(slab.id, index)));
  return isRectangle && own.some(Boolean) ? own : undefined;
}

const GAP = 2;
const ROW_LENGTH = 24;

/** Hands out places for loose slabs, in rows above all that the floor has. */
export class Shelves {
  private readonly left: number;
  private readonly width: number;
  private next: Point;
  private top: number;

  /** `area` is that of all the slabs to be placed, which sets how long a row is. */
  constructor({ columns, beams, walls, slabs }: Floor, area: number) {
    const points = [
      ...columns.map(({ at }) => at),
      ...[...beams, ...walls].flatMap(({ path }) => path),
      ...slabs.flatMap(({ outline }) => outline),
    ];
    const { min, max } = boxOf(points);
    this.left = Math.floor(min[0]);
    this.top = points.length > 0 ? Math.ceil(max[1]) : -GAP;
    this.next = [this.left, this.top + GAP];
    this.width = Math.max(ROW_LENGTH, 1.7 * Math.sqrt(area));
  }

  place(size: Point): Box {
    const isFull = this.next[0] > this.left && this.next[0] + size[0] > this.left + this.width;
    const min: Point = isFull ? [this.left, this.top + GAP] : this.next;
    const [right, top] = add(min, size).map(tidy);
    this.next = [Math.ceil(right) + GAP, min[1]];
    this.top = Math.max(this.top, Math.ceil(top));
    return { min, max: [right, top] };
  }
}

/** A loose slab that grows by no more than this stays where it is. */
export const ROOM_TO_GROW = GAP / 2;
