import { directionOf, lengthOf, move, type Segment } from '../../../model/geometry/vector';
import { distinctLengths } from '../../../model/steel-schedule';
import { CM, MPA, tidy } from '../../../model/units';
import type { LaidGroup } from '../layout/bar-groups';
import { shortSpan } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { Border, BorderSide } from './borders';
import { hasFreeSide, type LoadedPanel } from './moments';

/** NB-1/78, for good bond; its stresses are in kgf/cm². */
export function oldAnchorage({ type, strip, required, provided }: LayerDesign): number {
  const fcd = (10 * strip.concrete.fcd) / MPA;
  const bond = ((0.9 * (strip.steel.plain ? Math.sqrt(fcd) : fcd ** (2 / 3))) / 10) * MPA;
  const usage = provided > 0 ? Math.max(1 / 3, (required ?? provided) / provided) : 1;
  return (type.diameter * strip.steel.fyd * usage) / (4 * bond);
}

/** How far top bars run past the face under the old criteria. `needed` is what the standard asks. */
export function oldReach(
  { panel }: BorderSide,
  { slabs, moment }: Border,
  layer: LayerDesign,
  needed: number,
): number {
  const { topLength, topAnchorage, leastTopLength, edgeDivisor, edgeDiameters } = panel.criteria.simplified;
  if (slabs.length === 1 && moment.ultimate === 0) {
    const reach = edgeDivisor === null ? needed : shortSpan(panel.rectangle) / edgeDivisor;
    return Math.max(reach, edgeDiameters * layer.type.diameter, leastTopLength);
  }
  const holdsCantilever = slabs.some((each) => each.panel.behaviour === 'cantilever');
  if (topLength === 'diagram' || holdsCantilever) return Math.max(needed, leastTopLength);
  const quarter = Math.max(...slabs.map((each) => shortSpan(each.panel.rectangle))) / 4;
  return Math.max(quarter + (topAnchorage ? oldAnchorage(layer) : 0), leastTopLength);
}

/** Whether the old criteria leave an edge with no top bars. One that has a moment always has them. */
export function isLeftBare({ slabs, moment }: Border): boolean {
  const { edgeBars, pinnedJointBars } = slabs[0].panel.criteria.simplified;
  return moment.ultimate === 0 && !(slabs.length === 1 ? edgeBars : pinnedJointBars);
}

function staggerRule({ face, role }: LaidGroup, panels: LoadedPanel[]): (number | null)[] | undefined {
  const { simplified: rules } = panels[0].criteria;
  if (face === 'bottom' && role === 'span' && rules.staggerBottom && !hasFreeSide(panels[0])) {
    return [rules.bottomStagger, rules.bottomStaggerFrom, rules.bottomStaggerTo, rules.bottomStaggerSpacing];
  }
  const isBetweenSpans = panels.length === 2 && panels.every(({ behaviour }) => behaviour !== 'cantilever');
  if (face === 'top' && role === 'support' && rules.staggerTop && isBetweenSpans) {
    return [rules.topStagger, rules.topStaggerFrom, rules.topStaggerTo, rules.topStaggerSpacing];
  }
  return undefined;
}

/** Shortens equal bars and sets them against each end of their band in turn, as two groups at twice the spacing. */
export function stagger(group: LaidGroup, panels: LoadedPanel[]): LaidGroup[] {
  const { bars, hooks, spacing } = group;
  const [factor, shortest, longest, widest] = staggerRule(group, panels) ?? [];
  const length = lengthOf(bars[0]);
  const isRegular = bars.length > 1 && hooks[0] === hooks[1] && distinctLengths(group).length === 1;
  if (!factor || !spacing || !isRegular || spacing > (widest ?? Infinity)) return [group];
  if (length <= (shortest ?? 0) || length >= (longest ?? Infinity)) return [group];

  const cut = length - Math.round((length * (1 - factor)) / CM) * CM;
  const shortened = (bar: Segment, end: number): Segment => ({
    from: move(bar.from, directionOf(bar), end === 0 ? 0 : cut),
    to: move(bar.to, directionOf(bar), end === 0 ? -cut : 0),
  });
  return [0, 1].map((end) => ({
    ...group,
    // Neither half stands for the whole layer, so neither can be checked against its demand.
    demand: undefined,
    spacing: tidy(2 * spacing),
    bars: bars.filter((_, index) => index % 2 === end).map((bar) => shortened(bar, end)),
  }));
}
