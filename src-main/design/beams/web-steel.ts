import { minBy, present, splitRuns } from '../../model/lists';
import type { BarSpec, StirrupSpec } from '../../model/schema/beam-detailing';
import { MM, tidy } from '../../model/units';
import { barTypeOf, middleSection, steelOfBar, type BeamContext } from '../../nbr6118/beams/context';
import type { SpanDemand } from '../../nbr6118/beams/demand';
import type { Reinforced } from '../../nbr6118/beams/detailing';
import { holeClearance } from '../../nbr6118/beams/hole-checks';
import { placeBars } from '../../nbr6118/beams/placement';
import type { WebDemand } from '../../nbr6118/beams/web';
import { anchoredSideForce, sideDemandOf, sideTies } from '../../nbr6118/beams/side-checks';
import { websOf } from '../../nbr6118/beams/web-checks';
import { barArea } from '../../nbr6118/materials';
import { downToCm, sizesBetween, upToCm } from './bar-runs';

/** The spacings that sites are used to. */
const SPACINGS = [0.3, 0.25, 0.22, 0.2, 0.17, 0.15, 0.12, 0.1, 0.09, 0.08, 0.07, 0.06, 0.05];
/** A lighter zone shorter than this is not worth marking out. */
const SHORTEST_ZONE = 0.6;
/** Closer stirrups give way to a thicker bar, if that does not leave them needlessly strong. */
const COMFORTABLE_SPACING = 0.1;

export const legsFor = ({ layout }: BeamContext, b: number, across: number): number =>
  2 * Math.ceil(((b - 2 * layout.cover - 0.005) / across + 1) / 2 - 1e-9);

function spacingsWith(context: BeamContext, webs: WebDemand[], diameter: number, legs: number): number[] {
  const steel = steelOfBar(context, barTypeOf(context, diameter));
  return webs.map((web) => {
    const widest = Math.min(web.along, barArea(diameter * MM) / web.legArea(legs, steel));
    return SPACINGS.find((spacing) => spacing <= widest + 1e-12) ?? 0;
  });
}

function zonesOf(context: BeamContext, webs: WebDemand[], [start, end]: [number, number]): StirrupSpec[] {
  const b = Math.min(...webs.map(({ web }) => web.b));
  const fewest = Math.max(...webs.map(({ web, across }) => legsFor(context, web.b, across)));
  const least = context.criteria.beams.minStirrupSpacing;
  const options = [fewest, ...(b >= 0.25 ? [fewest + 2] : [])].flatMap((legs) =>
    sizesBetween(context, 5, Math.min(0.016, b / 10)).map((diameter) => {
      const spacings = spacingsWith(context, webs, diameter, legs);
      const closest = Math.min(...spacings);
      const steel =
        (legs * diameter ** 2 * spacings.reduce((total, spacing) => total + 1 / Math.max(spacing, 0.02), 0)) /
        spacings.length;
      const cost =
        closest < least - 1e-9
          ? 1e9 / (legs * diameter)
          : steel * (closest < COMFORTABLE_SPACING ? 1.2 : 1) * (1 + 1 / diameter + 0.1 * legs);
      return { legs, diameter, spacings, cost };
    }),
  );
  const { legs, diameter, spacings } = present(minBy(options, ({ cost }) => cost));
  const lightest = Math.max(least, ...spacings);
  const marked = webs.map(({ station }, index) => ({
    at: station.at,
    spacing: Math.max(least, spacings[index]),
    index,
  }));
  const zones: StirrupSpec[] = [];
  const add = (to: number, spacing: number): void => {
    const last = zones.at(-1);
    if (to <= (last?.to ?? start)) return;
    if (last?.spacing === spacing) last.to = to;
    else zones.push({ from: last?.to ?? start, to, diameter, spacing, legs });
  };
  // Up to a fifth closer than the lightest is no reason for a zone of its own.
  const isDense = ({ spacing }: (typeof marked)[number]): boolean => spacing < 0.79 * lightest;
  const usual = Math.min(lightest, ...marked.filter((mark) => !isDense(mark)).map(({ spacing }) => spacing));
  for (const run of splitRuns(
    marked.filter(isDense),
    (group, { at }) => at - group[group.length - 1].at < SHORTEST_ZONE + 0.26,
  )) {
    const spacing = Math.min(...run.map((mark) => mark.spacing));
    const from = downToCm(marked[run[0].index - 1]?.at ?? start);
    const to = upToCm(marked[run[run.length - 1].index + 1]?.at ?? end);
    if (from - (zones.at(-1)?.to ?? start) >= SHORTEST_ZONE) add(from, usual);
    add(end - to < SHORTEST_ZONE ? end : to, spacing);
  }
  add(end, usual);
  return zones;
}

