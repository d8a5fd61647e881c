import type { Criteria } from '@main/model/criteria';
import { MPA } from '@main/model/units';
import { coversOf } from '@main/nbr6118/durability';
import { concreteOf } from '@main/nbr6118/materials';

/** What the program takes for criteria that are left empty, by `group.key`, in the units of the file. */
export function derivedValues(criteria: Criteria): Partial<Record<string, number>> {
  const { Ecs, fctm } = concreteOf(criteria);
  const covers = Object.entries(coversOf(criteria.durability)).map(
    ([key, value]) => [`durability.${key}`, value as number] as const,
  );
  return { 'concrete.Ecs': Ecs / MPA, 'concrete.fctm': fctm / MPA, ...Object.fromEntries(covers) };
}
