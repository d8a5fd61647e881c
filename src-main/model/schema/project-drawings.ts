import { z } from 'zod';
import { LARGEST_FILE, legacyKindOf } from '../file-kinds';
import { angle, name, point } from './primitives';

export const drawingFile = z.strictObject({
  /** With its extension and any folders, by which programs find it. */
  name: z.string().trim().min(1).max(260),
  /** The text of a program, a subprogram or an included file. */
  source: z.string().max(LARGEST_FILE).optional(),
  /** The bytes of a `.DWG` or `.DXF`, in gzip and base 64. */
  packed: z
    .string()
    .max(2 * LARGEST_FILE)
    .optional(),
  /** Shows it on a floor's formwork plan, with its base point on `at`. */
  onPlan: z.strictObject({ floor: name, at: point.default([0, 0]), angle: angle.default(0) }).optional(),
});

export type DrawingFile = z.output<typeof drawingFile>;

/** Subprograms and files of nodes draw only as part of a program. */
export function drawsByItself({ name: fileName }: DrawingFile): boolean {
  const kind = legacyKindOf(fileName);
  return kind === 'dp' || kind === 'dwg' || kind === 'dxf';
}

/** The drawings that a project keeps besides those of its floors. */
export const projectDrawings = { drawings: z.array(drawingFile).default([]) };
