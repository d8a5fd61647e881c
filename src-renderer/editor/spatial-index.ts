import Flatbush from 'flatbush';
import type { Box } from '@main/model/geometry/vector';

/** Things found by their boxes, in a time that hardly grows with their number. */
export class SpatialIndex<T> {
  private readonly things: readonly T[];
  private readonly tree?: Flatbush;

  constructor(things: readonly T[], boxOfThing: (thing: T) => Box) {
    this.things = things;
    if (things.length === 0) return;
    this.tree = new Flatbush(things.length);
    for (const thing of things) {
      const { min, max } = boxOfThing(thing);
      this.tree.add(min[0], min[1], max[0], max[1]);
    }
    this.tree.finish();
  }

  within({ min, max }: Box): T[] {
    return this.tree?.search(min[0], min[1], max[0], max[1]).map((index) => this.things[index]) ?? [];
  }
}
