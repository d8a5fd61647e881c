import type { CriteriaOverrides } from '../../model/criteria';
import { error, hasErrors, info, Refusal, type Diagnostic } from '../../model/diagnostic';
import { legacyKindOf, stemOf, type LegacyKind } from '../../model/file-kinds';
import { unique } from '../../model/lists';
import { parseProject } from '../../model/parse-project';
import type { Project } from '../../model/project';
import { compareNames, text } from '../../model/text';
import type { Validated } from '../../model/validation';
import { bytesOf, type InputFile } from '../text/decode-text';
import { Findings } from './findings';
import { layered, readCriteria } from './folder-criteria';
import { readDrawings } from './folder-drawings';
import { readFloors, withListings, type FoundFloor } from './folder-floors';
import { withSlabFiles } from './folder-slabs';
import { isFloorFile, withoutStaleCopies } from './stale-copies';

const UNKNOWN_LAYOUT = text(
  'The layout of this file of criteria is not known; it is only kept.',
  'O formato deste arquivo de critérios não é conhecido; ele é apenas guardado.',
);
const NOT_IN_LDF = text(
  'An LDF holds no fck for beams and slabs, and no cover: they come from the criteria. Check them.',
  'O LDF não traz o fck de vigas e lajes nem o cobrimento: eles vêm dos critérios. Confira-os.',
);
const SIMPLIFIED = text(
  'The simplified process was chosen, since a .LAJ describes slabs for it.',
  'Adotou-se o processo simplificado, pois é para ele que o .LAJ descreve as lajes.',
);

/** The folder that all the files are in, if they came as one. */
function topFolderOf(files: readonly InputFile[]): string | undefined {
  const tops = unique(files.map(({ name }) => (name.includes('/') ? name.split('/')[0] : undefined)));
  return files.length > 1 && tops.length === 1 ? tops[0] : undefined;
}

function chooseMethods(floors: FoundFloor[], criteria: CriteriaOverrides, findings: Findings): void {
  for (const found of floors) {
    const own: CriteriaOverrides = found.floor.criteria;
    if (!found.hasSlabFile || own.analysis?.method || criteria.analysis?.method) continue;
    found.floor = { ...found.floor, criteria: layered(own, { analysis: { method: 'simplified' } }) };
    findings.add(info('method-assumed', SIMPLIFIED, { floor: found.floor.name }));
  }
}

function identity(floors: FoundFloor[], folder: string): { number?: number; title: string; client?: string } {
  const building = floors.find((each) => each.building)?.building;
  const client = floors.find(({ listing }) => listing?.client)?.listing?.client;
  if (floors.length !== 1)
    return { number: building?.number, title: building?.name ?? folder.slice(0, 200), client };
  const [{ projectNumber, floor }] = floors;
  return { number: projectNumber, title: [building?.name, floor.name].filter(Boolean).join(' – '), client };
}

function nothingRead(diagnostics: Diagnostic[]): Refusal {
  const causes = diagnostics.map((each): Diagnostic =>
    each.severity === 'warning' ? { ...each, severity: 'error' } : each,
  );
  const none = error(
    'no-floors',
    text('There is nothing here to import.', 'Não há nada aqui para importar.'),
  );
  return new Refusal(...causes.slice(0, 1000), ...(hasErrors(causes) ? [] : [none]));
}

/**
 * The files of a legacy folder, or a few picked from one. A bad file is reported and does not stop the others.
 * A design has no use for the drawings, so they are read only if asked for.
 */
export function readFolder(given: readonly InputFile[], withDrawings: boolean): Validated<Project> {
  const findings = new Findings();
  const sorted = given.toSorted((a, b) => compareNames(a.name, b.name));
  const files = withoutStaleCopies(sorted, findings);
  const ofKind = (...kinds: (LegacyKind | undefined)[]): InputFile[] =>
    files.filter(({ name }) => kinds.includes(legacyKindOf(name)));

  const planned = readFloors(
    files.filter(({ name }) => isFloorFile(name)),
    findings,
  );
  const floors = withSlabFiles(withListings(planned, ofKind('lst'), findings), ofKind('laj'), findings);
  const { criteria, number: criteriaNumber } = readCriteria(ofKind('inl'), floors, findings);
  chooseMethods(floors, criteria, findings);
  if (planned.length > 0) findings.add(info('criteria-assumed', NOT_IN_LDF));

  const top = topFolderOf(given);
  const drawingFiles = ofKind('dp', 'dps', 'dwg', 'dxf', 'ldf').filter(({ name }) => !isFloorFile(name));
  const drawings = withDrawings ? readDrawings(drawingFiles, top, findings) : [];
  for (const { name } of ofKind('dat')) findings.add(info('file-kept', UNKNOWN_LAYOUT, { file: name }));
  for (const file of ofKind(undefined))
    findings.attempt(
      () => bytesOf(file),
      () => true,
    );

  const isEmpty =
    floors.length + drawings.length === 0 && !findings.all.some(({ code }) => code === 'criteria-read');
  if (isEmpty) throw nothingRead(findings.all);
  const { number, ...names } = identity(floors, top ?? stemOf(sorted[0].name));
  const project = {
    ...names,
    number: number || criteriaNumber || 1,
    criteria,
    drawings,
    floors: floors.map(({ floor }) => floor),
  };
  return { value: parseProject(project).value, diagnostics: findings.all };
}
