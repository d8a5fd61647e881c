import type { BeamSection, BeamSpan } from '../../model/beam-results';
import type { Load } from '../../model/project';
import { minimumWebRatio, torsionPulls, tubeOf, type Tube } from '../beam-shear';
import { steelOf } from '../materials';
import type { BeamContext } from './context';

/** Compatibility torsion under this share of the cracking torque needs no steel of its own (as in ACI 318, 22.7.4). */
const NEGLIGIBLE_TORSION = 0.25;
/** 18.3.4 */
const TORSION_BAR_PITCH = 0.35;

export const tubeAt = ({ layout }: BeamContext, { b, h }: BeamSection): Tube =>
  tubeOf(b, h, layout.cover + 0.0125);

/** The part of the tube's upright wall whose lengthwise pull goes to side bars; the corner bars take the rest. */
export const sideHeight = ({ height }: Tube): number =>
  height - height / Math.ceil(height / TORSION_BAR_PITCH);

/** The pulls of a torque on the top or the bottom face, and on the side bars of one face (17.5.1.6). */
export function lengthwisePulls(
  context: BeamContext,
  section: BeamSection,
  torque: number,
): [number, number] {
  if (torque === 0) return [0, 0];
  const tube = tubeAt(context, section);
  const steel = steelOf('CA-50', context.criteria);
  const along = Math.max(
    torsionPulls(torque, tube, context).along,
    minimumWebRatio(context.concrete, steel) * tube.wall * steel.fyd,
  );
  return [along * (tube.width + tube.height - sideHeight(tube)), along * sideHeight(tube)];
}

/** A mesh lets a cantilever slab twist its way to the columns. The beam still resists all that statics could ask. */
export function staticTorque({ slabTorque, clear, supports }: BeamSpan, at: number, { g, q }: Load): number {
  if (!slabTorque) return 0;
  const untwisted = clear[supports.indexOf(null)] ?? (clear[0] + clear[1]) / 2;
  return (g * slabTorque.g + q * slabTorque.q) * Math.abs(at - untwisted);
}

/** The largest torque that a span not needed for equilibrium may leave without steel. */
export function droppableTorque(context: BeamContext, section: BeamSection): number {
  if (context.criteria.beams.torsion === 'drop') return Infinity;
  const { width, height, wall } = tubeAt(context, section);
  return NEGLIGIBLE_TORSION * 2 * width * height * wall * context.concrete.fctd;
}
