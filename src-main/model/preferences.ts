import { z } from 'zod';
import { LANGUAGES } from './text';

export const notationSchema = z.object({
  language: z.enum(LANGUAGES).default('pt'),
  units: z.enum(['kN', 'tf']).default('kN'),
});

/** The user's, not a project's. */
export const preferencesSchema = notationSchema.extend({
  theme: z.enum(['system', 'light', 'dark']).default('system'),
});

export type Preferences = z.output<typeof preferencesSchema>;
