import { z } from 'zod';

/** The fields of a column that concern the slab on it. */
export const columnHead = {
  /** A thicker part of the slab, centred on the column and turned with it. `depth` includes the slab. */
  capital: z
    .strictObject({
      b: z.number().min(0.3).max(20),
      h: z.number().min(0.3).max(20),
      depth: z.number().min(0.1).max(3),
    })
    .optional(),
};
