import {
  ALL_CRITERIA,
  readCriterion,
  resolveCriteria,
  withCriterion,
  type CriteriaOverrides,
} from '../../model/criteria';
import { info, warning } from '../../model/diagnostic';
import { folderOf, stemOf } from '../../model/file-kinds';
import { OFFICE_PROJECT } from '../../model/project';
import { text } from '../../model/text';
import { nameOf } from '../inl/names';
import { readInl } from '../inl/read-inl';
import type { InputFile } from '../text/decode-text';
import { isOtherLayout, type Findings } from './findings';
import type { FoundFloor } from './folder-floors';

interface FoundCriteria {
  file: string;
  number?: number;
  values: CriteriaOverrides;
}

/** Each layer's criteria replace those of the layers before it. */
export function layered(...layers: CriteriaOverrides[]): CriteriaOverrides {
  return ALL_CRITERIA.reduce<CriteriaOverrides>((merged, entry) => {
    const value = layers.map((layer) => readCriterion(layer, entry)).findLast((each) => each !== undefined);
    return value === undefined ? merged : withCriterion(merged, entry, value);
  }, {});
}

function noteRead({ file, values }: FoundCriteria, findings: Findings, floor?: string): void {
  const count = ALL_CRITERIA.filter((entry) => readCriterion(values, entry) !== undefined).length;
  const message = floor
    ? text(`Criteria of this floor: ${count}.`, `Critérios deste pavimento: ${count}.`)
    : text(`Criteria of the project: ${count}.`, `Critérios do projeto: ${count}.`);
  findings.add(info('criteria-read', message, { file, ...(floor && { floor }) }));
}

function applyToFloor(
  found: FoundFloor,
  criteria: FoundCriteria,
  ofProject: CriteriaOverrides,
  findings: Findings,
): void {
  const resolved = resolveCriteria(ofProject);
  const lost: string[] = [];
  let own = found.floor.criteria as CriteriaOverrides;
  for (const entry of ALL_CRITERIA) {
    const value = readCriterion(criteria.values, entry);
    if (value === undefined) continue;
    if (entry.criterion.scope !== 'project') own = withCriterion(own, entry, value);
    else if (JSON.stringify(value) !== JSON.stringify(readCriterion(resolved, entry)))
      lost.push(nameOf(entry));
  }
  found.floor = { ...found.floor, criteria: own };
  noteRead(criteria, findings, found.floor.name);
  if (lost.length === 0) return;
  const message = text(
    `These hold for a whole project, so this floor's values were not applied: ${lost.join(', ')}.`,
    `Estes valem para o projeto inteiro, e os valores deste pavimento não foram aplicados: ${lost.join(', ')}.`,
  );
  findings.add(warning('criteria-not-applied', message, { file: criteria.file, floor: found.floor.name }));
}

const WHOSE = text(
  'Its number is neither the building’s nor a floor’s, or another file has it too, so it was not applied.',
  'Seu número não é o do edifício nem o de um pavimento, ou outro arquivo também o tem; não foi aplicado.',
);

/** `PRJ-0000.INL` lies under the building's own file; that of one floor among several goes to the floor. */
export function readCriteria(
  files: InputFile[],
  floors: FoundFloor[],
  findings: Findings,
): { criteria: CriteriaOverrides; number?: number } {
  const read = files.flatMap((file): FoundCriteria[] => {
    const { value, diagnostics = [] } = findings.attempt(() => readInl(file), isOtherLayout) ?? {};
    findings.add(diagnostics);
    const digits = /^PRJ-?(\d{1,4})$/i.exec(stemOf(file.name))?.[1];
    return value ? [{ file: file.name, number: digits ? Number(digits) : undefined, values: value }] : [];
  });
  const isOfBuilding = ({ number }: FoundCriteria): boolean =>
    floors.some(({ building }) => building && building.number === number);
  const ownerOf = (each: FoundCriteria): FoundFloor | undefined => {
    const beside = floors.filter(({ file }) => folderOf(file) === folderOf(each.file));
    const numbered = each.number
      ? [...beside, ...floors].find(({ projectNumber }) => projectNumber === each.number)
      : undefined;
    if (isOfBuilding(each) && !(numbered && beside.includes(numbered))) return undefined;
    return (
      numbered ??
      (beside.length === 1 && folderOf(each.file).includes('/') && each.number !== OFFICE_PROJECT
        ? beside[0]
        : undefined)
    );
  };
  const owners = new Map(read.map((each) => [each, ownerOf(each)]));
  const general = read.filter((each) => !owners.get(each));
  const others = general.filter(({ number }) => number !== OFFICE_PROJECT);
  const ofProject = [
    general.find(({ number }) => number === OFFICE_PROJECT),
    others.find(isOfBuilding) ?? (others.length === 1 ? others[0] : undefined),
    ...(floors.length === 1 ? read.filter((each) => owners.get(each)) : []),
  ].flatMap((each) => each ?? []);
  const criteria = layered(...ofProject.map(({ values }) => values));
  for (const [each, owner] of owners) {
    if (ofProject.includes(each)) noteRead(each, findings);
    else if (owner) applyToFloor(owner, each, criteria, findings);
    else findings.add(warning('criteria-not-applied', WHOSE, { file: each.file }));
  }
  return { criteria, number: ofProject.at(-1)?.number };
}
