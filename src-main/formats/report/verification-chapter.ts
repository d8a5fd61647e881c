import { line, type Entity } from '../../drawing/entities';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { FACES } from '../../model/results';
import { text } from '../../model/text';
import { crackMarks, lastingFrame } from '../../model/verify-maps';
import { VERIFY_STATUS_NAMES, type Collapse, type FloorVerification } from '../../model/verify-results';
import {
  BENDING_ONLY,
  deflectionTable,
  describeCollapse,
  describeStrain,
  otherChecksTable,
  TABLE_NOTE,
} from '../../model/verify-words';
import { COLOURS, type ReportWriter } from './report-writer';

const SCOPE = text(
  'The slabs are layered plates with membrane action, and the beams eccentric sections of fibres, with the bars of the sheets. Service runs use mean strengths and keep their cracks from stage to stage. The check changes no bar.',
  'As lajes são placas em camadas com efeito de membrana, e as vigas, seções excêntricas de fibras, com as barras das pranchas. As análises em serviço usam resistências médias e guardam as fissuras de uma etapa para a outra. A verificação não altera nenhuma barra.',
);
const CRACK_TITLES = {
  bottom: text('Cracks in the bottom face, in the long term', 'Fissuras na face inferior, a longo prazo'),
  top: text('Cracks in the top face, in the long term', 'Fissuras na face superior, a longo prazo'),
};
const STATUS_LETTERS = 14;
const FIGURE_HEIGHT = 250;

function writeCracks(report: ReportWriter, plan: FloorPlan, { meshes, runs }: FloorVerification): void {
  const { language } = report.notation;
  const rings = [...plan.slabs.flatMap(({ region }) => region), ...plan.bearing.map(({ ring }) => ring)];
  const outline = rings.map((points): Entity => ({ kind: 'path', level: 'base', points, closed: true }));
  report.newPage();
  for (const face of FACES) {
    const marks = crackMarks(meshes, runs.time[lastingFrame(runs.time)], face, plan.box);
    const strokes = marks.map(({ from, to }) => line('warnings', from, to));
    report.heading(CRACK_TITLES[face][language], 3);
    if (strokes.length === 0) report.paragraph(text('None.', 'Nenhuma.')[language]);
    else report.figure([...outline, ...strokes], FIGURE_HEIGHT);
  }
}

function writeCollapse(report: ReportWriter, collapse: Collapse): void {
  const { language } = report.notation;
  const [verdict, ...rest] = describeCollapse(collapse).map((sentence) => sentence[language]);
  report.heading(text('Run to collapse', 'Análise até a ruína')[language], 3);
  report.paragraph(verdict, (collapse.factor ?? 0) < collapse.required ? COLOURS.fail : COLOURS.ink, true);
  if (collapse.factor !== null) report.paragraph([...rest, describeStrain(collapse)[language]].join(' '));
  report.paragraph(BENDING_ONLY[language]);
  const { header, rows } = otherChecksTable(collapse, language);
  if (rows.length === 0) return;
  report.table(
    [
      { title: header[0], weight: 6 },
      { title: header[1], weight: 1, align: 'right' },
    ],
    rows,
    (row) => !collapse.otherChecks[row].check.passed,
  );
}

/** The nonlinear check of one floor. */
export function writeVerification(
  report: ReportWriter,
  plan: FloorPlan,
  floor: FloorVerification,
  writeProblems: () => void,
): void {
  const { language } = report.notation;
  report.newPage();
  report.heading(`${floor.name} – ${text('Nonlinear check', 'Verificação não linear')[language]}`, 1);
  report.paragraph(SCOPE[language]);
  writeProblems();
  const { header, units, rows } = deflectionTable(floor.slabs, report.notation);
  report.table(
    header.map((title, column) => ({
      title: `${title}\n${units[column]}`,
      weight: title ? title.length + 4 : STATUS_LETTERS,
      align: units[column] ? 'right' : 'left',
    })),
    rows,
    (row) => floor.slabs[row].status !== 'passed',
  );
  report.paragraph(TABLE_NOTE[language], COLOURS.faint);
  if (floor.collapse) writeCollapse(report, floor.collapse);
  for (const chapter of floor.working) report.chapter(chapter);
  if (floor.slabs.some(({ deflection }) => deflection)) writeCracks(report, plan, floor);
  for (const { id, status, working } of floor.slabs) {
    report.heading(`${id} – ${VERIFY_STATUS_NAMES[status][language]}`, 2);
    for (const chapter of working) report.chapter(chapter);
  }
}
