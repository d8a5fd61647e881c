import {
  add,
  directionOf,
  leftOf,
  lengthOf,
  middleOf,
  move,
  pointAlong,
  scale,
  type Point,
  type Segment,
} from '../model/geometry/vector';
import type { Language } from '../model/text';
import { CM, formatNumber } from '../model/units';
import { readable, type Annotator, type Caption, type Spot } from './annotator';
import { line, SMALL_TEXT, type Entity } from './entities';
import { textWidth } from './font';
import type { LevelName } from './levels';

/** A line with an oblique tick at each end. */
export function tickedLine(level: LevelName, segment: Segment, mm: number): Entity[] {
  const direction = readable(directionOf(segment));
  const slant = scale(add(direction, leftOf(direction)), 0.7 * mm);
  const tick = (at: Point): Entity => line(level, move(at, slant, -1), move(at, slant, 1));
  return [line(level, segment.from, segment.to), tick(segment.from), tick(segment.to)];
}

interface DimensionOptions {
  /** Where no place is free, the figure goes further out on a leader, instead of the dimension being left out. */
  always?: boolean;
  /** The end past which a figure too wide for its line should go. */
  beyond?: keyof Segment;
}

/** A dimension in centimetres. A figure that would touch its ticks goes past one of them. */
export function drawDimension(
  page: Annotator,
  segment: Segment,
  language: Language,
  { always, beyond }: DimensionOptions = {},
): void {
  const { mm } = page;
  const [length, direction] = [lengthOf(segment), readable(directionOf(segment))];
  const figure = formatNumber(Math.round((2 * length) / CM) / 2, 1, language);
  const clearance = textWidth(figure, SMALL_TEXT * mm) / 2 + 1.1 * mm;
  const spot = (place: number, rise: number, penalty: number): Spot => ({
    at: move(pointAlong(segment, place), leftOf(direction), rise * mm),
    direction,
    penalty,
  });
  const between = [0.5, 0.35, 0.65, 0.2, 0.8]
    .filter((fraction) => Math.min(fraction, 1 - fraction) * length >= clearance)
    .flatMap((fraction, order) =>
      [1.9, -2, 5].map((rise, row) => spot(fraction * length, rise, 0.1 * order + 0.6 * row)),
    );
  const past = (['from', 'to'] as const).flatMap((end) =>
    [1.9, -2].map((rise, row) =>
      spot(
        end === 'from' ? -clearance : length + clearance,
        rise,
        0.2 * row + (beyond && beyond !== end ? 2 : 0),
      ),
    ),
  );
  const spots =
    between.length > 0 ? between : [...past, spot(length / 2, 2.8, 0.7), spot(length / 2, -2.9, 0.8)];
  const caption: Caption = { level: 'dimensions', lines: [figure] };
  if (always) page.write(caption, spots, middleOf(segment));
  if (always || page.tryWrite(caption, spots)) page.draw(tickedLine('dimensions', segment, mm), 0.5);
}
