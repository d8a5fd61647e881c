import { closeGaps } from '../../../model/geometry/boolean';
import { scan, type Region } from '../../../model/geometry/polygon';
import { directionOf, lengthOf, rightOf, type Segment } from '../../../model/geometry/vector';
import { present, range } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { NEAR } from '../../../model/plan/members';
import { CM } from '../../../model/units';
import { groupFields, type LayerDesign } from '../steel-layer';
import { barHeights, endBeyond, groupBars, type BarEnd, type BarLine, type LaidGroup } from './bar-groups';
import {
  coveredDepth,
  depthBeyond,
  hookOf,
  hooksTopBars,
  inFrame,
  splicingOf,
  type SizedSlab,
} from './slab-scan';

/** Top bars across a supported edge. The first slab lies to the left of the segment. */
export interface BorderSteel extends Segment {
  slabs: SizedSlab[];
  layer: LayerDesign;
  /** Past the face of the support, into each slab. */
  reaches: number[];
  anchorLeg: number;
}

/** A slab that starts further than this from the edge has a column or a beam end there, not a support's width. */
const WIDEST_HALF_SUPPORT = 0.65;
const ROUNDING = 0.05;
/** How far top bars run into a wide support when they need no more. */
const EMBEDMENT = 0.3;

/** From the edge to where the clear slab starts, in the direction `sign`. */
function faceDistance(clear: Region, y: number, sign: number): number {
  const starts = scan(clear, y).map((interval) => sign * interval[sign > 0 ? 0 : 1]);
  return Math.min(...starts.filter((start) => start > -NEAR));
}

const median = (values: number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export function borderBars(plan: FloorPlan, border: BorderSteel): LaidGroup[] {
  const { slabs, layer, reaches } = border;
  if (!layer.bars) return [];
  const { spacing } = layer.bars;
  const { covers } = slabs[0];
  // x points out of the first slab, and y runs along the edge.
  const frame = { origin: border.from, axis: rightOf(directionOf(border)) };
  const signs = [-1, 1];
  const clears = slabs.map(({ clear }) => inFrame(frame, clear));
  const concrete = inFrame(frame, closeGaps([...plan.supports, ...slabs.flatMap(({ region }) => region)]));
  const depthAt = (y: number, sign: number): number => coveredDepth(concrete, 0, y, sign, covers.slabCover);
  // An opening against the support leaves a slab further in, but no concrete for a bar to reach it through.
  const entersSlab = (index: number, y: number): boolean => {
    const face = faceDistance(clears[index], y, signs[index]);
    return face < WIDEST_HALF_SUPPORT && depthAt(y, signs[index]) > face + 2 * ROUNDING;
  };
  const isNeeded = (y: number): boolean => slabs.some((_, index) => entersSlab(index, y));
  const samples = range(Math.floor(lengthOf(border) / CM + 1e-3))
    .map((index) => (index + 0.5) * CM)
    .filter(isNeeded);
  if (samples.length === 0) return [];
  const faces = slabs.map((_, index) => {
    const met = samples.filter((y) => entersSlab(index, y));
    return median(met.map((y) => faceDistance(clears[index], y, signs[index]))) ?? WIDEST_HALF_SUPPORT;
  });
  // At a column a bar need go no deeper than its neighbours do in the beam.
  const usualDepth = present(median(samples.map((y) => depthBeyond(concrete, 0, y, 1)))) - covers.beamCover;
  const leg = hookOf(slabs[0], layer.strip.h);

  const endIn = (index: number, y: number): BarEnd => {
    const sign = signs[index];
    const most = depthAt(y, sign) - (index < slabs.length ? covers.slabCover : covers.beamCover);
    if (index === slabs.length) {
      const wanted = Math.min(most, EMBEDMENT);
      const least = Math.min(wanted, layer.moment > 0 ? usualDepth : 0);
      return endBeyond(0, sign, [least, wanted, most], Math.max(leg, Math.ceil(border.anchorLeg / CM) * CM));
    }
    const across = Math.max(...clears[index].flat().map(([x]) => sign * x)) + EMBEDMENT;
    const reach = Math.min(across, Math.ceil((faces[index] + reaches[index]) / ROUNDING - 1e-3) * ROUNDING);
    if (reach < most) return endBeyond(0, sign, [reach, reach, reach], hooksTopBars(slabs[index]) ? leg : 0);
    return endBeyond(0, sign, [most - CM, most, most], leg);
  };

  const lines = barHeights(
    samples[0] - CM / 2,
    samples[samples.length - 1] + CM / 2,
    spacing,
    slabs[0].habits?.firstBar,
  )
    .map((y, row): BarLine => ({ row, y, ends: [endIn(0, y), endIn(1, y)] }))
    .filter(({ y, ends }) => isNeeded(y) && ends[1].at - ends[0].at > 2 * ROUNDING);
  const role = slabs.length === 1 && layer.moment === 0 ? 'edge' : 'support';
  const common = { ...groupFields(layer), slabs: slabs.map(({ id }) => id), face: 'top', role } as const;
  return groupBars(lines, frame, splicingOf(slabs[0], layer), common);
}
