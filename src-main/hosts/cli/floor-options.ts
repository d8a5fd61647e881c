import { InvalidArgumentError } from 'commander';
import {
  ALL_CRITERIA,
  CRITERIA,
  readCriterion,
  withCriterion,
  type CriteriaOverrides,
} from '../../model/criteria';
import { error, Refusal } from '../../model/diagnostic';
import type { Project } from '../../model/project';
import { text } from '../../model/text';
import { parseDecimal } from '../../model/units';

// What the commands that analyse floors share.

export const numberWithin =
  (what: string, { min, max }: { min: number; max: number }) =>
  (typed: string): number => {
    const value = parseDecimal(typed);
    if (value === undefined || value < min || value > max) {
      throw new InvalidArgumentError(`It must be ${what}, from ${min} to ${max}.`);
    }
    return value;
  };

export const parseMesh = numberWithin('a size in metres', CRITERIA.analysis.meshSize);

/** An option wins over the project's criterion and over every floor's. */
export function withOptions(project: Project, options: CriteriaOverrides): Project {
  return ALL_CRITERIA.filter((entry) => readCriterion(options, entry) !== undefined).reduce(
    (changed, entry) => ({
      ...changed,
      criteria: withCriterion(changed.criteria, entry, readCriterion(options, entry)),
      floors: changed.floors.map((floor) => ({
        ...floor,
        criteria: withCriterion(floor.criteria, entry, undefined),
      })),
    }),
    project,
  );
}

export function withFloors(project: Project, file: string): Project {
  if (project.floors.length > 0) return project;
  const message = text('The project has no floors.', 'O projeto não tem pavimentos.');
  throw new Refusal(error('no-floors', message, { file, field: 'floors' }));
}

export const showProgress = (fraction: number): void => {
  if (process.stderr.isTTY) process.stderr.write(`${Math.round(100 * fraction)} %\r`);
};
