import type { BeamBar, BeamDesign, BeamSpan, StirrupZone } from '../../model/beam-results';
import { centimetres, loopLength } from '../../model/beam-schedule';
import type { Point } from '../../model/geometry/vector';
import { maxBy, range, splitRuns, sum } from '../../model/lists';
import { meshLabel } from '../../model/steel-schedule';
import { text, type Language } from '../../model/text';
import { sectionAt } from '../../nbr6118/beams/context';
import { stirrupTail } from '../../nbr6118/beams/placement';
import { tickedLine } from '../dimension';
import { label, line, rectangle, SMALL_TEXT, type Entity } from '../entities';
import { BAR_LEVELS } from './elevation';

export interface Cut {
  name: string;
  at: number;
  span?: BeamSpan;
}

const barsAt = ({ bars }: BeamDesign, at: number): BeamBar[] =>
  bars.filter(({ from, to }) => from < at && at < to);
const zoneAt = ({ stirrups }: BeamDesign, at: number): StirrupZone | undefined =>
  stirrups.find(({ from, to }) => from <= at && at <= to);
const steelAt = (design: BeamDesign, at: number, face: BeamBar['face']): number =>
  sum(barsAt(design, at), (bar) =>
    bar.face === face && !bar.loop ? bar.spots.length * bar.type.diameter ** 2 : 0,
  );

/** Whether two bars share a place there, as they do in a lap. */
function isLapped(design: BeamDesign, at: number): boolean {
  const spots = barsAt(design, at).flatMap((bar) => bar.spots);
  return spots.some(([x, y], index) =>
    spots.slice(0, index).some(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) < 0.015),
  );
}

/** Keeps a cut out of holes, and its mark off the names of carried beams. */
const CUT_CLEARANCE = 0.15;

/** The fullest section of each length of one size, at the bottom and at the top, and any other with inner layers. */
export function cutsOf(design: BeamDesign): Cut[] {
  const { layout } = design;
  const trials = layout.spans.flatMap((span) => {
    const [start, end] = span.clear;
    const edge = Math.min(0.12, (end - start) / 4);
    return [
      ...[0.5, 0.4, 0.6, 0.3, 0.7].map((share) => start + share * (end - start)),
      start + edge,
      end - edge,
    ].map((at) => ({ at, span }));
  });
  const taken = [...layout.carried, ...layout.holes.map(({ at }) => ({ from: at, to: at }))];
  const isFree = (at: number): boolean =>
    taken.every(({ from, to }) => at < from - CUT_CLEARANCE || at > to + CUT_CLEARANCE);
  const clean = trials.filter(({ at }) => isFree(at) && !isLapped(design, at));
  const sizeAt = (at: number): string => [sectionAt(layout, at).b, sectionAt(layout, at).h].join();
  const fullest = (some: typeof trials, face: BeamBar['face']): typeof trials =>
    [maxBy(face === 'top' ? some.toReversed() : some, ({ at }) => steelAt(design, at, face)) ?? []].flat();
  const usable = [...Map.groupBy(trials, ({ at }) => sizeAt(at))].map(([size, all]) => {
    const some = clean.filter(({ at }) => sizeAt(at) === size);
    return some.length > 0 ? some : all;
  });
  const layered = [...Map.groupBy(clean, ({ span }) => span).values()].flatMap((some) =>
    (['bottom', 'top'] as const).flatMap((face) =>
      fullest(some, face).filter(({ at }) =>
        barsAt(design, at).some((bar) => bar.face === face && bar.layer > 1 && !bar.loop),
      ),
    ),
  );
  // Compression bars may make a support the fullest place at the bottom, but the span is the one to show.
  const inSpans = (some: typeof trials): typeof trials =>
    some.filter(
      ({ at, span: { clear } }) => Math.abs(at - (clear[0] + clear[1]) / 2) < 0.21 * (clear[1] - clear[0]),
    );
  const chosen = [
    ...usable.flatMap((some) => [...fullest(inSpans(some), 'bottom'), ...fullest(some, 'top')]),
    ...layered,
  ];
  const looksOf = (at: number): string =>
    `${sizeAt(at)} ${barsAt(design, at)
      .map(({ type, spots }) => `${type.diameter} ${spots.join()}`)
      .sort()
      .join()}`;
  const distinct = chosen.filter(
    ({ at }, index) => chosen.findIndex((other) => looksOf(other.at) === looksOf(at)) === index,
  );
  const places = distinct.length > 0 ? distinct : [{ at: (layout.extent[0] + layout.extent[1]) / 2 }];
  return places
    .toSorted((a, b) => a.at - b.at)
    .slice(0, 26)
    .map((place, index) => ({ ...place, name: String.fromCharCode(65 + index) }));
}

/** A closed stirrup with its two tails, from its upper left corner. */
function loopOutline([x, y]: Point, width: number, height: number, tail: number): Entity[] {
  const reach = Math.min(0.5 * tail, 0.6 * width);
  return [
    rectangle('stirrups', { min: [x, y - height], max: [x + width, y] }),
    ...[
      [0.5, 0],
      [0, -0.5],
    ].map(([dx, dy]) => line('stirrups', [x + dx, y + dy], [x + dx + reach, y + dy - reach])),
  ];
}

const WING = 4;
const LABEL_PITCH = 3;

