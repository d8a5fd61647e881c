import { linkRows } from '../../model/floor-schedule';
import { subtract } from '../../model/geometry/vector';
import { present, sum } from '../../model/lists';
import { floorPlan } from '../../model/plan/floor-plan';
import { POSITION_NAMES, type PunchingLinks, type PunchingResult } from '../../model/punching-results';
import { linkCount } from '../../model/punching-schedule';
import type { Paper } from '../../model/schema/sheet-setup';
import { STATUS_NAMES } from '../../model/terms';
import { text } from '../../model/text';
import { CM, formatFixed, formatValue, unitSymbol } from '../../model/units';
import { generalNotes, type FloorOnSheet } from '../sheets/floor-notes';
import { tablePanels, type Panel } from '../sheets/panels';
import { panelSheets, type SheetContent } from '../sheets/sheet';
import { steelTables } from '../sheets/steel-tables';
import { linkDetail } from './link-detail';

const NOTES = {
  studs: text(
    'Studs are vertical, with a head of at least 3 diameters at each end, and the heads lie outside the top and bottom bars. The table counts their shanks alone.',
    'Os conectores são verticais, com cabeça de no mínimo 3 diâmetros em cada ponta, ancorada além das barras superiores e inferiores. A tabela conta só as hastes.',
  ),
  stirrups: text(
    'Each stirrup is one vertical leg whose 135° hooks touch and enclose a top and a bottom bar. Add a bar where none passes.',
    'Cada estribo é um ramo vertical cujos ganchos a 135° envolvem e tocam uma barra superior e uma inferior. Acrescente uma barra onde não passar nenhuma.',
  ),
};
const CONTOUR_NOTE = text(
  'Dashed lines are the parts of the critical contours that count. Plans face the same way as the formwork plan.',
  'As linhas tracejadas são os trechos considerados dos contornos críticos. As plantas têm a orientação da planta de fôrmas.',
);

/** Joints with the same key share one detail. */
function detailKey({ at, status, links, contours }: PunchingResult): string {
  const offsets = (points: PunchingLinks['lines']): string[] =>
    points
      .flat()
      .map((point) =>
        subtract(point, at)
          .map((length) => Math.round(length / CM + 0.013))
          .join(),
      )
      .sort();
  const sets = links.map(({ lines, ...rest }) => [rest, offsets(lines)]);
  const ends = contours.map(({ paths }) => offsets(paths.map((path) => [path[0], present(path.at(-1))])));
  return JSON.stringify([status === 'failed', sets, ends]);
}

function jointTable({ result, notation }: FloorOnSheet): Panel[] {
  const { language, units } = notation;
  return tablePanels(
    text('Punching', 'Punção')[language],
    [
      { title: text('Support', 'Apoio')[language], weight: 1.6, align: 'left' },
      { title: text('Position', 'Posição')[language], weight: 2.8, align: 'left' },
      { title: `FSd (${unitSymbol('force', units)})`, weight: 1.8, align: 'right' },
      { title: 'd (cm)', weight: 1.4, align: 'right' },
      { title: 'Sd/Rd', weight: 1.4, align: 'right' },
      { title: text('Links', 'Peças')[language], weight: 1.4, align: 'right' },
      { title: text('Status', 'Situação')[language], weight: 3.8, align: 'left' },
    ],
    result.punching.map(({ id, position, force, d, ratio, links, status }) => [
      id,
      POSITION_NAMES[position][language],
      formatValue(force, 'force', notation),
      formatValue(d, 'length', notation),
      ratio === undefined ? '–' : formatFixed(ratio, 2, language),
      String(sum(links, linkCount) || '–'),
      STATUS_NAMES[status][language],
    ]),
  );
}

/** The details of studs and stirrups; no sheet where no support has any. */
export function punchingSheets(content: FloorOnSheet, paper: Paper): SheetContent[] {
  const { floor, result, notation } = content;
  const { language } = notation;
  const linked = result.punching.filter(({ links }) => links.length > 0);
  if (linked.length === 0) return [];
  const plan = floorPlan(floor);
  const rows = linkRows(result);
  const positionOf = (links: PunchingLinks): number =>
    present(rows.find(({ members }) => members.includes(links))).position;
  const kinds = new Set(rows.map(({ members }) => members[0].kind));
  return panelSheets(
    { floor: floor.name, title: text('Punching reinforcement', 'Armadura de punção')[language], paper },
    [
      ...[...Map.groupBy(linked, detailKey).values()].map((joints) =>
        linkDetail(plan, joints, positionOf, language),
      ),
      ...steelTables(rows, language),
      ...jointTable(content),
      ...generalNotes(content, [...[...kinds].map((kind) => NOTES[kind]), CONTOUR_NOTE]),
    ],
  );
}
