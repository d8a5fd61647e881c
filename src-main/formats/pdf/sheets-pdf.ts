import { ALIGN_FRACTION, byLevel, type Entity } from '../../drawing/entities';
import { CAP_HEIGHT } from '../../drawing/font';
import { LEVELS, type Level } from '../../drawing/levels';
import { PAPER_SIZES } from '../../drawing/sheets/paper';
import type { Sheet } from '../../drawing/sheets/sheet';
import type { Point } from '../../model/geometry/vector';
import { DEGREE } from '../../model/units';
import { createPdf, finishPdf, POINTS_PER_MM, withFont, type Pdf } from './pdf-document';

/** Draws entities given in millimetres from the page's lower left corner. */
export function drawEntities(pdf: Pdf, entities: readonly Entity[], penFactor = 1): void {
  const place = ([x, y]: Point): [number, number] => [x * POINTS_PER_MM, pdf.page.height - y * POINTS_PER_MM];
  for (const [name, members] of byLevel(entities)) {
    const { pen, dash, paper }: Level = LEVELS[name];
    pdf
      .save()
      .lineWidth(pen * penFactor * POINTS_PER_MM)
      .lineJoin('round')
      .lineCap('round')
      .strokeColor(paper)
      .fillColor(paper);
    if (dash)
      pdf.addContent(
        `[${dash.map((length) => (length * penFactor * POINTS_PER_MM).toFixed(2)).join(' ')}] 0 d`,
      );
    for (const entity of members) {
      if (entity.kind === 'path') {
        entity.points.forEach((point, index) =>
          index === 0 ? pdf.moveTo(...place(point)) : pdf.lineTo(...place(point)),
        );
        (entity.closed ? pdf.closePath() : pdf).stroke();
      } else if (entity.kind === 'circle') {
        pdf
          .circle(...place(entity.centre), entity.radius * POINTS_PER_MM)
          [entity.filled ? 'fill' : 'stroke']();
      } else {
        withFont(pdf, (entity.height / CAP_HEIGHT) * POINTS_PER_MM, entity.bold);
        pdf
          .save()
          .translate(...place(entity.at))
          .rotate(-entity.angle / DEGREE);
        const x = -ALIGN_FRACTION[entity.align] * pdf.widthOfString(entity.text);
        pdf.text(entity.text, x, 0, { lineBreak: false, baseline: 'alphabetic' }).restore();
      }
    }
    pdf.restore();
  }
}

export function writeSheetsPdf(sheets: readonly Sheet[], title: string): Promise<Uint8Array> {
  const pdf = createPdf(title);
  for (const sheet of sheets) {
    pdf.addPage({ size: PAPER_SIZES[sheet.paper].map((length) => length * POINTS_PER_MM), margin: 0 });
    pdf.outline.addItem(`${sheet.number} ${sheet.floor} – ${sheet.title}`);
    drawEntities(pdf, sheet.entities);
  }
  return finishPdf(pdf);
}
