import {
  minimumWebRatio,
  shearSteel,
  stirrupLimits,
  stirrupStrength,
  strutShear,
  strutTorque,
  torsionPulls,
  type Web,
} from '../beam-shear';
import { barArea, type Steel } from '../materials';
import { OTHER_FACE, webOf, type BeamContext } from './context';
import type { ByFace, SpanDemand, Station } from './demand';
import type { Lap } from './laps';
import type { PlacedBar } from './placement';
import { barsAt, type Resistance } from './resistance';
import { tubeAt } from './torsion';

/** 22.4.4: of a deep beam's width, on each face. */
export const DEEP_MESH_RATIO = 0.00075;

/** What the stirrups of one station must do. */
export interface WebDemand {
  station: Station;
  web: Web;
  /** VSd/VRd2 + TSd/TRd2 */
  strutUse: number;
  /** The widest spacings, of stirrups and of their legs. */
  along: number;
  across: number;
  /** The area of the outer stirrup's leg, for each metre of beam. */
  legArea: (legs: number, steel: Steel) => number;
}

export function webDemand(
  context: BeamContext,
  station: Station,
  resisted: ByFace<Resistance>,
  bars: readonly PlacedBar[],
  laps: readonly Lap[],
): WebDemand {
  const { at, section, span, moment, shear, torsion } = station;
  const { d } = resisted[moment.top > moment.bottom ? 'top' : 'bottom'];
  const web = webOf(context, section, Math.min(d, (span.lever ?? Infinity) / 0.9));
  const tube = tubeAt(context, section);
  const strutUse = shear / strutShear(web) + torsion / strutTorque(tube, web);
  const limits = stirrupLimits(strutUse * strutShear({ ...web, d }), { ...web, d });
  // 18.2.4: bars counted in compression are held at 12Ø.
  for (const face of ['bottom', 'top'] as const) {
    if (!resisted[face].usesCompression) continue;
    const held = barsAt(bars, at, OTHER_FACE[face]).map(({ type }) => 12 * type.diameter);
    limits.along = Math.min(limits.along, 0.2, ...held);
  }
  // 9.5.2.4.1: the level legs in the end thirds of a lap take the force of one bar.
  let lapped = 0;
  for (const { bar, from, to, stressed } of laps)
    if (stressed && from <= at && at <= to)
      lapped = Math.max(lapped, (1.5 * barArea(bar.type.diameter) * bar.anchorage.steel.fyd) / (to - from));
  const twist = torsion > 0 ? torsionPulls(torsion, tube, web).leg : 0;
  const legArea = (legs: number, steel: Steel): number => {
    const strength = stirrupStrength(steel);
    const ratio = Math.max(minimumWebRatio(context.concrete, steel), span.lever ? 2 * DEEP_MESH_RATIO : 0);
    const upright = shearSteel(station.stirrupShear, web, steel) + station.lifted / strength;
    return Math.max(upright / legs + twist / strength, (ratio * section.b) / legs, lapped / strength);
  };
  return { station, web, strutUse, ...limits, legArea };
}

export interface SideDemand {
  /** On each face. */
  area: number;
  pitch: number;
  clause: string;
}

/** Skin steel, the lengthwise steel of torsion and a deep beam's mesh. `hogging` is the top steel that the span needs. */
export function sideDemand(
  span: SpanDemand,
  steel: Steel,
  d: number,
  hogging: number,
): SideDemand | undefined {
  const b = Math.max(...span.stations.map(({ section }) => section.b));
  const h = Math.max(...span.stations.map(({ section }) => section.h));
  const needs: SideDemand[] = [];
  if (h > 0.6 + 1e-9)
    needs.push({ area: Math.min(0.001 * b, 5e-4) * h, pitch: Math.min(0.2, d / 3), clause: '17.3.5.2.3' });
  if (span.sidePull > 0)
    needs.push({ area: span.sidePull / stirrupStrength(steel), pitch: 0.35, clause: '17.5.1.6' });
  if (span.lever) {
    const { from, to, supports } = span.geometry;
    const middleShare = supports.includes(null) ? 0 : Math.min(1, Math.max(0, 1.5 - (to - from) / (2 * h)));
    needs.push({
      area: Math.max(DEEP_MESH_RATIO * b * h, (middleShare * hogging) / 2),
      pitch: 0.2,
      clause: '22.4.4.1',
    });
  }
  const governing = needs.sort((first, second) => second.area - first.area).at(0);
  return governing && { ...governing, pitch: Math.min(...needs.map(({ pitch }) => pitch)) };
}

/** The top steel that a deep span's hogging moments need. */
export const deepHoggingSteel = ({ peaks, lever }: SpanDemand, steel: Steel): number =>
  lever ? Math.max(peaks[0], peaks[2]) / (lever * steel.fyd) : 0;
