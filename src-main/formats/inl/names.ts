import { ALL_CRITERIA, type CriterionEntry, type CriterionValue } from '../../model/criteria';
import { text, type Text } from '../../model/text';

const ownName = ({ group, key }: CriterionEntry): string => `${group}_${key}`.toUpperCase();

/** Each criterion answers to `GROUP_KEY`, and to its name in TQS if it has one. */
export const CRITERIA_BY_NAME = new Map(
  ALL_CRITERIA.flatMap((entry) =>
    [ownName(entry), entry.criterion.legacyKey ?? []].flat().map((name) => [name, entry] as const),
  ),
);

export function nameOf(entry: CriterionEntry): string {
  const { legacyKey } = entry.criterion;
  return legacyKey && CRITERIA_BY_NAME.get(legacyKey) === entry ? legacyKey : ownName(entry);
}

/** The only numbers that the manual of TQS explains. Any other is refused, not guessed at. */
export const KNOWN_CODES: Partial<Record<string, Record<number, CriterionValue>>> = {
  KL9: { 1: 'modified', 2: 'modified' },
  KL11: { 0: false, 1: true },
  KL17: { 0: 'nb1', 1: 'nbr7197' },
  KL33: { 0: false, 1: true },
  K40: { 0: false, 1: true },
  K50: { 0: 'steel', 1: 'strength' },
};

/** Criteria of TQS whose rule is not known, with what to set instead. */
export const NOT_APPLIED: Partial<Record<string, Text>> = {
  KL10: text('Give μ itself in SIMPLIFIED_MOMENTRATIO.', 'Informe o próprio μ em SIMPLIFIED_MOMENTRATIO.'),
  VEC: text('Give the modulus itself in CONCRETE_ECS.', 'Informe o próprio módulo em CONCRETE_ECS.'),
  DSMPOS: text(
    'Half of each fall in a hogging moment is added to the span.',
    'Metade de cada redução de momento negativo é somada ao vão.',
  ),
  KL13: text('Slabs are named as on the plan.', 'As lajes são identificadas como na planta.'),
};
