import type { BeamBar, StirrupZone } from '../../model/beam-results';
import type { Interval } from '../../model/geometry/polygon';
import { maxBy, range, sum } from '../../model/lists';
import { FACES, type Face } from '../../model/results';
import type { BarSpec, StirrupSpec } from '../../model/schema/beam-detailing';
import { CM, MM } from '../../model/units';
import { barArea } from '../materials';
import { anchorageOf, type Anchorage } from './bar-anchorage';
import {
  barTypeOf,
  coverOf,
  faceLevel,
  isCantilever,
  isDeep,
  layerGap,
  middleSection,
  sectionsAlong,
  type BeamContext,
} from './context';

/** Bars in their places, before any is cut to the stock length. */
export interface PlacedBar extends Omit<BeamBar, 'position'> {
  /** Of all its bars. */
  area: number;
  level: number;
  anchorage: Anchorage;
  /** The bars at the sides of its layer. Where two such overlap, they are lapped. */
  host: BarSpec;
  /** Between the stirrup's legs. */
  room: number;
  /** Its place in the beam's list. */
  index: number;
}

type Length = Pick<BarSpec, 'from' | 'to'>;
export const overlapOf = (a: Length, b: Length): number => Math.min(a.to, b.to) - Math.max(a.from, b.from);
const countOf = ({ count, loop }: BarSpec): number => (loop ? 2 : count);
const fine = (length: number): number => Math.round(length * 1e5) / 1e5 || 0;

/** Where the bars of a face may lie over some length: the level under the stirrup, and the width inside it. */
export function cageOf(
  { layout }: BeamContext,
  face: Face,
  { from, to }: Length,
  stirrup: number,
): { level: number; room: number } {
  const sections = sectionsAlong(layout, from, to);
  const levels = sections.map((section) => faceLevel(section, face));
  const inset = coverOf(layout, face) + stirrup;
  return {
    level: face === 'top' ? Math.max(...levels) + inset : Math.min(...levels) - inset,
    room: Math.min(...sections.map(({ b }) => b)) - 2 * (layout.cover + stirrup),
  };
}

const TIE_PITCH = 0.08;

/** 22.4.4.1: the layers that spread a deep beam's tie over 0.15·h. Other bars need only one, and no pitch. */
export function tieLayers(
  { layout }: BeamContext,
  face: Face,
  bar: Length,
): { count: number; pitch: number } {
  const middle = (bar.from + bar.to) / 2;
  const span = layout.spans.find(({ from, to }) => from <= middle && middle <= to);
  if (face === 'top' || !span || isCantilever(span) || !isDeep(layout, span)) return { count: 1, pitch: 0 };
  const band = 0.15 * middleSection(layout, span).h - layout.cover - 0.01;
  const count = Math.max(1, Math.round(band / TIE_PITCH) + 1);
  return { count, pitch: count > 1 ? band / (count - 1) : 0 };
}

/** Longest first, a group takes the sides of the layer unless others hold them all along it. */
function familiesOf(specs: BarSpec[], levelOf: (spec: BarSpec) => number): Map<BarSpec, BarSpec[]> {
  const families = new Map<BarSpec, BarSpec[]>();
  for (const spec of specs.toSorted((a, b) => b.to - b.from - (a.to - a.from))) {
    const hosts = [...families.keys()].filter(
      (host) => overlapOf(host, spec) > 0 && Math.abs(levelOf(host) - levelOf(spec)) < 1e-6,
    );
    const held = hosts
      .toSorted((a, b) => a.from - b.from)
      .reduce((end, host) => (host.from <= end + 1e-6 ? Math.max(end, host.to) : end), spec.from);
    const host =
      held >= spec.to - 1e-6 || countOf(spec) < 2 ? maxBy(hosts, (each) => overlapOf(each, spec)) : undefined;
    if (host) families.get(host)?.push(spec);
    else families.set(spec, [spec]);
  }
  return families;
}

