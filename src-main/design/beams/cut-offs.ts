import type { Interval } from '../../model/geometry/polygon';
import { range, splitRuns } from '../../model/lists';
import type { BarSpec } from '../../model/schema/beam-detailing';
import { MM } from '../../model/units';
import { hookRadius } from '../../nbr6118/anchorage';
import { shortestHook } from '../../nbr6118/beams/bar-anchorage';
import { barTypeOf, ENDS, isEndSupport, steelOfBar, type End } from '../../nbr6118/beams/context';
import { innerAnchorage } from '../../nbr6118/beams/flexure-checks';
import { cageOf, overlapOf } from '../../nbr6118/beams/placement';
import { barArea } from '../../nbr6118/materials';
import { areaFor, MOST_LAYERS, type BarChoice, type Need } from './bar-choice';
import { shapeBar, sizesBetween, type Mould, type ShapedBar } from './bar-runs';

/** The overlap of bars that only hold the stirrups. */
export const HOLDING_LAP = 0.25;
/** Bars whose ends would be closer than this are made one. */
const LEAST_BREAK = 0.5;
const MOST_HAIRPINS = 4;
const ENOUGH = 1e-9;

/** The steel that the stations of a stretch still lack, as bars are laid. */
class Shortfall {
  readonly bars: BarSpec[] = [];
  readonly lacking: number[];
  private readonly needs: Need[];
  private readonly compressed: boolean[];

  constructor(mould: Mould, needs: Need[], choice: BarChoice) {
    this.needs = needs;
    this.lacking = needs.map((need) => areaFor(mould, need, choice));
    this.compressed = needs.map(
      ({ compression }, index) => compression > 0 && compression >= this.lacking[index],
    );
  }

  lay({ spec, anchorage }: ShapedBar): void {
    const area = spec.count * barArea(spec.diameter * MM);
    this.needs.forEach(
      ({ station }, index) =>
        (this.lacking[index] -= area * anchorage.shareAt(station.at, this.compressed[index])),
    );
    this.bars.push(spec);
  }

  /**
   * Where bars of some area must run (figure 18.3): ℓb past where they are fully stressed, ℓb,min past where they
   * are no longer needed, and in proportion between. The next station stands for all the sections up to it.
   */
  lengthsFor(area: number, basic: number, least: number): Interval[] {
    const { needs } = this;
    const wanted = needs.flatMap(({ station }, index): Interval[] => {
      if (this.lacking[index] <= ENOUGH) return [];
      const tail = Math.max(least, basic * Math.min(1, this.lacking[index] / area));
      const [before, after] = [index - 1, index + 1].map((next) =>
        needs[next]?.station.span === station.span ? needs[next].station.at : station.at,
      );
      return [[before - tail, after + tail]];
    });
    const lengths: Interval[] = [];
    for (const [from, to] of wanted.sort((a, b) => a[0] - b[0])) {
      const last = lengths.at(-1);
      if (last && from < last[1] + LEAST_BREAK) last[1] = Math.max(last[1], to);
      else lengths.push([from, to]);
    }
    return lengths;
  }
}

/** Bottom bars go from support to support, and top bars past their moments by a lap. */
function wholeLength({ context, run }: Mould, needs: Need[], diameter: number, basic: number): Interval {
  return ENDS.map((end) => {
    const { at, span } = needs[end ? needs.length - 1 : 0].station;
    const isAtFace = at === span.stations[end ? span.stations.length - 1 : 0].at;
    const isFree = isAtFace && span.geometry.supports[end] === null;
    const isOuter = isAtFace && isEndSupport(context.layout, span.geometry, end);
    const inner = run.face === 'bottom' && isAtFace ? innerAnchorage(diameter * MM) : HOLDING_LAP;
    // A run that ends at a step is held by its own bars right up to it.
    const isAtStep = !isAtFace && Math.abs(at - run.serves[end]) < 0.15;
    const tail = isAtStep
      ? basic +
        Math.abs(run.own[end] - run.serves[end]) *
          Number((run.own[end] - run.serves[end]) * (2 * end - 1) > 0)
      : isFree || isOuter
        ? basic
        : inner;
    return at + (2 * end - 1) * tail;
  }) as Interval;
}

