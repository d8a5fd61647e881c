import {
  ALL_CRITERIA,
  CRITERIA_GROUPS,
  GROUP_TITLES,
  readCriterion,
  type CriteriaOverrides,
  type CriterionEntry,
  type CriterionValue,
} from '../../model/criteria';
import { fileToDisplay, unitSymbol } from '../../model/units';
import { quoted, rewritten, UNTRIED, type Lines } from './dialect';
import { nameOf } from './names';
import { parseInl } from './read-inl';

const yesOrNo = (value: boolean): string => (value ? 'SIM' : 'NAO');
const COMMENT_COLUMN = 44;

function hint({ criterion }: CriterionEntry): string {
  if (criterion.kind === 'choice') return `: ${Object.keys(criterion.options).join(', ')}`;
  if (criterion.kind === 'bars') return ': mm, aço, kg/m, em uso';
  const unit = criterion.kind === 'number' && unitSymbol(criterion.quantity, 'tf');
  return unit ? ` (${unit})` : '';
}

function statementOf(entry: CriterionEntry, value: CriterionValue): string[] {
  const { criterion } = entry;
  const line = (spelled: string): string =>
    `${`${nameOf(entry)} ${spelled}`.padEnd(COMMENT_COLUMN)} $ ${criterion.label.pt}${hint(entry)}`;
  if (Array.isArray(value)) {
    const rows = value.map(
      ({ diameter, grade, mass, use }) => `   ${diameter} '${grade}' ${mass} ${yesOrNo(use)}`,
    );
    return [line('-'), ...rows.map((row, index) => (index < rows.length - 1 ? `${row}; -` : row))];
  }
  if (typeof value === 'boolean') return [line(yesOrNo(value))];
  if (typeof value === 'string') return [line(quoted(value))];
  const isNumber = value !== null && criterion.kind === 'number';
  return [line(isNumber ? String(fileToDisplay(value, criterion.quantity, 'tf')) : 'AUTO')];
}

/** Every criterion is listed: those that are not stated as comments, with their defaults. */
function wholeText(criteria: CriteriaOverrides): string {
  const groups = CRITERIA_GROUPS.flatMap((group) => [
    '',
    `$ ---- ${GROUP_TITLES[group].pt}`,
    ...ALL_CRITERIA.filter((entry) => entry.group === group).flatMap((entry) => {
      const value = readCriterion(criteria, entry);
      if (value !== undefined) return statementOf(entry, value);
      return statementOf(entry, entry.criterion.default).map((line) => `$ ${line.replace('   $', ' $')}`);
    }),
  ]);
  const head = [
    '$ Critérios de projeto. Tire o $ do início de uma linha para alterar o valor padrão.',
    UNTRIED,
  ];
  return [...head, ...groups, '', 'FIM', ''].join('\n');
}

/** With the `previous` text, only what differs is rewritten: comments, order and unknown criteria stay. */
export function writeInl(criteria: CriteriaOverrides, previous?: string): string {
  if (previous === undefined) return wholeText(criteria);
  const { value: before, places, end } = parseInl(previous);
  const linesIn = (values: CriteriaOverrides, entry: CriterionEntry): string[] => {
    const value = readCriterion(values, entry);
    return value === undefined ? [] : statementOf(entry, value);
  };
  const changed = ALL_CRITERIA.filter(
    (entry) => linesIn(before, entry).join() !== linesIn(criteria, entry).join(),
  );
  const changes = places
    .filter(({ entry }) => changed.includes(entry))
    .map((place): [Lines, string[]] => [place, linesIn(criteria, place.entry)]);
  const added = changed.filter((entry) => readCriterion(before, entry) === undefined);
  return rewritten(
    previous,
    changes,
    added.flatMap((entry) => linesIn(criteria, entry)),
    end,
  );
}
