import { z } from 'zod';
import { BAR_LIMITS } from '../criteria/criterion';

/** Along the beam's path; bars run on past its ends, into the supports. */
const place = z.number().min(-5).max(1000);
/** mm */
const diameter = z.number().min(BAR_LIMITS.diameter.min).max(BAR_LIMITS.diameter.max);
const leg = z.number().min(0).max(5);

const bar = z.strictObject({
  face: z.enum(['bottom', 'top', 'side']),
  layer: z.int().min(1).max(20).default(1),
  /** Side bars are counted on each face. A hairpin is always two. */
  count: z.int().min(1).max(60),
  diameter,
  from: place,
  to: place,
  hooks: z.tuple([leg, leg]).default([0, 0]),
  /** Makes it a hairpin, closed at that end. */
  loop: z.enum(['start', 'end']).optional(),
});

const stirrups = z.strictObject({
  from: place,
  to: place,
  diameter,
  spacing: z.number().min(0.03).max(0.5),
  /** An odd number is rounded down. */
  legs: z.int().min(2).max(40).default(2),
});

const steel = z.strictObject({ bars: z.array(bar).max(300), stirrups: z.array(stirrups).max(300) });

/** A round hole across the web; `depth` is from the beam's top to its centre. */
const hole = z.strictObject({
  at: z.number().min(0).max(1000),
  depth: z.number().min(0).max(5),
  diameter: z.number().min(0.01).max(2),
});

/** The fields of a beam that only its design and its bars use. */
export const beamDetailing = {
  /** Replaces the floor's. */
  cover: z.number().min(0.01).max(0.08).optional(),
  againstSoil: z.boolean().optional(),
  /** Left out, it is what the bars of crossing beams ask for. */
  extraTopCover: z.number().min(0).max(0.15).optional(),
  holes: z.array(hole).max(100).optional(),
  /** The engineer's own bars, which are checked instead of designed. */
  steel: steel.optional(),
};

export type BarSpec = z.output<typeof bar>;
export type StirrupSpec = z.output<typeof stirrups>;
export type BeamSteel = z.output<typeof steel>;
export type BeamHole = z.output<typeof hole>;
