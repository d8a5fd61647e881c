import type { Point } from '@main/model/geometry/vector';
import type { Strokes } from './strokes';

/** The lines of one drawing, built once. */
export interface BuiltLines {
  /** `offset` is the pixel of the local origin, and `colours` has one for each ink; none hides it. */
  show(offset: Point, pixelsPerUnit: number, colours: (string | undefined)[]): void;
  destroy(): void;
}

/** Draws lines on a canvas. */
export interface Painter {
  build(inks: Strokes[]): BuiltLines;
  /** `showAll` shows each drawing, from the back to the front. */
  frame(size: Point, showAll: () => void): void;
  destroy(): void;
}

export interface Pen {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
}

export function traced<T extends Pen>(pen: T, lines: Strokes['lines']): T {
  for (const points of lines)
    points.forEach(([x, y], index) => (index === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
  return pen;
}
