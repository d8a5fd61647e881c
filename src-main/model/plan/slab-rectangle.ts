import { edgesOf, type Ring } from '../geometry/polygon';
import {
  angleOf,
  boxOf,
  directionOf,
  heading,
  sizeOf,
  toGlobal,
  toLocal,
  type Frame,
  type Point,
} from '../geometry/vector';
import { minBy, present } from '../lists';
import { DEGREE } from '../units';
import type { SlabShape } from './floor-plan';

/** The rectangle around a slab. Its origin is the lower left corner. */
export interface SlabRectangle extends Frame {
  lx: number;
  ly: number;
  /** From the rectangle's x axis to the x bars, within ±45°. */
  skew: number;
}

const QUARTER_TURN = Math.PI / 2;

function enclose(points: Ring, angle: number): Omit<SlabRectangle, 'skew'> {
  const frame = { origin: points[0], axis: heading(angle) };
  const box = boxOf(points.map((point): Point => toLocal(frame, point)));
  const [lx, ly] = sizeOf(box);
  return { origin: toGlobal(frame, box.min), axis: frame.axis, lx, ly };
}

/** The least enclosing rectangle, with its x axis as near as can be to the slab's `angle`. */
export function slabRectangle({ slab, region, outline }: SlabShape): SlabRectangle {
  const points = region.length > 0 ? region.flat() : outline;
  const wanted = (slab.angle ?? 0) * DEGREE;
  const areaAt = (angle: number): number => {
    const { lx, ly } = enclose(points, angle);
    return lx * ly;
  };
  const alongEdges = edgesOf(outline).map((edge) => {
    const angle = angleOf(directionOf(edge));
    // The nudge makes a slab at exactly 45° choose the same axis from each of its edges.
    return angle - Math.round((angle - wanted) / QUARTER_TURN - 1e-6) * QUARTER_TURN;
  });
  const tightest = present(
    minBy(alongEdges, (angle) => areaAt(angle) * (1 + 1e-6 * Math.abs(angle - wanted))),
  );
  // A chamfer may give a slightly smaller rectangle, which is no reason to turn away from a true side.
  const followsSide = alongEdges.some((angle) => Math.abs(angle - wanted) < 1e-4);
  const angle = followsSide && areaAt(wanted) <= 1.05 * areaAt(tightest) ? wanted : tightest;
  const skew = slab.angle === undefined || Math.abs(wanted - angle) < 0.5 * DEGREE ? 0 : wanted - angle;
  return { ...enclose(points, angle), skew };
}
