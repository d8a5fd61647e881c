import { sizesLabel } from '../../drawing/beams/beam-labels';
import { keyPlan } from '../../drawing/plans/formwork-plan';
import { spellDate, STUDY_STAMP, type Issue } from '../../drawing/sheets/title-block';
import { CRITERIA, type CriteriaOverrides } from '../../model/criteria';
import { describePlace, type Diagnostic } from '../../model/diagnostic';
import { floorSteelMass } from '../../model/floor-schedule';
import { sizeOf } from '../../model/geometry/vector';
import { floorPlan } from '../../model/plan/floor-plan';
import { projectCode, type Floor, type Project } from '../../model/project';
import type { DesignResult, FloorResult, SlabStatus } from '../../model/results';
import { STATUS_NAMES } from '../../model/terms';
import { text } from '../../model/text';
import { formatQuantity, type Notation } from '../../model/units';
import type { VerifyResult } from '../../model/verify-results';
import { failedChecks, type Chapter } from '../../model/working';
import { governingChapter, withoutZeros } from './abridged-working';
import { METHOD_SCOPES, REPORT_SCOPE } from './method-scope';
import { writeCriteria, writeProjectCriteria } from './report-criteria';
import { writeFloorTables } from './report-tables';
import { COLOURS, ReportWriter } from './report-writer';
import { writeVerification } from './verification-chapter';

export const REPORT_TITLE = text('Calculation report', 'Memória de cálculo');

function writeProblems(report: ReportWriter, diagnostics: Diagnostic[]): void {
  const { language } = report.notation;
  for (const item of diagnostics.filter(({ severity }) => severity !== 'info')) {
    const kind = item.severity === 'error' ? text('Error', 'Erro') : text('Warning', 'Aviso');
    report.paragraph(
      `${kind[language]} – ${describePlace(item)}: ${item.message[language]}`,
      item.severity === 'error' ? COLOURS.fail : COLOURS.ink,
    );
  }
}

/** The millimetres of the page that a plan may take, across and down. */
const FIGURE_SIZE = [160, 130];

function writeFloor(
  report: ReportWriter,
  floor: Floor,
  result: FloorResult,
  diagnostics: Diagnostic[],
): void {
  const { notation } = report;
  const { language } = notation;
  const plan = floorPlan(floor);
  report.newPage();
  report.heading(floor.name, 1);
  const [load, reaction] = [result.totalLoad, result.totalReaction].map((force) =>
    formatQuantity(force, 'force', notation),
  );
  const method = CRITERIA.analysis.method.options[result.method][language];
  const scope = METHOD_SCOPES[result.method][language];
  const mass = formatQuantity(floorSteelMass(result), 'mass', notation);
  report.paragraph(
    text(
      `Method: ${method}. ${scope} Total load ${load}; sum of reactions ${reaction}. Steel: ${mass}.`,
      `Processo: ${method}. ${scope} Carga total de ${load}; soma das reações de ${reaction}. Aço: ${mass}.`,
    )[language],
  );
  const scale = Math.max(50, ...sizeOf(plan.box).map((length, axis) => (length * 1000) / FIGURE_SIZE[axis]));
  report.figure(keyPlan(plan, { scale, notation, result }), 400);
  writeCriteria(report, floor.criteria);
  for (const chapter of result.working) report.chapter(chapter);
  writeFloorTables(report, result);

  // A chapter that an earlier element had word for word is only referred to.
  const written = new Map<string, string>();
  const writeElement = (
    id: string,
    name: string,
    status: SlabStatus,
    criteria: CriteriaOverrides,
    chapters: Chapter[],
  ): void => {
    report.heading(`${name} – ${STATUS_NAMES[status][language]}`, 2);
    writeProblems(
      report,
      diagnostics.filter(({ element }) => element === id),
    );
    writeCriteria(report, criteria);
    const repeated: string[] = [];
    for (const chapter of withoutZeros(chapters)) {
      const key = JSON.stringify(chapter);
      const first = written.get(key);
      if (first && failedChecks([chapter]).length === 0)
        repeated.push(`${chapter.title[language]} (${first})`);
      else report.chapter(chapter);
      written.set(key, first ?? id);
    }
    if (repeated.length > 0)
      report.paragraph(
        `${text('As before', 'Como já apresentado')[language]}: ${repeated.join('; ')}.`,
        COLOURS.faint,
      );
  };
  result.slabs.forEach(({ id, status, working }, index) => {
    const { title, criteria } = floor.slabs[index];
    writeElement(id, [id, title].filter(Boolean).join(' '), status, criteria, working);
  });
  for (const { id, status, working } of result.punching)
    writeElement(id, `${text('Punching at', 'Punção em')[language]} ${id}`, status, {}, working);
  result.beams.forEach(({ id, status, working, design }, index) => {
    const name = design ? `${id} ${sizesLabel(design.layout)}` : id;
    writeElement(id, name, status, floor.beams[index].criteria, [governingChapter(working)]);
  });
}

export function writeReport(
  project: Project,
  design: DesignResult,
  issue: Issue,
  notation: Notation,
  verification?: VerifyResult,
): Promise<Uint8Array> {
  const { language } = notation;
  const name = `${projectCode(project.number)} ${project.title}`;
  const report = new ReportWriter(`${REPORT_TITLE[language]} – ${name}`, notation);
  report.heading(REPORT_TITLE[language], 1);
  report.paragraph(name, COLOURS.ink, true);
  report.paragraph(
    [project.client, project.engineer, issue.revision, spellDate(issue.date, language)]
      .filter(Boolean)
      .join(' · '),
  );
  report.paragraph(REPORT_SCOPE[language]);
  if (design.diagnostics.some(({ severity }) => severity !== 'info')) {
    report.heading(text('Errors and warnings', 'Erros e avisos')[language], 2);
    writeProblems(report, design.diagnostics);
  }
  report.heading(text('Criteria', 'Critérios')[language], 2);
  writeProjectCriteria(report, project, design, verification !== undefined);
  project.floors.forEach((floor, index) => {
    writeFloor(
      report,
      floor,
      design.floors[index],
      design.diagnostics.filter((item) => item.floor === floor.name),
    );
    const verified = verification?.floors.find((each) => each.name === floor.name);
    const problems = verification?.diagnostics.filter((item) => item.floor === floor.name) ?? [];
    if (verified)
      writeVerification(report, floorPlan(floor), verified, () => writeProblems(report, problems));
  });
  return report.finish(`${REPORT_TITLE[language]} – ${name}`, issue.checked ? '' : STUDY_STAMP[language]);
}