/** Loops in the level plane, for the force that the bars cannot anchor at an end. */
function addHairpins(mould: Mould, needs: Need[], shortfall: Shortfall, end: End): void {
  const { context, run, stirrup } = mould;
  const isNear = ({ station }: Need): boolean =>
    Math.abs(station.at - run.reach[end]) < 1.3 &&
    Math.abs(station.at - run.reach[end]) <= Math.abs(station.at - run.reach[1 - end]);
  for (let laid = 0; laid < MOST_HAIRPINS; laid++) {
    const short = range(needs.length).filter(
      (index) => shortfall.lacking[index] > ENOUGH && isNear(needs[index]),
    );
    if (short.length === 0) return;
    const places = short.map((index) => needs[index].station.at);
    const lacking = Math.max(...short.map((index) => shortfall.lacking[index]));
    const available = Math.min(...places.map((at) => Math.abs(at - run.reach[end])));
    const { room } = cageOf(
      context,
      run.face,
      { from: places[0] - 0.1, to: places[places.length - 1] + 0.1 },
      stirrup,
    );
    const all = sizesBetween(context, 5, 0.016);
    const sizes = all.filter((size, index) => {
      const steel = steelOfBar(context, barTypeOf(context, size));
      return (
        index === 0 ||
        (2 * (hookRadius(size * MM, steel) + size * MM) <= room &&
          shortestHook(size * MM, steel) <= Math.max(available, 0.08))
      );
    });
    const diameter = sizes.find((size) => 2 * barArea(size * MM) >= lacking) ?? sizes[sizes.length - 1];
    const far = end ? places[0] - 0.13 : places[places.length - 1] + 0.13;
    const bar = { layer: 1, count: 2, diameter, loop: end ? 'end' : 'start' } as const;
    const lengthWith = (tail: number): Interval =>
      end ? [far - tail, run.reach[1]] : [run.reach[0], far + tail];
    const [from, to] = lengthWith(
      shapeBar(mould, { ...bar, layer: MOST_LAYERS }, lengthWith(0.5)).anchorage.basic,
    );
    const layer =
      1 +
      Math.max(
        0,
        ...shortfall.bars.filter((other) => overlapOf(other, { from, to }) > 0).map((other) => other.layer),
      );
    shortfall.lay(shapeBar(mould, { ...bar, layer }, [from, to]));
  }
}

/** Bars of equal length in one layer are drawn as one. */
function joined(bars: BarSpec[]): BarSpec[] {
  const areAlike = (a: BarSpec, b: BarSpec): boolean =>
    !a.loop &&
    !b.loop &&
    a.layer === b.layer &&
    a.from === b.from &&
    a.to === b.to &&
    a.hooks.join() === b.hooks.join();
  const sorted = bars.toSorted((a, b) => a.layer - b.layer || a.from - b.from || b.to - a.to);
  return splitRuns(sorted, ([first], bar) => areAlike(first, bar)).map((run) => ({
    ...run[0],
    count: run.reduce((total, { count }) => total + count, 0),
  }));
}

/** Lays a stretch's bars from the outermost in, each as long as the diagram needs it. */
export function cutOff(mould: Mould, needs: Need[], choice: BarChoice): BarSpec[] {
  const { diameter, perLayer } = choice;
  const area = barArea(diameter * MM);
  const shortfall = new Shortfall(mould, needs, choice);
  const span: Interval = [needs[0].station.at, needs[needs.length - 1].station.at];
  // Long bars are lapped pair by pair, at different places.
  const isLong = span[1] - span[0] + 1 > mould.context.criteria.slabs.stockLength && choice.count > perLayer;
  const step = choice.count > 12 ? 2 * Math.ceil(choice.count / 12) : 2;
  let whole: Interval | undefined;

  for (let laid = 0; laid < choice.count;) {
    const layer = 1 + Math.floor(laid / perLayer);
    const free = Math.min(layer * perLayer, choice.count) - laid;
    const isWhole = laid < choice.whole;
    const count = Math.min(
      free,
      Math.max(isLong ? 2 : isWhole ? choice.whole - laid : step, laid % perLayer === 0 ? 2 : 1),
    );
    const bar = { layer, count, diameter };
    const { basic, least } = shapeBar(mould, bar, span).anchorage;
    let lengths = shortfall.lengthsFor(count * area, basic, least);
    if (isWhole) {
      const ends = [whole ?? wholeLength(mould, needs, diameter, basic), ...lengths].flat();
      lengths = [(whole = [Math.min(...ends), Math.max(...ends)])];
    }
    for (const length of lengths) shortfall.lay(shapeBar(mould, bar, length));
    laid += count;
  }
  for (const end of ENDS) addHairpins(mould, needs, shortfall, end);

  // The outer bars outlast the others by a lap, so that the next bars meet them alone.
  const [outer, ...others] = shortfall.bars;
  const margin = (layer: number): number => (layer > 1 && mould.run.face === 'top' ? HOLDING_LAP : 0);
  const wanted: Interval = [
    Math.min(
      (whole ?? span)[0],
      ...others.map(({ from, layer, hooks, loop }) =>
        hooks[0] || loop === 'start' ? Infinity : from - margin(layer),
      ),
    ),
    Math.max(
      (whole ?? span)[1],
      ...others.map(({ to, layer, hooks, loop }) =>
        hooks[1] || loop === 'end' ? -Infinity : to + margin(layer),
      ),
    ),
  ];
  const bars = [shapeBar(mould, { layer: 1, count: outer.count, diameter }, wanted).spec, ...others];
  return isLong ? bars : joined(bars);
}
