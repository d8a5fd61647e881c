import type { Text } from '../text';
import type { Quantity } from '../units';

/** The narrowest thing that may override a criterion; floors may override all but `project` ones. */
export type Scope = 'project' | 'floor' | 'element';

interface Described {
  label: Text;
  help: Text;
  scope: Scope;
  clause?: string;
  /** Its name in the criteria files of TQS. */
  legacyKey?: string;
}

/** Values are in the units of the JSON files. A `null` default means that the program derives the value. */
export interface NumberCriterion<Default extends number | null = number | null> extends Described {
  kind: 'number';
  quantity: Quantity;
  min: number;
  max: number;
  default: Default;
}

export interface ChoiceCriterion<Option extends string = string> extends Described {
  kind: 'choice';
  options: Record<Option, Text>;
  default: Option;
}

export interface FlagCriterion extends Described {
  kind: 'flag';
  default: boolean;
}

export const STEEL_GRADES = ['CA-25', 'CA-50', 'CA-60'] as const;
export type SteelGrade = (typeof STEEL_GRADES)[number];

export interface BarSize {
  /** mm */
  diameter: number;
  grade: SteelGrade;
  /** kg/m */
  mass: number;
  use: boolean;
}

export const BAR_LIMITS = { diameter: { min: 4, max: 32 }, mass: { min: 0.05, max: 10 } };

export interface BarTableCriterion extends Described {
  kind: 'bars';
  default: BarSize[];
}

export type Criterion = NumberCriterion | ChoiceCriterion | FlagCriterion | BarTableCriterion;

export function number(spec: Omit<NumberCriterion<number>, 'kind'>): NumberCriterion<number> {
  return { kind: 'number', ...spec };
}

export function derived(spec: Omit<NumberCriterion, 'kind' | 'default'>): NumberCriterion {
  return { kind: 'number', default: null, ...spec };
}

export function choice<Option extends string>(
  spec: Omit<ChoiceCriterion<Option>, 'kind' | 'default'> & { default: NoInfer<Option> },
): ChoiceCriterion<Option> {
  return { kind: 'choice', ...spec };
}

export function flag(spec: Omit<FlagCriterion, 'kind'>): FlagCriterion {
  return { kind: 'flag', ...spec };
}

export function barTable(spec: Omit<BarTableCriterion, 'kind'>): BarTableCriterion {
  return { kind: 'bars', ...spec };
}
