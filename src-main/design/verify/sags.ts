import { pointOf } from '../../engine/mesh/triangles';
import type { Point } from '../../model/geometry/vector';
import { maxBy, sum } from '../../model/lists';
import { peaksOf, spanOfSupports } from '../slabs/meshed/deflection';
import type { FloorStructure } from '../slabs/meshed/model/floor-structure';
import { slabSpans, type SlabSpans } from '../slabs/meshed/slab-spans';

/** A low point of a slab, with the spans that table 13.3 measures it against. */
export interface Sag {
  /** Of the whole mesh. */
  node: number;
  at: Point;
  total: number;
  /** Less what its supports sink. */
  own: number;
  /** That of the beams where they give most of the deflection; otherwise `ownSpan`. */
  span: number;
  ownSpan: number;
  /** The larger of the two deflections over their spans. */
  slope: number;
}

/** Finds where each slab sags most for its span, by the same rules as the plate method. */
export class Sags {
  private readonly structure: FloorStructure;
  private readonly spans: SlabSpans[];
  private readonly held: number[][];

  constructor(structure: FloorStructure) {
    this.structure = structure;
    this.spans = slabSpans(structure);
    this.held = structure.parts.map(({ nodeOf }) =>
      [...new Set(nodeOf)].filter((node) => structure.holders.has(node)),
    );
  }

  /** Nothing for a slab that is not in the model. */
  worst(slab: number, deflections: Float64Array): Sag | undefined {
    const { structure } = this;
    const part = structure.parts[slab];
    if (structure.loose.slabs.has(slab)) return undefined;
    const sinking = new Float64Array(part.nodeOf.length).map((_, own) => deflections[part.nodeOf[own]]);
    const sags = peaksOf({ part, structure }, sinking).map(({ node: own, at }): Sag => {
      const node = part.nodeOf[own];
      const [total, supports] = [deflections[node], this.sinkingOfSupports(slab, node, deflections)];
      const ownSpan = this.spans[slab].spanAt(at);
      const span = supports > total / 2 ? Math.max(ownSpan, spanOfSupports({ structure }, at)) : ownSpan;
      return {
        node,
        at,
        total,
        own: total - supports,
        span,
        ownSpan,
        slope: Math.max(total / span, (total - supports) / ownSpan),
      };
    });
    return maxBy(sags, ({ slope }) => slope);
  }

  /** The nearest supports count most. */
  private sinkingOfSupports(slab: number, node: number, deflections: Float64Array): number {
    const { points } = this.structure.mesh;
    const [x, y] = pointOf({ points }, node);
    const weight = (other: number): number =>
      ((points[2 * other] - x) ** 2 + (points[2 * other + 1] - y) ** 2 + 1e-6) ** -2;
    return (
      sum(this.held[slab], (other) => weight(other) * deflections[other]) /
      (sum(this.held[slab], weight) || 1)
    );
  }
}
