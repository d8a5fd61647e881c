import { z } from 'zod';
import { projectSchema } from './project';
import { schemaAt } from './schema/walk';

/** The range that the project's schema allows a number, so that a field can state it in the user's units. */
export function limitsAt(path: readonly (string | number)[]): { min?: number; max?: number } {
  const schema = schemaAt(projectSchema, path);
  return schema instanceof z.ZodNumber
    ? { min: schema.minValue ?? undefined, max: schema.maxValue ?? undefined }
    : {};
}
