import { z } from 'zod';
import type { Point } from '../geometry/vector';
import { point } from './primitives';

type Schema = z.core.$ZodType | undefined;

export function unwrapped(schema: Schema): Schema {
  const wraps = [z.ZodOptional, z.ZodDefault, z.ZodPrefault, z.ZodReadonly].some(
    (wrapper) => schema instanceof wrapper,
  );
  return wraps && schema !== point ? unwrapped((schema as z.ZodOptional).unwrap()) : schema;
}

function child(parent: Schema, key: string | number): Schema {
  if (parent === point) return child(point.unwrap(), key);
  if (parent instanceof z.ZodObject) return unwrapped(parent.shape[key] as Schema);
  if (parent instanceof z.ZodArray) return unwrapped(parent.element);
  if (parent instanceof z.ZodRecord) return unwrapped(parent.valueType);
  return parent instanceof z.ZodTuple ? unwrapped(parent.def.items[Number(key)]) : undefined;
}

export const schemaAt = (root: Schema, path: readonly (string | number)[]): Schema =>
  path.reduce(child, root);

/** A copy with every place on the plan mapped. The schema tells which they are, so a new field is never left behind. */
export function mapPoints<T>(schema: Schema, value: T, map: (point: Point) => Point): T {
  if (!schema || typeof value !== 'object' || value === null) return value;
  if (schema === point) return map(value as unknown as Point) as T;
  if (Array.isArray(value))
    return value.map((item: unknown, index) => mapPoints(child(schema, index), item, map)) as T;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapPoints(child(schema, key), item, map)]),
  ) as T;
}