/** Spreads a family across its room with equal clear gaps. Bars that never meet may follow one line. */
function offsetsOf(host: BarSpec, members: BarSpec[], room: number): Map<BarSpec, number[]> {
  const atSides = countOf(host) > 1 ? 2 : 0;
  const inner = (spec: BarSpec): number => countOf(spec) - (spec === host ? atSides : 0);
  const lanes: BarSpec[][] = [];
  const take = (spec: BarSpec): void => {
    const free = lanes.find((lane) => lane.every((other) => overlapOf(other, spec) <= 0));
    if (free) free.push(spec);
    else lanes.push([spec]);
  };
  // Pairs first, so that an odd bar ends up in the middle.
  for (const spec of members) range(inner(spec) - (inner(spec) % 2)).forEach(() => take(spec));
  for (const spec of members) if (inner(spec) % 2) take(spec);
  const all = [...range(atSides).map(() => [host]), ...lanes];
  const row = [
    ...all.filter((_, index) => index % 2 === 0),
    ...all.filter((_, index) => index % 2).reverse(),
  ];
  const widths = row.map((lane) => Math.max(...lane.map(({ diameter }) => diameter)) * MM);
  const gap = (room - sum(widths, Number)) / Math.max(1, row.length - 1);
  const offsets = new Map(members.map((spec): [BarSpec, number[]] => [spec, []]));
  let edge = row.length > 1 ? -room / 2 : -widths[0] / 2;
  row.forEach((lane, index) => {
    for (const spec of lane) offsets.get(spec)?.push(fine(edge + widths[index] / 2));
    edge += widths[index] + gap;
  });
  return offsets;
}

export const thickestStirrup = (stirrups: readonly StirrupSpec[]): number =>
  Math.max(5, ...stirrups.map(({ diameter }) => diameter)) * MM;

/** Gives every bar its place in the section. It does not judge whether they fit. */
export function placeBars(context: BeamContext, bars: readonly BarSpec[], stirrup: number): PlacedBar[] {
  const placed: PlacedBar[] = [];
  const put = (spec: BarSpec, host: BarSpec, spots: BeamBar['spots'], room: number): void => {
    const { face, layer, from, to } = spec;
    const loop = face === 'side' ? undefined : spec.loop;
    const type = barTypeOf(context, spec.diameter);
    const line = {
      face,
      type,
      from,
      to,
      hooks: loop ? [0, 0] : [...spec.hooks],
      ...(loop && { loop }),
    } as PlacedBar;
    const [[, level]] = spots;
    const area = spots.length * barArea(type.diameter);
    placed.push({
      ...line,
      layer,
      spots,
      area,
      level,
      host,
      room,
      index: bars.indexOf(spec),
      anchorage: anchorageOf(context, line, level),
    });
  };
  const real = bars.filter(({ from, to }) => to > from);

  for (const face of FACES) {
    const inwards = face === 'top' ? 1 : -1;
    const cages = new Map(
      real.filter((spec) => spec.face === face).map((spec) => [spec, cageOf(context, face, spec, stirrup)]),
    );
    const levelOf = (spec: BarSpec): number => cages.get(spec)?.level ?? 0;
    for (const [layer, specs] of [...Map.groupBy(cages.keys(), (spec) => spec.layer)].sort(
      ([a], [b]) => a - b,
    )) {
      const outer = placed.filter((bar) => bar.face === face);
      for (const [host, members] of familiesOf(specs, levelOf)) {
        const room = Math.min(...members.map((spec) => cages.get(spec)?.room ?? 0));
        const thickest = Math.max(...members.map(({ diameter }) => diameter)) * MM;
        const tie = tieLayers(context, face, host);
        const pitch = layer <= tie.count ? tie.pitch : 0;
        const under = outer.filter(
          (bar) => overlapOf(bar, host) > 0 && Math.abs(levelOf(bar.host) - levelOf(host)) < 1e-6,
        );
        const clearOf = ({ level, type }: PlacedBar): number =>
          inwards * level +
          Math.max(
            type.diameter / 2 + layerGap(context, Math.max(thickest, type.diameter)),
            pitch - thickest / 2,
          );
        const empty = under.length > 0 ? 0 : (layer - 1) * (thickest + layerGap(context, thickest));
        const rest = Math.max(inwards * levelOf(host) + empty, ...under.map(clearOf));
        for (const [spec, offsets] of offsetsOf(host, members, room)) {
          const level = fine(inwards * (rest + (spec.diameter * MM) / 2));
          put(
            spec,
            host,
            offsets.map((offset) => [offset, level]),
            room,
          );
        }
      }
    }
  }
  for (const spec of real.filter(({ face }) => face === 'side')) {
    const [bottom, top] = FACES.map((face) => cageOf(context, face, spec, stirrup));
    // Evenly between the layers at its middle, but clear of those at its ends.
    const middle = (spec.from + spec.to) / 2;
    const lowest = Math.min(
      bottom.level - 0.01,
      ...placed
        .filter((bar) => bar.face === 'bottom' && bar.from < middle && middle < bar.to)
        .map(({ level }) => level),
    );
    const highest = top.level + 0.01;
    const offset = fine((top.room - spec.diameter * MM) / 2);
    const inTheWay = placed.filter((bar) => overlapOf(bar, spec) > 0 && bar.face !== 'side');
    const clearOf = (face: Face, sign: number): number[] =>
      inTheWay
        .filter((bar) => bar.face === face)
        .map(
          ({ level, type }) =>
            level + sign * (layerGap(context, type.diameter) + (type.diameter + spec.diameter * MM) / 2),
        );
    const pitch = (lowest - highest) / (spec.count + 1);
    const [first, last] = [
      Math.max(highest + pitch, ...clearOf('top', 1)),
      Math.min(lowest - pitch, ...clearOf('bottom', -1)),
    ];
    const levels = range(spec.count).map((index) =>
      fine(
        spec.count > 1
          ? first + ((last - first) * index) / (spec.count - 1)
          : first > highest + pitch
            ? first
            : last,
      ),
    );
    put(
      spec,
      spec,
      levels.flatMap((level): Interval[] => [
        [-offset, level],
        [offset, level],
      ]),
      top.room,
    );
  }
  return placed.sort((a, b) => a.index - b.index);
}

