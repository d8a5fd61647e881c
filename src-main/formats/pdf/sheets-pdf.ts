import { ALIGN_FRACTION, byLevel, type CircleEntity, type Entity, type Pens } from '../../drawing/entities';
import { CAP_HEIGHT } from '../../drawing/font';
import { LEVELS, type Level } from '../../drawing/levels';
import { PAPER_SIZES } from '../../drawing/sheets/paper';
import type { Sheet } from '../../drawing/sheets/sheet';
import { heading, leftOf, move, type Point } from '../../model/geometry/vector';
import { range } from '../../model/lists';
import { DEGREE } from '../../model/units';
import { createPdf, finishPdf, POINTS_PER_MM, withFont, type Pdf } from './pdf-document';

const onPage = (pdf: Pdf, [x, y]: Point): [number, number] => [
  x * POINTS_PER_MM,
  pdf.page.height - y * POINTS_PER_MM,
];

/** PDF has no arcs: a cubic follows each eighth of a turn to within 0.001 % of the radius. */
function traceArc(pdf: Pdf, { centre, radius }: CircleEntity, [start, end]: [number, number]): void {
  const count = Math.ceil((end - start) / (Math.PI / 4)) || 1;
  const step = (end - start) / count;
  const reach = (4 / 3) * Math.tan(step / 4) * radius;
  const at = (angle: number, along = 0): [number, number] =>
    onPage(pdf, move(move(centre, heading(angle), radius), leftOf(heading(angle)), along));
  pdf.moveTo(...at(start));
  for (const from of range(count).map((index) => start + index * step))
    pdf.bezierCurveTo(...at(from, reach), ...at(from + step, -reach), ...at(from + step));
}

function drawEntity(pdf: Pdf, entity: Entity): void {
  if (entity.kind === 'text') {
    withFont(pdf, (entity.height / CAP_HEIGHT) * POINTS_PER_MM, entity.bold);
    pdf
      .save()
      .translate(...onPage(pdf, entity.at))
      .rotate(-entity.angle / DEGREE);
    const x = -ALIGN_FRACTION[entity.align] * pdf.widthOfString(entity.text);
    pdf.text(entity.text, x, 0, { lineBreak: false, baseline: 'alphabetic' }).restore();
    return;
  }
  if (entity.kind === 'path') {
    entity.points.forEach((point, index) => pdf[index === 0 ? 'moveTo' : 'lineTo'](...onPage(pdf, point)));
    if (entity.closed) pdf.closePath();
  } else if (entity.arc) traceArc(pdf, entity, entity.arc);
  else pdf.circle(...onPage(pdf, entity.centre), entity.radius * POINTS_PER_MM);
  pdf[entity.filled ? 'fill' : 'stroke']();
}

/** Draws entities given in millimetres from the page's lower left corner. */
export function drawEntities(pdf: Pdf, entities: readonly Entity[], penFactor = 1, pens: Pens = {}): void {
  for (const [name, members] of byLevel(entities)) {
    const { pen, dash, paper }: Level = LEVELS[name];
    pdf
      .save()
      .lineWidth((pens[name] ?? pen) * penFactor * POINTS_PER_MM)
      .lineJoin('round')
      .lineCap('round');
    if (dash)
      pdf.addContent(
        `[${dash.map((length) => (length * penFactor * POINTS_PER_MM).toFixed(2)).join(' ')}] 0 d`,
      );
    for (const [colour, alike] of Map.groupBy(members, (entity) => entity.colour ?? paper)) {
      pdf.strokeColor(colour).fillColor(colour);
      for (const entity of alike) drawEntity(pdf, entity);
    }
    pdf.restore();
  }
}

/** Entities in millimetres on paper of any size. */
export interface Page {
  title: string;
  size: Point;
  entities: readonly Entity[];
  pens?: Pens;
}

export function writePagesPdf(pages: readonly Page[], title: string): Promise<Uint8Array> {
  const pdf = createPdf(title);
  for (const page of pages) {
    pdf.addPage({ size: page.size.map((length) => length * POINTS_PER_MM), margin: 0 });
    pdf.outline.addItem(page.title);
    drawEntities(pdf, page.entities, 1, page.pens);
  }
  return finishPdf(pdf);
}

export function writeSheetsPdf(sheets: readonly Sheet[], title: string): Promise<Uint8Array> {
  const pages = sheets.map((sheet) => ({
    ...sheet,
    title: `${sheet.number} ${sheet.floor} – ${sheet.title}`,
    size: PAPER_SIZES[sheet.paper],
  }));
  return writePagesPdf(pages, title);
}
