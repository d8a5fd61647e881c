import {
  ALL_CRITERIA,
  CRITERIA_GROUPS,
  GROUP_TITLES,
  readCriterion,
  resolveCriteria,
  type CriteriaGroup,
  type CriteriaOverrides,
} from '../../model/criteria';
import { describeValue } from '../../model/criteria/describe';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';
import { text } from '../../model/text';
import { derivedValues } from '../../nbr6118/derived-criteria';
import type { ReportWriter } from './report-writer';

/** The criteria that `stated` sets, with the values that the program took for those left empty. */
export function writeCriteria(
  report: ReportWriter,
  stated: CriteriaOverrides,
  derived: Partial<Record<string, number>> = {},
): void {
  const { notation } = report;
  const { language } = notation;
  for (const group of CRITERIA_GROUPS) {
    report.table(
      [
        { title: GROUP_TITLES[group][language], weight: 5 },
        { title: text('Value', 'Valor')[language], weight: 4 },
        { title: 'NBR 6118', weight: 1.2, align: 'right' },
      ],
      ALL_CRITERIA.filter((entry) => entry.group === group && readCriterion(stated, entry) !== undefined).map(
        (entry) => [
          entry.criterion.label[language],
          describeValue(
            entry.criterion,
            readCriterion(stated, entry) ?? derived[`${group}.${entry.key}`],
            notation,
          ),
          entry.criterion.clause ?? '',
        ],
      ),
    );
  }
}

/** Every criterion of the project, but for the groups that no floor used. */
export function writeProjectCriteria(
  report: ReportWriter,
  project: Project,
  { floors }: DesignResult,
  isVerified: boolean,
): void {
  const isUsed: Partial<Record<CriteriaGroup, boolean>> = {
    simplified: floors.some(({ analysis }) => !analysis),
    ribs: project.floors.some(({ slabs }) => slabs.some(({ ribs }) => ribs)),
    punching: floors.some(({ punching }) => punching.length > 0),
    beams: floors.some(({ beams }) => beams.length > 0),
    nonlinear: isVerified,
  };
  const criteria = resolveCriteria(project.criteria);
  const used = CRITERIA_GROUPS.filter((group) => isUsed[group] ?? true);
  writeCriteria(
    report,
    Object.fromEntries(used.map((group) => [group, criteria[group]])),
    derivedValues(criteria),
  );
}
