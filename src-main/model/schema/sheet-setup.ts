import { z } from 'zod';

export const PAPERS = ['A0', 'A1', 'A2', 'A3', 'A4'] as const;
export type Paper = (typeof PAPERS)[number];

/** Paper and scale are chosen to fit the plan when left out. */
export const sheetSetup = z
  .strictObject({ paper: z.enum(PAPERS).optional(), scale: z.int().min(10).max(1000).optional() })
  .prefault({});
