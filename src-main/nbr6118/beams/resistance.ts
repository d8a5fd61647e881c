import { sum } from '../../model/lists';
import type { Face } from '../../model/results';
import { centroidDepth, resistedMoment, type SteelRow } from '../beam-flexure';
import { bentSection, depthLimit, faceLevel, nominalDepth, OTHER_FACE, type BeamContext } from './context';
import type { ByFace, Station } from './demand';
import type { PlacedBar } from './placement';

/** What the bars of one face give at a station. */
export interface Resistance {
  moment: number;
  x: number;
  d: number;
  /** Each bar by the share of it that is anchored. */
  rows: SteelRow[];
  /** The moment needs the bars of the other face, in compression. */
  usesCompression: boolean;
}

/** The bars of `face` at a station, under a moment that stretches `stretched`. */
export function rowsAt(
  bars: readonly PlacedBar[],
  { at, section }: Station,
  face: Face,
  stretched: Face,
): SteelRow[] {
  const rows: SteelRow[] = [];
  const compressedFace = faceLevel(section, OTHER_FACE[stretched]);
  for (const bar of bars) {
    const share = bar.face === face ? bar.anchorage.shareAt(at, face !== stretched) : 0;
    const depth = (bar.level - compressedFace) * (stretched === 'top' ? -1 : 1);
    if (share > 0 && depth > 0) rows.push({ area: share * bar.area, depth, steel: bar.anchorage.steel });
  }
  return rows;
}

export const barsAt = (bars: readonly PlacedBar[], at: number, face: PlacedBar['face']): PlacedBar[] =>
  bars.filter((bar) => bar.face === face && bar.from <= at && at <= bar.to);

export const areaOf = (rows: readonly { area: number }[]): number => sum(rows, ({ area }) => area);

export const limitAt = (context: BeamContext, { span }: Station, face: Face): number =>
  depthLimit(context, face === 'top' ? span.delta : 1);

const areSame = (a: SteelRow[], b: SteelRow[]): boolean =>
  a.length === b.length &&
  a.every(
    (row, index) =>
      row.area === b[index].area && row.depth === b[index].depth && row.steel === b[index].steel,
  );

export function faceResistance(
  context: BeamContext,
  bars: readonly PlacedBar[],
  stations: readonly Station[],
  face: Face,
): Resistance[] {
  const own = bars.filter((bar) => bar.face === face);
  let plain: Resistance | undefined;
  return stations.map((station, index) => {
    const { section, span } = station;
    const rows = rowsAt(own, station, face, face);
    const resist = (compression: SteelRow[]): Resistance => ({
      ...resistedMoment(
        bentSection(section, span.geometry, face),
        rows,
        compression,
        context.concrete,
        limitAt(context, station, face),
      ),
      d: rows.length > 0 ? centroidDepth(rows) : nominalDepth(context.layout, section),
      rows,
      usesCompression: compression.length > 0,
    });
    const before = stations[index - 1];
    if (!plain || before.section !== section || before.span !== span || !areSame(plain.rows, rows))
      plain = resist([]);
    // Compression bars need close stirrups, so they are counted only where the concrete has run out.
    if (plain.moment >= station.demand[face] || plain.x < 0.999 * limitAt(context, station, face) * plain.d)
      return plain;
    const helped = resist(rowsAt(bars, station, OTHER_FACE[face], face));
    return helped.moment > plain.moment ? helped : plain;
  });
}

/** In the order of the stations. */
export function resistanceOf(
  context: BeamContext,
  bars: readonly PlacedBar[],
  stations: readonly Station[],
): ByFace<Resistance[]> {
  return {
    bottom: faceResistance(context, bars, stations, 'bottom'),
    top: faceResistance(context, bars, stations, 'top'),
  };
}
