import type { Criteria } from '../model/criteria';
import { MPA } from '../model/units';
import { coversOf } from './durability';
import { concreteOf } from './materials';

/** What the program takes for criteria that are left empty, by `group.key`, in the units of the file. */
export function derivedValues(criteria: Criteria): Partial<Record<string, number>> {
  const { Ecs, fctm } = concreteOf(criteria);
  const covers = Object.entries(coversOf(criteria.durability)).map(
    ([key, value]) => [`durability.${key}`, value as number] as const,
  );
  return { 'concrete.Ecs': Ecs / MPA, 'concrete.fctm': fctm / MPA, ...Object.fromEntries(covers) };
}
