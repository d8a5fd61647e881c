import { z } from 'zod';
import { LAST_PROJECT_NUMBER } from '../../model/project';
import type { Store } from '../../store/store';
import type { JobRunner } from '../job-runner';

export interface Context {
  store: Store;
  jobs: JobRunner;
}

/** One call of the API: the schema that its argument must pass, and what it does. */
export interface Method<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  schema: Schema;
  handle(input: z.output<Schema>, context: Context): Result;
}

export function method<Shape extends z.ZodRawShape, Result>(
  shape: Shape,
  handle: (input: z.output<z.ZodObject<Shape>>, context: Context) => Result,
): Method<z.ZodObject<Shape>, Result> {
  return { schema: z.object(shape), handle };
}

export const projectNumber = z.int().min(0).max(LAST_PROJECT_NUMBER);
