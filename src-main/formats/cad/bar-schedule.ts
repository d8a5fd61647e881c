import { error, Refusal } from '../../model/diagnostic';
import { sum } from '../../model/lists';
import type { ScheduleRow } from '../../model/steel-schedule';
import { text } from '../../model/text';
import type { Shape } from './cad-file';

/** A label gives a bar's length; its shape is what the drawing shows. */
const UNKNOWN_SHAPE = '–';
const MOST_BARS = 1_000_000;

/** Counted from the labels that the drawing shows, so a label in a block counts at each insertion. */
export function barSchedule(shapes: readonly Shape[]): ScheduleRow[] {
  const notes = shapes.flatMap(({ bar }) => bar ?? []);
  if (sum(notes, ({ count }) => count) > MOST_BARS) {
    const message = text(
      'The drawing labels over a million bars.',
      'O desenho indica mais de um milhão de barras.',
    );
    throw new Refusal(error('drawing-too-large', message));
  }
  return [...Map.groupBy(notes, ({ position }) => position)]
    .map(([position, members]): ScheduleRow => {
      const lengths = members.flatMap(({ count, length }) => Array<number>(count).fill(length));
      lengths.sort((a, b) => a - b);
      const totalLength = sum(members, ({ count, length }) => count * length);
      return {
        position,
        type: members[0].type,
        count: lengths.length,
        legs: [0, 0],
        shape: UNKNOWN_SHAPE,
        lengths,
        totalLength,
      };
    })
    .sort((a, b) => a.position - b.position);
}
