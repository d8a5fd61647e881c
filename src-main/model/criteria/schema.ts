import { z } from 'zod';
import { recordOf } from '../lists';
import { BAR_LIMITS, STEEL_GRADES, type Criterion, type Scope } from './criterion';
import { ALL_CRITERIA, CRITERIA_GROUPS, type CriteriaOverrides } from './index';

const within = ({ min, max }: { min: number; max: number }): z.ZodNumber => z.number().min(min).max(max);

const barSize = z.strictObject({
  diameter: within(BAR_LIMITS.diameter),
  grade: z.enum(STEEL_GRADES),
  mass: within(BAR_LIMITS.mass),
  use: z.boolean().default(true),
});

function valueSchema(criterion: Criterion): z.ZodType {
  switch (criterion.kind) {
    case 'number': {
      const number = within(criterion);
      return criterion.default === null ? number.nullable() : number;
    }
    case 'choice':
      // An edition is as often written 2014 as "2014".
      return z.preprocess(
        (value) => (typeof value === 'number' ? String(value) : value),
        z.enum(Object.keys(criterion.options)),
      );
    case 'flag':
      return z.boolean();
    case 'bars':
      return z.array(barSize).min(1).max(30);
  }
}

const BREADTH: Scope[] = ['project', 'floor', 'element'];

export function appliesAt(criterion: Criterion, scope: Scope): boolean {
  return BREADTH.indexOf(criterion.scope) >= BREADTH.indexOf(scope);
}

/** The overrides that a project, a floor or an element may state. */
export function criteriaSchema(scope: Scope): z.ZodDefault<z.ZodType<CriteriaOverrides, CriteriaOverrides>> {
  const groups = recordOf(CRITERIA_GROUPS, (group) => {
    const entries = ALL_CRITERIA.filter(
      (entry) => entry.group === group && appliesAt(entry.criterion, scope),
    );
    const shape = entries.map(({ key, criterion }) => [key, valueSchema(criterion).optional()] as const);
    return z.strictObject(Object.fromEntries(shape)).optional();
  });
  return (z.strictObject(groups) as z.ZodType<CriteriaOverrides, CriteriaOverrides>).default({});
}