/** 9.4.6.1: each end of a stirrup turns 135° and runs on for 5Ø and 5 cm. In whole cm, with its bend. */
export const stirrupTail = (diameter: number): number =>
  Math.ceil((Math.max(5 * diameter, 0.05) + 2.5 * diameter) / CM - 1e-6) * CM;

export function placeStirrups(context: BeamContext, stirrups: readonly StirrupSpec[]): StirrupZone[] {
  const { layout } = context;
  return stirrups
    .filter(({ from, to }) => to > from)
    .map(({ from, to, diameter, spacing, legs }) => {
      const type = barTypeOf(context, diameter);
      const sections = sectionsAlong(layout, from, to);
      const level = Math.max(...sections.map(({ drop }) => drop)) + coverOf(layout, 'top');
      const halfCm = (length: number): number => fine(Math.floor(length / (CM / 2) + 1e-6) * (CM / 2));
      const height = halfCm(Math.min(...sections.map(({ drop, h }) => drop + h)) - layout.cover - level);
      const outer = halfCm(Math.min(...sections.map(({ b }) => b)) - 2 * layout.cover);
      const pairs = Math.floor(legs / 2);
      const loop = (width: number, each: number): StirrupZone['loops'][number] => ({
        width,
        each,
        length: fine(2 * (width + height + stirrupTail(type.diameter))),
        position: 0,
      });
      const loops = [
        loop(outer, 1),
        ...(pairs > 1 ? [loop(halfCm(outer / (2 * pairs - 1) + 0.025), pairs - 1)] : []),
      ];
      return {
        from,
        to,
        type,
        spacing,
        count: Math.ceil((to - from) / spacing - 1e-6),
        height,
        level: fine(level),
        loops,
      };
    });
}

export const legsOf = ({ loops }: StirrupZone): number => 2 * sum(loops, ({ each }) => each);

export const stirrupPlaces = ({ from, to, count }: StirrupZone): number[] =>
  range(count).map((index) => from + ((to - from) * (index + 0.5)) / count);
