import { z } from 'zod';
import { angle, name, point } from './primitives';

const segment = { from: point, to: point };

/** Where an architect's drawing lies under the plan. The store keeps the file itself. */
const underlay = z.strictObject({
  name: z.string().min(1).max(260),
  /** SHA-256 of the file. */
  digest: z.string().regex(/^[\da-f]{64}$/),
  /** Metres in one unit of the file. */
  unit: z.number().min(1e-6).max(1000),
  /** Where the file's origin lies on the plan. */
  origin: point.default([0, 0]),
  angle: angle.default(0),
  hiddenLayers: z.array(z.string()).default([]),
});

/** The fields of a floor that no result depends on. */
export const floorDrafting = {
  /** How many storeys are built from this floor. */
  repeat: z.int().min(1).max(200).default(1),
  drafting: z
    .strictObject({
      axes: z.array(z.strictObject({ name, ...segment })).default([]),
      /** Lines that close a bay where no beam does. */
      freeEdges: z.array(z.strictObject(segment)).default([]),
      /** The dimension line passes through `at`, at `angle` or else parallel to the two points. */
      dimensions: z.array(z.strictObject({ ...segment, at: point, angle: angle.optional() })).default([]),
      notes: z
        .array(
          z.strictObject({
            at: point,
            text: z.string().trim().min(1).max(200),
            /** On paper, mm. */
            height: z.number().min(2).max(20).default(2.5),
            angle: angle.default(0),
          }),
        )
        .default([]),
      underlay: underlay.optional(),
    })
    .prefault({}),
};
