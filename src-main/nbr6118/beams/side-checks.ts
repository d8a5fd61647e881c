import { consecutivePairs, maxBy, present, sum, unique } from '../../model/lists';
import { text } from '../../model/text';
import { check, term, type Check } from '../../model/working';
import { stirrupStrength, torsionPulls } from '../beam-shear';
import { steelOf } from '../materials';
import { ENDS, isEndSupport, middleSection } from './context';
import type { SpanDemand } from './demand';
import { labelAt, type Reinforced } from './detailing';
import type { PlacedBar } from './placement';
import { areaOf, barsAt } from './resistance';
import { sideHeight, tubeAt } from './torsion';
import { deepHoggingSteel, sideDemand, type SideDemand } from './web';

export function sideDemandOf(beam: Reinforced, span: SpanDemand): SideDemand | undefined {
  const steel = steelOf('CA-50', beam.context.criteria);
  const { layout } = beam.context;
  return sideDemand(
    span,
    steel,
    middleSection(layout, span.geometry).h - layout.cover - 0.02,
    deepHoggingSteel(span, steel),
  );
}

/** The force that torsion asks of the side bars of one face, at each end support of a span. */
export function sideTies(
  { context }: Reinforced,
  { geometry, stations }: SpanDemand,
): { at: number; force: number }[] {
  return ENDS.filter((end) => isEndSupport(context.layout, geometry, end))
    .map((end) => present(stations.at(end ? -1 : 0)))
    .map(({ at, section, torsion }) => {
      const tube = tubeAt(context, section);
      return { at, force: torsionPulls(torsion, tube, context).along * sideHeight(tube) };
    })
    .filter(({ force }) => force > 0);
}

/** On one face. */
export const anchoredSideForce = (bars: readonly PlacedBar[], at: number): number =>
  sum(
    barsAt(bars, at, 'side'),
    ({ area, anchorage }) => (area / 2) * anchorage.shareAt(at) * stirrupStrength(anchorage.steel),
  );

export function sideChecks(beam: Reinforced, span: SpanDemand): Check[] {
  const needed = sideDemandOf(beam, span);
  if (!needed) return [];
  const { stations } = span;
  const sparsest = present(maxBy(stations, ({ at }) => -areaOf(barsAt(beam.bars, at, 'side'))));
  const side = barsAt(beam.bars, sparsest.at, 'side');
  const middle = stations[stations.length >> 1];
  const levels = unique(
    (['top', 'side', 'bottom'] as const)
      .flatMap((face) => barsAt(beam.bars, middle.at, face))
      .flatMap(({ spots }) => spots.map(([, level]) => level)),
  );
  const pitch = Math.max(0, ...consecutivePairs(levels.sort((a, b) => a - b)).map(([a, b]) => b - a));
  return [
    check(
      'side-steel',
      text('Side bars, each face', 'Armadura lateral, por face'),
      needed.clause,
      term('A_{s}', needed.area, 'steelArea'),
      term('A_{s,ef}', areaOf(side) / 2, 'steelArea'),
    ),
    check(
      'side-steel',
      text('Spacing of the side bars', 'Espaçamento da armadura lateral'),
      '18.3.5',
      term('s', pitch, 'length'),
      term('s_{max}', needed.pitch, 'length'),
    ),
    ...sideTies(beam, span).map(({ at, force }) =>
      check(
        'side-steel',
        labelAt(text('Anchorage of the side bars', 'Ancoragem da armadura lateral'), at),
        '17.5.1.6',
        term('F_{Sd}', force, 'force'),
        term('F_{Rd}', anchoredSideForce(beam.bars, at), 'force'),
      ),
    ),
  ];
}
