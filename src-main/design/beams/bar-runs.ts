import type { BeamSection } from '../../model/beam-results';
import type { Interval } from '../../model/geometry/polygon';
import { splitRuns } from '../../model/lists';
import type { Face } from '../../model/results';
import type { BarSpec } from '../../model/schema/beam-detailing';
import { MM } from '../../model/units';
import { hookLeg } from '../../nbr6118/anchorage';
import { anchorageOf, bendLoss, type Anchorage } from '../../nbr6118/beams/bar-anchorage';
import {
  barTypeOf,
  columnAt,
  ENDS,
  faceLevel,
  isDeep,
  layerGap,
  sectionsAlong,
  steelOfBar,
  type BeamContext,
} from '../../nbr6118/beams/context';
import { cageOf } from '../../nbr6118/beams/placement';

export const downToCm = (length: number): number => Math.floor(length * 100 + 1e-6) / 100 || 0;
export const upToCm = (length: number): number => Math.ceil(length * 100 - 1e-6) / 100 || 0;

/** A length over which one face of the beam keeps its level. */
export interface Run {
  face: Face;
  level: number;
  /** Where its bars are the ones in the corners of the stirrups. */
  own: Interval;
  /** Whose moments its bars resist: they take over from those of a deeper neighbour, which end at the step. */
  serves: Interval;
  /** How far its bars can go and stay covered. */
  reach: Interval;
}

/** Bars that end at a step have about this length to gather their force. */
const HANDOVER = 0.7;

export function runsOf({ layout }: BeamContext, face: Face): Run[] {
  const { extent, cover, supports } = layout;
  const depthOf = (section: BeamSection): number => (face === 'top' ? -1 : 1) * faceLevel(section, face);
  const inSpans = sectionsAlong(layout, -Infinity, Infinity);
  const groups = splitRuns(inSpans, ([first], section) => Math.abs(depthOf(first) - depthOf(section)) < 1e-6);
  const runs = groups.map((group) => ({
    depth: depthOf(group[0]),
    from: group[0].from,
    to: group[group.length - 1].to,
  }));
  const supportAt = (at: number): (typeof supports)[number] | undefined =>
    supports.find(({ from, to }) => at > from - 0.005 && at < to + 0.005);
  return runs.map((run, index) => {
    const ends = ENDS.map((end) => {
      const outwards = 2 * end - 1;
      const edgeOf = ({ from, to }: { from: number; to: number }): number => (end ? to : from);
      const beyond = end ? runs.slice(index + 1) : runs.slice(0, index).reverse();
      const blocked = beyond.findIndex(({ depth }) => depth < run.depth);
      const step = edgeOf([run, ...beyond][Math.max(0, blocked)]);
      const reach =
        (blocked < 0 ? extent[end] : edgeOf(supportAt(step) ?? { from: step, to: step })) - outwards * cover;
      if (beyond.length === 0) return { own: extent[end], serves: extent[end], reach };
      const own = edgeOf(run);
      const length = Math.min(
        HANDOVER,
        Math.abs(blocked === 0 ? run.to - run.from : beyond[0].to - beyond[0].from) / 2,
      );
      return {
        own,
        serves: own + (supportAt(own) ? 0 : (blocked === 0 ? -1 : 1) * outwards * length),
        reach,
      };
    });
    return {
      face,
      level: face === 'top' ? -run.depth : run.depth,
      own: [ends[0].own, ends[1].own],
      serves: [ends[0].serves, ends[1].serves],
      reach: [upToCm(ends[0].reach), downToCm(ends[1].reach)],
    };
  });
}

export interface ShapedBar {
  spec: BarSpec;
  anchorage: Anchorage;
}

/** What the bars of one run are made in. */
export interface Mould {
  context: BeamContext;
  run: Run;
  /** The thickest stirrup's diameter. */
  stirrup: number;
  /** The legs of top bars may go on down into an end column. */
  entersColumns?: boolean;
}

/** A bar over the wanted length, or with a hook where the concrete ends first. */
export function shapeBar(
  { context, run, stirrup, entersColumns }: Mould,
  bar: Pick<BarSpec, 'layer' | 'count' | 'diameter' | 'loop'>,
  wanted: Interval,
): ShapedBar {
  const { layout } = context;
  const { face } = run;
  const type = barTypeOf(context, bar.diameter);
  const steel = steelOfBar(context, type);
  const inset = (bar.layer - 1) * (type.diameter + layerGap(context, type.diameter));
  // The hook of an inner layer stands inside those of the outer ones.
  const reach = bar.loop ? run.reach : [upToCm(run.reach[0] + inset), downToCm(run.reach[1] - inset)];
  const [from, to] = [Math.max(reach[0], downToCm(wanted[0])), Math.min(reach[1], upToCm(wanted[1]))];
  const level =
    cageOf(context, face, { from, to }, stirrup).level +
    (face === 'top' ? 1 : -1) * (inset + type.diameter / 2);
  const hooks = ENDS.map((end) => {
    const missing = end ? wanted[1] - to : from - wanted[0];
    const span = end
      ? layout.spans.findLast(({ clear }) => clear[0] < to)
      : layout.spans.find(({ clear }) => clear[1] > from);
    if (
      bar.loop ||
      (missing < 0.005 && !steel.plain) ||
      (face === 'bottom' && span && span.supports[end] !== null && isDeep(layout, span))
    )
      return 0;
    const sections = sectionsAlong(layout, from, to);
    const { drop, h } = sections[end ? sections.length - 1 : 0];
    const room =
      (face === 'top' ? drop + h - level : level - drop) +
      type.diameter / 2 -
      layout.cover -
      stirrup -
      (face === 'top' ? 0 : layout.extraTopCover);
    const support = layout.supports.find(
      (each) => (end ? to : from) >= each.from - 0.15 && (end ? to : from) <= each.to + 0.15,
    );
    const isInSupport = face === 'bottom' && support !== undefined;
    const leg = upToCm(
      Math.max(hookLeg(type.diameter, steel), isInSupport ? 0 : missing + bendLoss(type.diameter, steel)),
    );
    const isFree = entersColumns && columnAt(layout, end ? to : from);
    return isFree ? leg : Math.max(0, Math.min(leg, downToCm(room)));
  }) as Interval;
  const spec: BarSpec = { face, ...bar, from, to, hooks };
  return { spec, anchorage: anchorageOf(context, { ...spec, type }, level) };
}

/** The sizes in use, in mm, thinnest first. If none is in the range, the nearest is taken. */
export function sizesBetween({ criteria }: BeamContext, least: number, most: number): number[] {
  const inUse = criteria.steel.bars.filter(({ use }) => use);
  const sizes = (inUse.length > 0 ? inUse : criteria.steel.bars)
    .map(({ diameter }) => diameter)
    .sort((a, b) => a - b);
  const within = sizes.filter((size) => size >= least && size * MM <= most + 1e-9);
  return within.length > 0 ? within : [sizes.find((size) => size >= least) ?? sizes[sizes.length - 1]];
}
