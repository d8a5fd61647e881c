import {
  add,
  between,
  directionOf,
  leftOf,
  lengthOf,
  move,
  scale,
  type Point,
  type Segment,
} from '../model/geometry/vector';
import type { Language } from '../model/text';
import { CM, formatNumber } from '../model/units';
import { readable, type Annotator } from './annotator';
import { line, type Entity } from './entities';
import type { LevelName } from './levels';

/** A line with an oblique tick at each end. */
export function tickedLine(level: LevelName, segment: Segment, mm: number): Entity[] {
  const direction = readable(directionOf(segment));
  const slant = scale(add(direction, leftOf(direction)), 0.7 * mm);
  const tick = (at: Point): Entity => line(level, move(at, slant, -1), move(at, slant, 1));
  return [line(level, segment.from, segment.to), tick(segment.from), tick(segment.to)];
}

/** A dimension in centimetres. It is left out if its figure has nowhere to go. */
export function drawDimension(page: Annotator, segment: Segment, language: Language): void {
  const direction = readable(directionOf(segment));
  const spots = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((fraction, order) =>
    [1.9, -2, 5].map((rise, row) => ({
      at: move(between(segment.from, segment.to, fraction), leftOf(direction), rise * page.mm),
      direction,
      penalty: 0.1 * order + 0.6 * row,
    })),
  );
  const figure = formatNumber(Math.round((2 * lengthOf(segment)) / CM) / 2, 1, language);
  if (page.tryWrite({ level: 'dimensions', lines: [figure] }, spots)) {
    page.draw(tickedLine('dimensions', segment, page.mm), 0.5);
  }
}
