import type { BeamBar } from '../../model/beam-results';
import { minBy, range, sum } from '../../model/lists';
import { CM, tidy } from '../../model/units';
import type { BeamContext } from './context';
import type { Station } from './demand';
import { overlapOf, type PlacedBar } from './placement';

/** Where a bar too long for the stock is spliced. */
export interface Lap {
  bar: PlacedBar;
  from: number;
  to: number;
  /** Whether the bar may be in tension there. */
  stressed: boolean;
}

const TRIAL_STEP = 0.25;

/** 9.5.2.2: laps of 2·ℓb, each where the moment is least and, if it can be, clear of other laps and layers. */
export function lapsOf(
  { criteria }: BeamContext,
  bars: readonly PlacedBar[],
  stations: readonly Station[],
): Lap[] {
  const stock = criteria.slabs.stockLength;
  const laps: Lap[] = [];
  for (const bar of bars) {
    const { face, hooks, to } = bar;
    const length = Math.ceil((2 * bar.anchorage.basic) / (5 * CM)) * 5 * CM;
    for (let start = bar.from - hooks[0]; to + hooks[1] - start > stock + 1e-6 && 2 * length < stock;) {
      const latest = Math.min(start + stock, to - length / 2);
      // No earlier than leaves the rest to as few bars as can be.
      const pieces = Math.ceil((to + hooks[1] - start - length) / (stock - length) - 1e-9);
      const earliest = Math.max(start + 1.5 * length, to + hooks[1] - (pieces - 1) * (stock - length));
      const trials = range(1 + Math.max(0, Math.floor((latest - earliest) / TRIAL_STEP))).map((step) => {
        const end = tidy(Math.floor((latest - step * TRIAL_STEP) / CM + 1e-6) * CM);
        const lap = { bar, from: tidy(end - length), to: end };
        const inside = stations.filter(({ at }) => at >= lap.from - 0.1 && at <= end + 0.1);
        const moment = face === 'side' ? 0 : Math.max(0, ...inside.map(({ demand }) => demand[face]));
        const clashes = sum(laps, (other) =>
          other.bar.face === face && overlapOf(other, lap) > -0.2 * length ? other.bar.area / bar.area : 0,
        );
        const isCovered = bars.some(
          (other) => other.face === face && other.layer === bar.layer + 1 && overlapOf(other, lap) > 0,
        );
        return { lap: { ...lap, stressed: moment > 0 }, cost: moment + 1e6 * (clashes + Number(isCovered)) };
      });
      const { lap } = minBy(trials, ({ cost }) => cost) ?? trials[0];
      laps.push(lap);
      start = lap.from;
    }
  }
  return laps;
}

/** The bars as they are cut. Positions are given later, for the whole floor. */
export function cutBars(bars: readonly PlacedBar[], laps: readonly Lap[]): BeamBar[] {
  return bars.flatMap((bar) => {
    const { face, layer, type, spots, loop } = bar;
    const own = laps.filter((lap) => lap.bar === bar);
    return range(own.length + 1).map((index): BeamBar => {
      const [isFirst, isLast] = [index === 0, index === own.length];
      return {
        face,
        layer,
        type,
        from: isFirst ? bar.from : own[index - 1].from,
        to: isLast ? bar.to : own[index].to,
        hooks: [isFirst ? bar.hooks[0] : 0, isLast ? bar.hooks[1] : 0],
        ...((loop === 'start' ? isFirst : isLast) && loop && { loop }),
        spots,
        position: 0,
      };
    });
  });
}
