import { maxBy } from '../../model/lists';
import { compose, text } from '../../model/text';
import { isCheck, type Chapter } from '../../model/working';

type Entry = Chapter['entries'][number];

const saysNothing = (entry: Entry): boolean =>
  isCheck(entry) ? entry.passed && entry.demand.value === 0 : entry.value === 0 && !entry.note;

/** Without what follows from a moment of zero, and the like. */
export function withoutZeros(chapters: readonly Chapter[]): Chapter[] {
  return chapters
    .map(({ title, entries }) => ({ title, entries: entries.filter((entry) => !saysNothing(entry)) }))
    .filter(({ entries }) => entries.length > 0);
}

/** The steps of a beam that lead to its steel or to its deflection. */
const MAIN_STEPS = ['A_{s,calc}', 'A′_{s}', 'A_{sw}/s', 'T_{Rd2}', 'A_{s,sus}', 'z', 'I_{eq}/I_{c}', 'a_{∞}'];

/** Of each kind of step and check in a beam, the one that governs, named after its span; and every check that fails. */
export function governingChapter(chapters: readonly Chapter[]): Chapter {
  const all = chapters.flatMap(({ title, entries }) =>
    entries
      .filter((entry) => !saysNothing(entry) && (isCheck(entry) || MAIN_STEPS.includes(entry.symbol)))
      .map((entry) => ({ title, entry })),
  );
  const kindOf = ({ entry }: (typeof all)[number]): string =>
    isCheck(entry) ? `${entry.code} ${entry.limit.symbol}` : entry.symbol;
  const weightOf = ({ entry }: (typeof all)[number]): number =>
    isCheck(entry)
      ? entry.demand.value / entry.limit.value
      : entry.symbol === 'I_{eq}/I_{c}'
        ? -entry.value
        : entry.value;
  const governing = new Set([...Map.groupBy(all, kindOf).values()].map((alike) => maxBy(alike, weightOf)));
  const entries = all
    .filter((each) => governing.has(each) || (isCheck(each.entry) && !each.entry.passed))
    .map(({ title, entry }) => ({
      ...entry,
      label: compose((language) =>
        [/^\D+\d+(?= \(|:)/.exec(title[language])?.[0], entry.label[language]].filter(Boolean).join(' – '),
      ),
    }));
  return { title: text('What governs', 'Verificações determinantes'), entries };
}
