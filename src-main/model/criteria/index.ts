import { recordOf } from '../lists';
import { text, type Text } from '../text';
import { analysis, loads } from './analysis';
import type { Criterion } from './criterion';
import { concrete, durability, standard, steel } from './materials';
import { slabs } from './slabs';
import { beams } from './beams';
import { punching } from './punching';
import { ribs } from './ribs';
import { simplified } from './simplified';
import { nonlinear } from './nonlinear';

/** The one schema of criteria: it drives validation, the editor and the reference page. */
export const CRITERIA = {
  standard,
  concrete,
  durability,
  steel,
  loads,
  analysis,
  simplified,
  slabs,
  ribs,
  punching,
  beams,
  nonlinear,
};

type Schema = typeof CRITERIA;
export type CriteriaGroup = keyof Schema;

export const GROUP_TITLES: Record<CriteriaGroup, Text> = {
  standard: text('Standard', 'Norma'),
  concrete: text('Concrete', 'Concreto'),
  durability: text('Durability and covers', 'Durabilidade e cobrimentos'),
  steel: text('Steel', 'Aço'),
  loads: text('Loads and combinations', 'Ações e combinações'),
  analysis: text('Analysis', 'Análise'),
  simplified: text('Simplified process', 'Processo simplificado'),
  ribs: text('Ribbed slabs', 'Lajes nervuradas'),
  punching: text('Punching', 'Punção'),
  nonlinear: text('Nonlinear check', 'Verificação não linear'),
  beams: text('Beams', 'Vigas'),
  slabs: text('Detailing of slabs', 'Detalhamento de lajes'),
};

export const CRITERIA_GROUPS = Object.keys(CRITERIA) as CriteriaGroup[];

export type Criteria = {
  [Group in CriteriaGroup]: {
    [Key in keyof Schema[Group]]: Schema[Group][Key] extends { default: infer Value } ? Value : never;
  };
};

/** What a project, a floor or an element states; the rest is inherited. */
export type CriteriaOverrides = { [Group in CriteriaGroup]?: Partial<Criteria[Group]> };
export type CriterionValue = Criterion['default'];
export type Method = Criteria['analysis']['method'];
export const METHODS = Object.keys(analysis.method.options) as Method[];

export interface CriterionEntry {
  group: CriteriaGroup;
  key: string;
  criterion: Criterion;
}

export const ALL_CRITERIA: CriterionEntry[] = CRITERIA_GROUPS.flatMap((group) =>
  Object.entries<Criterion>(CRITERIA[group]).map(([key, criterion]) => ({ group, key, criterion })),
);

const DEFAULTS = recordOf(CRITERIA_GROUPS, (group) =>
  Object.fromEntries(Object.entries<Criterion>(CRITERIA[group]).map(([key, item]) => [key, item.default])),
);

/** Later layers win: project, then floor, then element. */
export function resolveCriteria(...layers: CriteriaOverrides[]): Criteria {
  return recordOf(CRITERIA_GROUPS, (group) =>
    layers.reduce((values, layer) => ({ ...values, ...layer[group] }), DEFAULTS[group]),
  ) as Criteria;
}

type Untyped = Partial<Record<CriteriaGroup, Record<string, CriterionValue | undefined>>>;

export function readCriterion(
  criteria: CriteriaOverrides,
  { group, key }: CriterionEntry,
): CriterionValue | undefined {
  return (criteria as Untyped)[group]?.[key];
}

/** A copy with one criterion set, or inherited again if `value` is undefined. */
export function withCriterion(
  criteria: CriteriaOverrides,
  { group, key }: Pick<CriterionEntry, 'group' | 'key'>,
  value: CriterionValue | undefined,
): CriteriaOverrides {
  const values = Object.entries({ ...criteria[group], [key]: value }).filter(
    ([, item]) => item !== undefined,
  );
  const groups = { ...criteria, [group]: Object.fromEntries(values) };
  return Object.fromEntries(Object.entries(groups).filter(([, items]) => Object.keys(items).length > 0));
}