/** Gives each hole a zone of two stirrups, one at each side of it, as close as the cover allows. */
function aroundHoles(context: BeamContext, webs: WebDemand[], zones: StirrupSpec[]): StirrupSpec[] {
  const { layout } = context;
  return layout.holes.reduce((all, hole) => {
    const zone = all.find(({ from, to }) => from <= hole.at && hole.at < to);
    if (!zone) return all;
    const sizes = sizesBetween(context, zone.diameter, Math.min(0.016, webs[0].web.b / 10));
    const options = sizes.map((diameter) => {
      const spacing = Math.max(zone.spacing, upToCm(2 * holeClearance(layout, hole, diameter * MM)));
      return { ...zone, diameter, spacing, from: tidy(hole.at - spacing), to: tidy(hole.at + spacing) };
    });
    const own =
      options.find(({ diameter, spacing }) => diameter ** 2 / spacing >= zone.diameter ** 2 / zone.spacing) ??
      options[options.length - 1];
    if (own.from < all[0].from || own.to > all[all.length - 1].to) return all;
    return [
      ...all.map((each) => ({ ...each, to: Math.min(each.to, own.from) })),
      own,
      ...all.map((each) => ({ ...each, from: Math.max(each.from, own.to) })),
    ].filter(({ from, to }) => to > from);
  }, zones);
}

/** Stirrups from face to face, in zones, for the real effective depths. */
export function stirrupsOf(beam: Reinforced): StirrupSpec[] {
  const { context, demand } = beam;
  const { layout } = context;
  const inSpans = demand.spans.flatMap((span) => {
    const parts = splitRuns(
      websOf(beam, span),
      ([first], { station }) => first.station.section === station.section,
    );
    const { clear } = span.geometry;
    return parts.flatMap((webs, index) => {
      const { section } = webs[0].station;
      const ends = [
        index === 0 ? clear[0] : section.from,
        index === parts.length - 1 ? clear[1] : section.to,
      ];
      const zones = zonesOf(
        context,
        webs,
        ends.map((at) => tidy(Math.round(at / MM) * MM)) as [number, number],
      );
      return aroundHoles(context, webs, zones);
    });
  });
  // A beam that lies on a wall has no forces there, and takes the least cage.
  const onWalls = layout.supports
    .filter(({ kind, from, to }) => kind === 'wall' && to - from > 1)
    .map(({ from, to }) => {
      const { b, h } = middleSection(layout, { from, to });
      const spacing = downToCm(Math.min(0.2, 0.5 * h));
      return {
        from: upToCm(from + layout.cover),
        to: downToCm(to - layout.cover),
        diameter: sizesBetween(context, 5, b / 10)[0],
        spacing,
        legs: 2,
      };
    });
  return [...inSpans, ...onWalls].sort((a, b) => a.from - b.from);
}

/** Past this many on a face, more bars are no cure for a short anchorage. */
const MOST_SIDE_BARS = 12;

function sideBarsOf(beam: Reinforced, span: SpanDemand): BarSpec[] {
  const needed = sideDemandOf(beam, span);
  if (!needed) return [];
  const { context } = beam;
  const { cover, extent } = context.layout;
  return splitRuns(span.stations, ([first], { section }) => first.section === section).map((stations) => {
    const { section } = stations[0];
    const fewest = Math.max(1, Math.ceil((section.h - 2 * cover - 0.01) / needed.pitch - 1e-9) - 1);
    const [first, last] = [stations[0], stations[stations.length - 1]];
    const ties = sideTies(beam, span).filter(({ at }) => at === first.at || at === last.at);
    const options = sizesBetween(context, 5, 0.016).map((diameter): BarSpec => {
      // Bars that resist torsion or a deep beam's hogging are anchored; skin bars only enter the support.
      const tail = (span.sidePull > 0 || span.lever ? 50 : 10) * diameter * MM;
      const tailAt = (at: number): number =>
        context.layout.sections.slice(1).some(({ from }) => Math.abs(from - at) < tail + 0.1) ? 0 : tail;
      const from = Math.max(upToCm(extent[0] + cover), downToCm(first.at - tailAt(first.at)));
      const to = Math.min(downToCm(extent[1] - cover), upToCm(last.at + tailAt(last.at)));
      const one: BarSpec = { face: 'side', layer: 1, count: 1, diameter, from, to, hooks: [0, 0] };
      // The highest of many bars has the worst bond that any count can have.
      const many = placeBars(context, [{ ...one, count: MOST_SIDE_BARS }], 5 * MM);
      const anchoring = ties.map(({ at, force }) =>
        Math.min(MOST_SIDE_BARS, (MOST_SIDE_BARS * force) / anchoredSideForce(many, at)),
      );
      const count = Math.max(fewest, needed.area / barArea(diameter * MM), ...anchoring);
      return { ...one, count: Math.ceil(count - 1e-9) };
    });
    return present(
      minBy(
        options,
        ({ count, diameter }) =>
          count *
          diameter ** 2 *
          (1 + (0.5 * (count - fewest)) / fewest) *
          (ties.length > 0 && count === MOST_SIDE_BARS ? 100 : 1),
      ),
    );
  });
}

/** Skin bars and their like. Equal bars of neighbouring spans run on as one. */
export function sideBars(beam: Reinforced): BarSpec[] {
  const { sections } = beam.context.layout;
  const bars = beam.demand.spans.flatMap((span) => sideBarsOf(beam, span));
  const continues = (last: BarSpec, bar: BarSpec): boolean =>
    sections.length === 1 &&
    last.count === bar.count &&
    last.diameter === bar.diameter &&
    bar.from < last.to + 0.5;
  return splitRuns(
    bars,
    (run, bar) =>
      continues(run[run.length - 1], bar) && bar.to - run[0].from <= beam.context.criteria.slabs.stockLength,
  ).map((run) => ({ ...run[0], to: run[run.length - 1].to }));
}
