import type { BeamBar } from '../../model/beam-results';
import { basicAnchorage, bondAt, HOOK_FACTOR, hookLeg, hookRadius } from '../anchorage';
import type { Steel } from '../materials';
import { ENDS, isDeep, sectionsAlong, steelOfBar, type BeamContext, type End } from './context';

export type BarLine = Pick<BeamBar, 'face' | 'type' | 'from' | 'to' | 'hooks' | 'loop'>;

/** How much of a bar's strength its two ends let it develop, from 0 to 1. */
export interface Anchorage {
  steel: Steel;
  /** ℓb */
  basic: number;
  /** ℓb,min */
  least: number;
  shareAt: (at: number, compressed?: boolean) => number;
}

/** The least straight length of a hook or a hairpin in a support (18.3.2.4.1). */
export const shortestHook = (diameter: number, steel: Steel): number =>
  Math.max(hookRadius(diameter, steel) + 5.5 * diameter, 0.06);

/** By how much the axis of a square bend is shorter than its two outer lengths. */
export const bendLoss = (diameter: number, steel: Steel): number =>
  diameter + (2 - Math.PI / 2) * (hookRadius(diameter, steel) + diameter / 2);

/**
 * Stress grows evenly from a bar's end, as in figure 18.3, and counts for nothing short of ℓb,min.
 * A bottom hook in a support counts by its straight length alone; any other leg counts along the bar.
 */
export function anchorageOf(context: BeamContext, bar: BarLine, level: number): Anchorage {
  const { layout, concrete, criteria } = context;
  const { diameter } = bar.type;
  const steel = steelOfBar(context, bar.type);
  const isPoor = sectionsAlong(layout, bar.from, bar.to).some(
    ({ drop, h }) => bondAt(drop + h - level, h) === 'poor',
  );
  const basic = basicAnchorage({ diameter, concrete, steel, bond: isPoor ? 'poor' : 'good' }).value;
  const least = Math.max(0.3 * basic, 10 * diameter, 0.1);
  const shortest = shortestHook(diameter, steel);
  const over = (run: number, length: number): number => (run >= least - 1e-6 ? run / length : 0);
  // 9.4.2.1: a plain bar in tension needs a hook.
  const straight = (run: number, compressed: boolean): number =>
    steel.plain && !compressed ? 0 : over(run, basic);

  const endShare = (end: End): ((run: number, compressed: boolean) => number) => {
    if (bar.loop === (end ? 'end' : 'start')) return (run) => run / shortest;
    const [tip, leg] = [end ? bar.to : bar.from, bar.hooks[end]];
    if (leg < hookLeg(diameter, steel) - 1e-6) return straight;
    const index = layout.supports.findIndex(
      ({ from, to }, at, all) =>
        (tip >= from || (at === 0 && layout.spans[0]?.supports[0] === 0)) &&
        (tip <= to || (at === all.length - 1 && layout.spans.at(-1)?.supports[1] === at)),
    );
    const confines = layout.supports[index]?.confines === true;
    const hooked = (confines || layout.cover + 0.005 >= 3 * diameter ? HOOK_FACTOR : 1) * basic;
    if (index < 0 || bar.face !== 'bottom') {
      const extra = leg - bendLoss(diameter, steel);
      return (run, compressed) =>
        compressed ? over(run, basic) : Math.max(over(run, hooked), over(run + extra, basic));
    }
    // 22.4.4.2 allows a deep beam's tie no upright hooks.
    const span = layout.spans.find(({ supports }) => supports[end] === index);
    if (span && isDeep(layout, span)) return straight;
    const isShort = confines && criteria.beams.confinedHooks;
    return (run, compressed) =>
      compressed ? over(run, basic) : run < shortest - 1e-6 ? 0 : isShort ? 1 : over(run, hooked);
  };
  const [start, end] = ENDS.map(endShare);
  const shareAt = (at: number, compressed = false): number =>
    at < bar.from || at > bar.to
      ? 0
      : Math.min(1, start(at - bar.from, compressed), end(bar.to - at, compressed));
  return { steel, basic, least, shareAt };
}
