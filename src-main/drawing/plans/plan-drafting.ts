import {
  along,
  directionOf,
  distance,
  heading,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import type { Drafting } from '../../model/project';
import type { Language } from '../../model/text';
import { DEGREE } from '../../model/units';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { label, line, type TextEntity } from '../entities';

/** The line that carries the figure. */
export function dimensionLine({ from, to, at, angle }: Drafting['dimensions'][number]): Segment {
  const direction = angle === undefined ? directionOf({ from, to }) : heading(angle * DEGREE);
  const through = { from: at, to: move(at, direction, 1) };
  const foot = (point: Point): Point => pointAlong(through, along(through, point));
  return { from: foot(from), to: foot(to) };
}

/** `mm` is a millimetre of paper in the drawing. */
export const noteText = ({ text, at, height, angle }: Drafting['notes'][number], mm: number): TextEntity =>
  label('notes', text, at, height * mm, { angle: angle * DEGREE });

/** The engineer's own notes and dimensions. They go first, so that automatic texts keep off them. */
export function drawDrafting(page: Annotator, { notes, dimensions }: Drafting, language: Language): void {
  page.draw(notes.map((note) => noteText(note, page.mm)));
  for (const dimension of dimensions) {
    const measured = dimensionLine(dimension);
    if (lengthOf(measured) < 1e-4) continue;
    const across = leftOf(directionOf(measured));
    for (const end of ['from', 'to'] as const) {
      const [origin, foot] = [dimension[end], measured[end]];
      const outward = distance(origin, foot) > page.mm ? directionOf({ from: origin, to: foot }) : across;
      page.draw([line('dimensions', origin, move(foot, outward, 1.5 * page.mm))], 0.3);
    }
    drawDimension(page, measured, language, { always: true });
  }
}