/** In mm of paper, from the middle of the section's top face. */
export function sectionFigure(
  design: BeamDesign,
  { name, at, span }: Cut,
  scale: number,
  language: Language,
): Entity[] {
  const factor = 1000 / scale;
  const { b, h, drop } = sectionAt(design.layout, at);
  const [half, depth] = [(b / 2) * factor, h * factor];
  const y = (level: number): number => (drop - level) * factor;
  const entities: Entity[] = [rectangle('detail', { min: [-half, -depth], max: [half, 0] })];

  const zone = zoneAt(design, at);
  if (zone) {
    const [outer, inner] = zone.loops;
    entities.push(
      ...loopOutline(
        [(-outer.width / 2) * factor, y(zone.level)],
        outer.width * factor,
        zone.height * factor,
        0.05 * factor,
      ),
    );
    for (const index of range(zone.loops.length > 1 ? inner.each : 0)) {
      const centre = outer.width * ((2 * index + 1.5) / (2 * inner.each + 1) - 0.5);
      entities.push(
        rectangle('stirrups', {
          min: [(centre - inner.width / 2) * factor, y(zone.level + zone.height)],
          max: [(centre + inner.width / 2) * factor, y(zone.level)],
        }),
      );
    }
  }
  const bars = barsAt(design, at);
  for (const { face, type, spots } of bars) {
    const radius = Math.max(0.25, (type.diameter / 2) * factor);
    entities.push(
      ...spots.map(([offset, level]): Entity => ({
        kind: 'circle',
        level: BAR_LEVELS[face],
        centre: [offset * factor, y(level)],
        radius,
        filled: true,
      })),
    );
  }

  // One label for each layer, pushed apart where layers lie closer than lines of text.
  const levelOf = ({ spots }: BeamBar): number => spots[spots.length >> 1][1];
  const rows = splitRuns(
    bars.toSorted((first, second) => levelOf(first) - levelOf(second)),
    ([first], bar) => first.face === bar.face && (first.layer === bar.layer || bar.face === 'side'),
  );
  const heights = rows.map(([first]) => y(levelOf(first)));
  for (let index = 1; index < rows.length; index++)
    heights[index] = Math.min(heights[index], heights[index - 1] - LABEL_PITCH);
  for (let index = rows.length - 1; index >= 0; index--)
    heights[index] = Math.max(heights[index], (heights[index + 1] ?? -depth - LABEL_PITCH) + LABEL_PITCH);
  rows.forEach((row, index) => {
    const names = row.map(
      ({ face, spots, position, loop }) =>
        `${face === 'side' ? `2×${spots.length / 2}` : loop ? 1 : spots.length} N${position}`,
    );
    const from = Math.max(...row.flatMap(({ spots }) => spots.map(([offset]) => offset))) * factor;
    entities.push(
      line(
        'dimensions',
        [from, y(levelOf(row[0]))],
        [half + 0.8, y(levelOf(row[0]))],
        [half + 3, heights[index]],
      ),
    );
    entities.push(label('barLabels', names.join(' + '), [half + 3.6, heights[index] - 1], SMALL_TEXT));
  });

  const slab = span?.flange;
  if (slab) {
    const level = slab.face === 'top' ? -slab.thickness * factor : slab.thickness * factor - depth;
    entities.push(
      ...[slab.face === 'top' ? 0 : -depth, level].map((each) =>
        line('contours', [-half, each], [-half - WING / 2, each]),
      ),
    );
  }
  const side = -half - WING;
  const title = `${text('SECTION', 'CORTE')[language]} ${name}  1:${scale}`;
  return [
    ...entities,
    ...tickedLine('dimensions', { from: [side, -depth], to: [side, 0] }, 0.8),
    label('dimensions', centimetres(h), [side - 1, -depth / 2], SMALL_TEXT, {
      align: 'centre',
      angle: Math.PI / 2,
    }),
    ...tickedLine('dimensions', { from: [-half, -depth - 2.5], to: [half, -depth - 2.5] }, 0.8),
    label('dimensions', centimetres(b), [0, -depth - 5.6], SMALL_TEXT, { align: 'centre' }),
    label('names', title, [side - 3, Math.max(0, heights[0] ?? 0) + 3], SMALL_TEXT, { bold: true }),
  ];
}

/** Each shape of stirrup once, with how many the beam has. In mm of paper, from its upper left corner. */
export function stirrupFigures({ stirrups }: BeamDesign, scale: number, language: Language): Entity[][] {
  const factor = 1000 / scale;
  const all = stirrups.flatMap((zone) => zone.loops.map((loop) => ({ zone, loop })));
  return [...Map.groupBy(all, ({ loop }) => loop.position)].map(([position, uses]) => {
    const [{ zone, loop }] = uses;
    const [width, height, tail] = [loop.width, zone.height, stirrupTail(zone.type.diameter)];
    const count = sum(uses, (use) => use.zone.count * use.loop.each);
    const tails = text(`tails 2×${centimetres(tail)}`, `ganchos 2×${centimetres(tail)}`)[language];
    return [
      ...loopOutline([0, 0], width * factor, height * factor, tail * factor),
      label('dimensions', centimetres(width), [(width * factor) / 2, -height * factor - 3.1], SMALL_TEXT, {
        align: 'centre',
      }),
      label(
        'dimensions',
        centimetres(height),
        [width * factor + 1.2, (-height * factor) / 2 - 1],
        SMALL_TEXT,
      ),
      label(
        'barLabels',
        `${count} N${position} ${meshLabel(zone.type.diameter)} C=${loopLength(loop)}`,
        [0, 3],
        SMALL_TEXT,
      ),
      label('dimensions', tails, [0, -height * factor - 6.6], SMALL_TEXT),
    ];
  });
}
