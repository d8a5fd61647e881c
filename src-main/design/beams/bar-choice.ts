import { maxBy, minBy, present, range, sum } from '../../model/lists';
import { MM } from '../../model/units';
import { bendingSteel, minimumBeamSteel } from '../../nbr6118/beam-flexure';
import {
  barTypeOf,
  coverOf,
  faceLevel,
  layerGap,
  leastGap,
  nominalDepth,
  OTHER_FACE,
  steelOfBar,
} from '../../nbr6118/beams/context';
import type { Station } from '../../nbr6118/beams/demand';
import { bendingAt } from '../../nbr6118/beams/flexure-checks';
import { cageOf, tieLayers } from '../../nbr6118/beams/placement';
import { barArea, type Steel } from '../../nbr6118/materials';
import { shapeBar, sizesBetween, type Mould } from './bar-runs';

/** What one face must give at a station. */
export interface Need {
  station: Station;
  moment: number;
  /** Force to anchor. */
  tie: number;
  /** Steel that the other face's moment needs here, in compression. */
  compression: number;
  /** The minimum steel of a T section at a hogging peak, for the nominal depth; it falls off with the moment. */
  least: number;
}

/** One size of bar for a stretch of a face, in layers. */
export interface BarChoice {
  diameter: number;
  steel: Steel;
  /** At the worst station. */
  count: number;
  /** How many run the whole stretch. */
  whole: number;
  perLayer: number;
  /** From the face to the centroid of all of them. */
  inset: number;
  cost: number;
}

export function areaFor(
  { context, run }: Mould,
  { station, moment, tie, compression, least }: Need,
  { inset, steel }: Pick<BarChoice, 'inset' | 'steel'>,
): number {
  const d = Math.max(
    Math.abs(run.level - faceLevel(station.section, OTHER_FACE[run.face])) - inset,
    station.section.h / 3,
  );
  const flexure =
    moment > 0 ? bendingSteel(moment, bendingAt(context, station, run.face, d, steel)).tension : 0;
  return Math.max(
    flexure,
    tie / steel.fyd,
    compression,
    (least * 1.02 * nominalDepth(context.layout, station.section)) / d,
  );
}

/** More than any beam takes; it bounds the work on one that cannot be designed. */
export const MOST_LAYERS = 8;
/** What tying one more bar and setting one more layer are worth, as shares of the steel. */
const [BAR_COST, LAYER_COST] = [0.06, 0.25];
/** Bars this far past the stations may meet a narrower section. */
const TAIL = 0.8;

function choiceOf(mould: Mould, needs: Need[], peaks: Need[], diameter: number, fewest: number): BarChoice {
  const { context, run, stirrup } = mould;
  const { face } = run;
  const [size, area] = [diameter * MM, barArea(diameter * MM)];
  const steel = steelOfBar(context, barTypeOf(context, diameter));
  const [from, to] = [needs[0].station.at, needs[needs.length - 1].station.at];
  const { room } = cageOf(
    context,
    face,
    { from: Math.max(run.reach[0], from - TAIL), to: Math.min(run.reach[1], to + TAIL) },
    stirrup,
  );
  const gap = leastGap(context, size, face);
  const fitting = (spare: number): number => Math.floor((room - spare * size + gap) / (size + gap) + 1e-6);
  const tie = tieLayers(context, face, { from, to });
  const pitch = Math.max(size + layerGap(context, size), tie.pitch);
  const isLong = to - from + 2 * TAIL > context.criteria.slabs.stockLength;

  const choice = {
    diameter,
    steel,
    count: 2,
    whole: 2,
    perLayer: 2,
    inset: coverOf(context.layout, face) + stirrup + size / 2,
    cost: 0,
  };
  const outer = choice.inset;
  let fits = fitting(0);
  for (let round = 0; round < 2 * MOST_LAYERS; round++) {
    const least = peaks
      .filter(({ moment }) => moment > 0)
      .map(({ station }) => {
        const { b, h } = station.section;
        const bending = bendingAt(context, station, face, Math.max(h - choice.inset, h / 3), steel);
        return minimumBeamSteel(face === 'top' ? { ...bending, section: { b, h } } : bending).value;
      });
    const needed = Math.ceil(Math.max(...peaks.map((need) => areaFor(mould, need, choice))) / area - 1e-9);
    choice.whole = Math.max(
      fewest,
      Math.ceil(Math.max(0, ...least) / area - 1e-9),
      face === 'bottom' ? Math.ceil(needed / 3) : 0,
      tie.count > 1 ? 2 * tie.count : 0,
    );
    let count = Math.max(choice.count, choice.whole, needed);
    // Laps under another layer lie side by side.
    fits = isLong && count > fitting(0) ? Math.max(fitting(2), Math.min(2, fitting(0))) : fitting(0);
    choice.perLayer = Math.max(
      2,
      Math.min(fits, tie.count > 1 ? Math.max(fewest, Math.ceil(count / tie.count)) : Infinity),
    );
    // A bar alone in its layer would have no stirrup to be tied to.
    if (count > choice.perLayer && count % choice.perLayer === 1) count++;
    count = Math.min(count, MOST_LAYERS * choice.perLayer);
    const inset = outer + (pitch * sum(range(count), (index) => Math.floor(index / choice.perLayer))) / count;
    const isSettled = round > 0 && count === choice.count;
    Object.assign(choice, { count, inset });
    if (isSettled) break;
  }

  const layers = Math.ceil(choice.count / choice.perLayer);
  const { anchorage } = shapeBar(mould, { layer: 1, count: 2, diameter }, [from - 60 * size, to + 60 * size]);
  const unanchored = sum([needs[0], needs[needs.length - 1]], (need) =>
    Math.max(0, areaFor(mould, need, choice) - choice.count * area * anchorage.shareAt(need.station.at)),
  );
  const steelUsed =
    ((choice.count + choice.whole) / 2) * area * (to - from + anchorage.basic) + 4 * unanchored;
  // If no size fits, the one that comes nearest shows best why.
  if (fits < 2) return { ...choice, cost: 1e6 * diameter };
  if (choice.count >= MOST_LAYERS * choice.perLayer) return { ...choice, cost: 1 / (choice.count * area) };
  return {
    ...choice,
    cost:
      steelUsed *
      (1 + (BAR_COST * 0.2 * choice.count) / Math.max(0.2, room) + LAYER_COST * (layers - tie.count)),
  };
}

/** The cheapest size that fits, with the effective depth of its own layers. */
export function chooseBars(mould: Mould, needs: Need[], fewest: number): BarChoice {
  const { context } = mould;
  const groups = [
    ...Map.groupBy(
      needs,
      ({ station: { span, at, section } }) =>
        `${section.from} ${span.geometry.from} ${at < (span.geometry.from + span.geometry.to) / 2}`,
    ).values(),
  ];
  const measures: ((need: Need) => number)[] = [
    ({ moment }) => moment,
    ({ compression }) => compression,
    ({ tie }) => tie,
    ({ least }) => least,
  ];
  const peaks = [
    ...new Set(
      groups.flatMap((group) =>
        measures
          .map((measure) => present(maxBy(group, measure)))
          .filter((need, index) => index === 0 || measures[index](need) > 0),
      ),
    ),
  ];
  const sizes = sizesBetween(
    context,
    context.criteria.beams.minDiameter,
    Math.min(0.032, context.layout.cover + 0.005),
  );
  return present(
    minBy(
      sizes.map((size) => choiceOf(mould, needs, peaks, size, fewest)),
      ({ cost }) => cost,
    ),
  );
}
