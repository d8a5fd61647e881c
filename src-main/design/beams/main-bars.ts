import { consecutivePairs, minBy, splitRuns } from '../../model/lists';
import type { Face } from '../../model/results';
import type { BarSpec } from '../../model/schema/beam-detailing';
import { MM } from '../../model/units';
import { bendingSteel, minimumBeamSteel } from '../../nbr6118/beam-flexure';
import { coverOf, nominalDepth, OTHER_FACE, type BeamContext } from '../../nbr6118/beams/context';
import type { ByFace, Station } from '../../nbr6118/beams/demand';
import { bendingAt, criticalSections, minimumAt } from '../../nbr6118/beams/flexure-checks';
import { limitAt } from '../../nbr6118/beams/resistance';
import { steelOf } from '../../nbr6118/materials';
import { chooseBars, type Need } from './bar-choice';
import { runsOf, shapeBar, sizesBetween, type Mould } from './bar-runs';
import { cutOff, HOLDING_LAP } from './cut-offs';

/** Top bars whose moments end closer than this run on as one. */
const LEAST_TOP_BREAK = 1.5;

export interface FaceRequest {
  stations: Station[];
  /** Factors on the moments of each station, raised where the bars of an earlier try fell short. */
  margins: ByFace<number[]>;
  stirrup: number;
  /** The legs of the stirrups, each of which needs a bar. */
  legsAt: (station: Station) => number;
}

/** By station. Only a flange asks for more than the bars that run the whole stretch. */
function hoggingMinima(context: BeamContext, stations: Station[]): number[] {
  const steel = steelOf('CA-50', context.criteria);
  return splitRuns(stations, ([first], { span }) => first.span === span).flatMap((some) => {
    const { span } = some[0];
    const peaks = criticalSections(span)
      .filter(({ face }) => face === 'top')
      .map(({ station }) => {
        const { b, h } = station.section;
        const bending = bendingAt(
          context,
          station,
          'top',
          nominalDepth(context.layout, station.section),
          steel,
        );
        const { value } = minimumAt(context, station, 'top', bending);
        return {
          station,
          area: value > minimumBeamSteel({ ...bending, section: { b, h } }).value ? value : 0,
        };
      });
    return some.map(({ at, demand }) => {
      const peak = minBy(peaks, ({ station }) => Math.abs(station.at - at));
      return peak ? peak.area * Math.min(1, demand.top / peak.station.demand.top) : 0;
    });
  });
}

function needsOf(context: BeamContext, face: Face, { stations, margins }: FaceRequest): Need[] {
  const other = OTHER_FACE[face];
  const steel = steelOf('CA-50', context.criteria);
  const { blockStress, blockDepth } = context.concrete;
  const minima = face === 'top' ? hoggingMinima(context, stations) : [];
  return stations.map((station, index) => {
    const { b, h } = station.section;
    // A moment that needs compression steel has two layers of bars.
    const d = Math.max(h - coverOf(context.layout, other) - 0.035, h / 2);
    const opposite = station.demand[other] * margins[other][index];
    const block = opposite > 0 ? blockDepth * limitAt(context, station, other) * d : 0;
    const compression =
      opposite > blockStress * b * block * (d - block / 2)
        ? bendingSteel(opposite, bendingAt(context, station, other, d, steel)).compression
        : 0;
    return {
      station,
      moment: station.demand[face] * margins[face][index],
      tie: face === 'bottom' ? station.tie : 0,
      compression: Math.min(compression, 0.02 * b * h),
      least: minima[index] ?? 0,
    };
  });
}

const isNeeded = ({ moment, tie, compression }: Need): boolean => moment + tie + compression > 0;

/** Whether bottom bars do more at a support than the shift of the diagram asks of them. */
const worksAtFace = ({ station, moment, compression }: Need): boolean =>
  compression > 0 || (moment > 0 && station.moment.bottom > 0) || moment > 0.3 * station.span.peaks[1];

