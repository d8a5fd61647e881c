import { formworkPlan } from '../../drawing/plans/formwork-plan';
import { spellDate, STUDY_STAMP, type Issue } from '../../drawing/sheets/title-block';
import {
  ALL_CRITERIA,
  CRITERIA,
  readCriterion,
  resolveCriteria,
  type CriteriaOverrides,
} from '../../model/criteria';
import { describeValue } from '../../model/criteria/describe';
import { describePlace, type Diagnostic } from '../../model/diagnostic';
import { sizeOf } from '../../model/geometry/vector';
import { floorPlan } from '../../model/plan/floor-plan';
import { projectCode, type Floor, type Project } from '../../model/project';
import { isFailure, type DesignResult, type FloorResult } from '../../model/results';
import { steelMass } from '../../model/steel-schedule';
import { STATUS_NAMES } from '../../model/terms';
import { text, type Text } from '../../model/text';
import { formatQuantity, formatValue, unitSymbol, type Notation, type Quantity } from '../../model/units';
import { COLOURS, ReportWriter, type ReportColumn } from './report-writer';

export const REPORT_TITLE = text('Calculation report', 'Memória de cálculo');

const SCOPE = text(
  'Each slab is a thin rectangular plate on rigid supports, solved by the Ritz method with ν = 0.2. Its reactions, by the lines of 14.7.6.1, load an elastic grillage of the beams, which gives the column reactions. Only slabs are designed; wind and the columns’ own weight are not included. Numbers at the right are clauses of NBR 6118.',
  'Cada laje é uma placa delgada retangular sobre apoios rígidos, resolvida pelo método de Ritz com ν = 0,2. Suas reações, pelas charneiras de 14.7.6.1, carregam uma grelha elástica das vigas, que dá as reações nos pilares. Só as lajes são dimensionadas; o vento e o peso próprio dos pilares não estão incluídos. Os números à direita são itens da NBR 6118.',
);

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

/** The criteria that `stated` sets. */
function writeCriteria(report: ReportWriter, stated: CriteriaOverrides): void {
  const { notation } = report;
  const { language } = notation;
  report.table(
    [
      { title: text('Criterion', 'Critério')[language], weight: 5 },
      { title: text('Value', 'Valor')[language], weight: 4 },
      { title: 'NBR 6118', weight: 1.2, align: 'right' },
    ],
    ALL_CRITERIA.filter((entry) => readCriterion(stated, entry) !== undefined).map((entry) => [
      entry.criterion.label[language],
      describeValue(entry.criterion, readCriterion(stated, entry), notation),
      entry.criterion.clause ?? '',
    ]),
  );
}

function writeTables(report: ReportWriter, result: FloorResult): void {
  const { notation } = report;
  const { language, units } = notation;
  const column = (name: string, quantity: Quantity): ReportColumn => ({
    title: `${name}\n${unitSymbol(quantity, units)}`,
    weight: 1.1,
    align: 'right',
  });
  const value = (amount: number | null | undefined, quantity: Quantity): string =>
    typeof amount === 'number' ? formatValue(amount, quantity, notation) : '–';
  const words = (title: Text, weight: number): ReportColumn => ({ title: title[language], weight });

  report.heading(
    text(
      'Slabs: characteristic moments, bottom steel and deflection',
      'Lajes: momentos característicos, armadura inferior e flecha',
    )[language],
    3,
  );
  report.table(
    [
      words(text('Slab', 'Laje'), 0.9),
      column('h', 'length'),
      ...['mx', 'my', 'Xx', 'Xy'].map((name) => column(name, 'moment')),
      ...['Asx', 'Asy'].map((name) => column(name, 'steelPerMetre')),
      ...[text('Total', 'Flecha'), text('Limit', 'Limite')].map((name) =>
        column(name[language], 'deflection'),
      ),
      words(text('Status', 'Situação'), 2.6),
    ],
    result.slabs.map(({ id, h, design, status }) => [
      id,
      value(h, 'length'),
      ...[design?.mx, design?.my, design?.mxNeg, design?.myNeg].map((moment) => value(moment, 'moment')),
      ...[design?.asx, design?.asy].map((area) => value(area, 'steelPerMetre')),
      ...[design?.deflection.longTerm, design?.deflection.limit].map((length) => value(length, 'deflection')),
      STATUS_NAMES[status][language],
    ]),
    (row) => isFailure(result.slabs[row].status),
  );
  report.heading(text('Characteristic reactions', 'Reações características')[language], 3);
  report.table(
    [words(text('Support', 'Apoio'), 2), ...['g', 'q', 'g + q'].map((name) => column(name, 'force'))],
    [...result.columns, ...result.walls].map(({ id, g, q }) => [
      id,
      ...[g, q, g + q].map((force) => value(force, 'force')),
    ]),
  );
}

/** About this many millimetres of the page are left for a plan once its axes are drawn. */
const FIGURE_SIZE = 150;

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
  const mass = formatQuantity(steelMass(result.bars), 'mass', notation);
  report.paragraph(
    text(
      `Method: ${method}. Total load ${load}; sum of reactions ${reaction}. Steel in slabs: ${mass}.`,
      `Processo: ${method}. Carga total de ${load}; soma das reações de ${reaction}. Aço nas lajes: ${mass}.`,
    )[language],
  );
  const scale = Math.max(50, (Math.max(...sizeOf(plan.box)) * 1000) / FIGURE_SIZE);
  const { entities } = formworkPlan(plan, { scale, notation, result });
  report.figure(
    entities.filter(({ level }) => !['reactions', 'dimensions', 'axes'].includes(level)),
    400,
  );
  writeCriteria(report, floor.criteria);
  for (const chapter of result.working) report.chapter(chapter);
  writeTables(report, result);

  result.slabs.forEach(({ id, status, working }, index) => {
    const { title, criteria } = floor.slabs[index];
    report.heading(`${[id, title].filter(Boolean).join(' ')} – ${STATUS_NAMES[status][language]}`, 2);
    writeProblems(
      report,
      diagnostics.filter(({ element }) => element === id),
    );
    writeCriteria(report, criteria);
    for (const chapter of working) report.chapter(chapter);
  });
}

export function writeReport(
  project: Project,
  design: DesignResult,
  issue: Issue,
  notation: Notation,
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
  report.paragraph(SCOPE[language]);
  if (design.diagnostics.some(({ severity }) => severity !== 'info')) {
    report.heading(text('Errors and warnings', 'Erros e avisos')[language], 2);
    writeProblems(report, design.diagnostics);
  }
  report.heading(text('Criteria', 'Critérios')[language], 2);
  writeCriteria(report, resolveCriteria(project.criteria));
  project.floors.forEach((floor, index) => {
    writeFloor(
      report,
      floor,
      design.floors[index],
      design.diagnostics.filter((item) => item.floor === floor.name),
    );
  });
  return report.finish(`${REPORT_TITLE[language]} – ${name}`, issue.checked ? '' : STUDY_STAMP[language]);
}
