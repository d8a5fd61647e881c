import { z } from 'zod';
import { point, ring } from './primitives';

/** Ribs that run in one direction. */
const ribFamily = z.strictObject({
  /** Between axes. */
  spacing: z.number().min(0.2).max(2),
  /** The mean over the rib's depth. */
  width: z.number().min(0.04).max(0.6),
  /** At the soffit, where the rib tapers. */
  soffitWidth: z.number().min(0.04).max(0.6).optional(),
});

const span = z.number().min(0.2).max(150).optional();

/** How a slab is built, where it is not simply solid. The slab's `h` is the whole depth. */
export const slabConstruction = {
  /** `x` runs along the slab's x direction. A one-way slab has only one of the two. */
  ribs: z
    .strictObject({
      x: ribFamily.optional(),
      y: ribFamily.optional(),
      topping: z.number().min(0.03).max(0.2).default(0.05),
      /** kN/m³ of what stays between the ribs; zero for moulds that are taken out. */
      fillerWeight: z.number().min(0).max(25).default(0),
      /** Moulds are laid `whole`, and the rest is cast solid; fillers are `cut` to fit. One-way voids are always cut. */
      moulds: z.enum(['whole', 'cut']).default('cut'),
      /** A point where the axes of ribs pass. Left out, the ribs are centred in the slab. */
      origin: point.optional(),
      /** How far the slab is solid from a column with no beam on it. Left out, it is 2.5 times the depth. */
      solidAtColumns: z.number().min(0).max(10).optional(),
    })
    .optional(),
  /** Parts of a ribbed slab that are cast solid. */
  solidRegions: z.array(ring).default([]),
  /** The sides of the rectangle that the simplified methods analyse, in place of the one around the slab. */
  spans: z.strictObject({ lx: span, ly: span }).optional(),
};