/** The stretches of a run that each get one set of bars. */
function stretchesOf(needs: Need[], face: Face): Need[][] {
  if (face === 'bottom') {
    const spans = splitRuns(needs, ([first], { station }) => first.station.span === station.span);
    const isThrough = (before: Need[], after: Need[]): boolean =>
      after[0].station.at - before[before.length - 1].station.at < LEAST_TOP_BREAK &&
      [before[before.length - 1], after[0]].some(worksAtFace);
    return splitRuns(spans, (run, span) => isThrough(run[run.length - 1], span))
      .map((run) => run.flat())
      .filter((stretch) => stretch.some(isNeeded));
  }
  const runs = splitRuns(
    needs.filter(isNeeded),
    (run, { station }) => station.at - run[run.length - 1].station.at < LEAST_TOP_BREAK,
  );
  // With the next station at each side, where the moment has just died out.
  return runs.map((run) => {
    const [first, last] = [run[0], run[run.length - 1]].map((need) => needs.indexOf(need));
    const isNext = (index: number, of: number): number =>
      Number(needs[index]?.station.span === needs[of].station.span);
    return needs.slice(first - isNext(first - 1, first), last + 1 + isNext(last + 1, last));
  });
}

/** Thin bars for the corners of the stirrups wherever no main bar holds them. */
function holdingBars(mould: Mould, main: BarSpec[], request: FaceRequest): BarSpec[] {
  const { context, run, stirrup } = mould;
  const [diameter] = sizesBetween(
    context,
    Math.max(stirrup / MM - 1e-6, run.face === 'bottom' ? context.criteria.beams.minDiameter : 0),
    1,
  );
  const corners = main
    .filter(({ layer, count, loop }) => layer === 1 && count > 1 && !loop)
    .sort((a, b) => a.from - b.from);
  const held = splitRuns(corners, (group, { from }) => group.some(({ to }) => from <= to)).map((group) => [
    group[0].from,
    Math.max(...group.map(({ to }) => to)),
  ]);
  const marks = [[-Infinity, run.own[0]], ...held, [run.own[1], Infinity]];
  return consecutivePairs(marks).flatMap(([[, from], [to]]) => {
    const [start, end] = [Math.max(from, run.reach[0]), Math.min(to, run.reach[1])];
    const { spans } = context.layout;
    const isBare =
      spans.length === 0 ||
      spans.some(({ clear }) => Math.min(end, clear[1]) - Math.max(start, clear[0]) > 1e-3);
    if (!isBare) return [];
    const count = Math.max(
      2,
      ...request.stations.filter(({ at }) => at > from && at < to).map(request.legsAt),
    );
    return [shapeBar(mould, { layer: 1, count, diameter }, [from - HOLDING_LAP, to + HOLDING_LAP]).spec];
  });
}

/** The lengthwise bars of one face. */
export function faceBars(context: BeamContext, face: Face, request: FaceRequest): BarSpec[] {
  const needs = needsOf(context, face, request);
  return runsOf(context, face).flatMap((run) => {
    const mould = { context, run, stirrup: request.stirrup };
    const served = needs.filter(({ station }) => station.at >= run.serves[0] && station.at <= run.serves[1]);
    const main = stretchesOf(served, face).flatMap((stretch) => {
      const fewest = Math.max(...stretch.map(({ station }) => request.legsAt(station)));
      const layIn = (each: Mould): BarSpec[] => cutOff(each, stretch, chooseBars(each, stretch, fewest));
      const bars = layIn(mould);
      // Legs that pass the soffit must be set before the column is cast, so one hairpin is tried first.
      return face === 'top' && bars.some(({ loop, layer }) => loop && layer > 2)
        ? layIn({ ...mould, entersColumns: true })
        : bars;
    });
    return [...main, ...holdingBars(mould, main, request)].sort(
      (a, b) => a.from - b.from || a.layer - b.layer,
    );
  });
}
