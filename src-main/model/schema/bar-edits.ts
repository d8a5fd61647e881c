import { z } from 'zod';
import { BAR_LIMITS } from '../criteria/criterion';
import { angle, point } from './primitives';

export const BAR_ROLES = ['span', 'support', 'edge', 'corner', 'trim', 'extra', 'rib', 'integrity'] as const;

export const EDIT_LIMITS = { spacing: { min: 0.03, max: 0.5 }, extension: { min: -12, max: 12 } };
const extension = z.number().min(EDIT_LIMITS.extension.min).max(EDIT_LIMITS.extension.max).optional();

const barEdit = z.strictObject({
  // Which group: groups have no names, so it is the one of this face, role and direction that is centred here.
  face: z.enum(['bottom', 'top']),
  role: z.enum(BAR_ROLES),
  at: point,
  angle,
  diameter: z.number().min(BAR_LIMITS.diameter.min).max(BAR_LIMITS.diameter.max).optional(),
  spacing: z.number().min(EDIT_LIMITS.spacing.min).max(EDIT_LIMITS.spacing.max).optional(),
  /** Added to the end that the direction `angle` leaves, and to the one that it points at. */
  start: extension,
  end: extension,
  /** Where the label is centred. */
  label: point.optional(),
});

export type BarEdit = z.output<typeof barEdit>;

/** The engineer's changes to the bars that the program laid in a floor's slabs. */
export const barEdits = { barEdits: z.array(barEdit).max(5000).default([]) };
