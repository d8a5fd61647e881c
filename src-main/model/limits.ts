import { z } from 'zod';
import { projectSchema } from './project';

function unwrapped(schema: z.core.$ZodType | undefined): z.core.$ZodType | undefined {
  const wraps = [z.ZodOptional, z.ZodDefault, z.ZodPrefault, z.ZodReadonly].some(
    (wrapper) => schema instanceof wrapper,
  );
  return wraps ? unwrapped((schema as z.ZodOptional).unwrap()) : schema;
}

function child(parent: z.core.$ZodType | undefined, key: string | number): z.core.$ZodType | undefined {
  if (parent instanceof z.ZodObject) return unwrapped(parent.shape[key] as z.core.$ZodType);
  if (parent instanceof z.ZodArray) return unwrapped(parent.element);
  return parent instanceof z.ZodTuple ? unwrapped(parent.def.items[Number(key)]) : undefined;
}

/** The range that the project's schema allows a number, so that a field can state it in the user's units. */
export function limitsAt(path: readonly (string | number)[]): { min?: number; max?: number } {
  const schema = path.reduce<z.core.$ZodType | undefined>(child, projectSchema);
  return schema instanceof z.ZodNumber
    ? { min: schema.minValue ?? undefined, max: schema.maxValue ?? undefined }
    : {};
}
