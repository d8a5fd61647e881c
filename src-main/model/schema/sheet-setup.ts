import { z } from 'zod';
import { name, point } from './primitives';

export const PAPERS = ['A0', 'A1', 'A2', 'A3', 'A4'] as const;
export type Paper = (typeof PAPERS)[number];

export const PEN_LIMITS = { min: 0.05, max: 2 };
const scale = z.int().min(1).max(1000);

export const FLOOR_PARTS = [
  'formwork',
  'bottom',
  'top',
  'slabTable',
  'bottomTable',
  'topTable',
  'notes',
] as const;
export type FloorPart = (typeof FLOOR_PARTS)[number];

const placement = z.strictObject({
  part: z.enum([...FLOOR_PARTS, 'drawing']),
  /** The name of the floor or, for a `drawing`, of the drawing. */
  of: name,
  /** Left out, the drawing's usual one. Tables have none. */
  scale: scale.optional(),
  /** Its upper left corner, in mm from the paper's lower left one. */
  at: point,
});

const composedSheet = z.strictObject({
  title: name,
  paper: z.enum(PAPERS).default('A1'),
  placements: z.array(placement).max(100).default([]),
});

export const sheetSetup = z
  .strictObject({
    /** Paper and scale are chosen to fit the plan when left out. */
    paper: z.enum(PAPERS).optional(),
    scale: scale.min(10).optional(),
    /** Line weights in mm, by the name of the level. */
    pens: z.record(z.string().max(40), z.number().min(PEN_LIMITS.min).max(PEN_LIMITS.max)).default({}),
    /** The engineer's own sheets, which follow the automatic ones. */
    composed: z.array(composedSheet).max(200).default([]),
  })
  .prefault({});

export type Placement = z.output<typeof placement>;
export type ComposedSheet = z.output<typeof composedSheet>;
