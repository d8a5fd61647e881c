import type { BeamSpan } from '../../model/beam-results';
import { chords, contains, regionBox } from '../../model/geometry/polygon';
import { boxesTouch, type Box } from '../../model/geometry/vector';
import { maxBy, sum } from '../../model/lists';
import type { FloorPlan, SlabShape } from '../../model/plan/floor-plan';
import type { Load } from '../../model/project';
import { FACES, type Face, type SlabResult } from '../../model/results';
import { legAt, pointAt, type Leg } from './beam-supports';
import { rootMoment } from './cantilever-slabs';

/** A slab, with the depth that it was designed with. */
export interface SlabBeside {
  shape: SlabShape;
  box: Box;
  h: number;
  /** Only a cantilever has one. */
  rootMoment?: Load;
}

export function slabsBeside(
  plan: FloorPlan,
  results: readonly SlabResult[],
  unitWeight: number,
): SlabBeside[] {
  return plan.slabs.flatMap((shape) => {
    const h = results.find(({ id }) => id === shape.slab.id)?.h ?? shape.slab.h;
    return h
      ? [{ shape, box: regionBox(shape.region), h, rootMoment: rootMoment(plan, shape, h * unitWeight) }]
      : [];
  });
}

/** Faces that differ by less are flush. */
const FLUSH = 0.015;
const PROBES = [0.15, 0.5, 0.85];

interface Wing {
  face?: Face;
  width: number;
  thickness: number;
  hung: boolean;
  rootMoment?: Load;
}

function wingAt(slabs: SlabBeside[], legs: Leg[], at: number, side: number): Wing | undefined {
  const { b, h, drop } = legAt(legs, at).band;
  const [from, to] = [b / 2, b / 2 + 0.03].map((left) => pointAt(legs, at, side * left));
  const found = slabs.find(
    ({ shape, box }) => boxesTouch(box, { min: to, max: to }) && contains(shape.clear, to),
  );
  if (!found) return undefined;
  const { slab, clear } = found.shape;
  const thickness = Math.min(slab.ribs?.topping ?? found.h, h);
  const isAtBottom = !slab.ribs && Math.abs(slab.drop + found.h - drop - h) < FLUSH;
  const face = Math.abs(slab.drop - drop) < FLUSH ? 'top' : isAtBottom ? 'bottom' : undefined;
  const width = chords(clear, { from, to }).find(([start, end]) => start <= 0.03 && end >= 0.03)?.[1] ?? 0;
  return { face, width: width / 2, thickness, hung: slab.drop > drop + h / 3, rootMoment: found.rootMoment };
}

/** 14.6.2.2. `zeroMoments` is the distance a between the span's points of no moment. */
export function flangeOf(
  slabs: SlabBeside[],
  legs: Leg[],
  [start, end]: BeamSpan['clear'],
  zeroMoments: number,
): Pick<BeamSpan, 'flange' | 'hung' | 'slabTorque'> {
  const sides = [1, -1].map((side) =>
    PROBES.map((share) => wingAt(slabs, legs, start + share * (end - start), side)),
  );

  const hung = sides.flat().some((wing) => wing?.hung);
  // A cantilever slab with no slab behind it hangs on the beam's torsion.
  const torques = sides.flatMap((wings, side) =>
    wings.flatMap((wing, probe) => (sides[1 - side][probe] ? [] : (wing?.rootMoment ?? []))),
  );
  const slabTorque = maxBy(torques, ({ g, q }) => g + q);
  const { b, h } = legAt(legs, (start + end) / 2).band;
  for (const face of FACES.toReversed()) {
    const whole = sides.filter((wings): wings is Wing[] => wings.every((wing) => wing?.face === face));
    const thickness = Math.min(...whole.flat().map((wing) => wing.thickness));
    // A beam hidden in its slab is only a strip of it.
    if (whole.length === 0 || thickness > h - FLUSH) continue;
    const width = b + sum(whole, (wings) => Math.min(0.1 * zeroMoments, ...wings.map((wing) => wing.width)));
    return { flange: { face, width, thickness }, hung, slabTorque };
  }
  return { hung, slabTorque };
}
