import { extentsOf, transformed, type Entity } from '../../drawing/entities';
import { centreOf, scale, sizeOf, subtract } from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import { text } from '../../model/text';
import type { Notation } from '../../model/units';
import { formulaRuns, isCheck, spellEntry, type Chapter } from '../../model/working';
import { createPdf, finishPdf, POINTS_PER_MM, withFont, type Pdf } from '../pdf/pdf-document';
import { drawEntities } from '../pdf/sheets-pdf';

// In points, on A4.
const LEFT = 56;
const WIDTH = 496;
const TOP = 62;
const BOTTOM = 790;
const BODY = 8.5;
const LINE = 11.5;
const LABEL_WIDTH = 165;
const CLAUSE_WIDTH = 58;

export const COLOURS = {
  ink: '#111827',
  faint: '#5b6472',
  rule: '#d0d5dd',
  accent: '#0b4f8f',
  pass: '#14662f',
  fail: '#b3261e',
};

export interface ReportColumn {
  title: string;
  weight: number;
  align?: 'left' | 'right';
}

/** Lays out headings, paragraphs, tables and working, down A4 pages. */
export class ReportWriter {
  readonly notation: Notation;
  private readonly pdf: Pdf;
  private y = TOP;

  constructor(title: string, notation: Notation) {
    this.notation = notation;
    this.pdf = createPdf(title);
    this.newPage();
  }

  newPage(): void {
    this.pdf.addPage({ size: 'A4', margin: 0 });
    this.y = TOP;
  }

  private reserve(height: number): void {
    if (this.y + height > BOTTOM) this.newPage();
  }

  private style(size: number, colour: string, bold = false): Pdf {
    return withFont(this.pdf, size, bold).fillColor(colour);
  }

  private rule(colour = COLOURS.rule): void {
    this.pdf
      .moveTo(LEFT, this.y)
      .lineTo(LEFT + WIDTH, this.y)
      .lineWidth(0.4)
      .stroke(colour);
  }

  heading(title: string, rank: 1 | 2 | 3): void {
    const size = [17, 12, 9.5][rank - 1];
    this.reserve(size + 80);
    if (this.y > TOP) this.y += size * 0.8;
    if (rank < 3) this.pdf.outline.addItem(title);
    this.style(size, rank === 3 ? COLOURS.ink : COLOURS.accent, true).text(title, LEFT, this.y, {
      width: WIDTH,
    });
    this.y = this.pdf.y + 4;
  }

  paragraph(value: string, colour = COLOURS.ink, bold = false): void {
    const options = { width: WIDTH, lineGap: 1.5 };
    this.reserve(this.style(9, colour, bold).heightOfString(value, options));
    this.style(9, colour, bold).text(value, LEFT, this.y, options);
    this.y = this.pdf.y + 4;
  }

  /** `failed` rows are in red. */
  table(columns: ReportColumn[], rows: string[][], failed: (row: number) => boolean = () => false): void {
    const unit = WIDTH / sum(columns, ({ weight }) => weight);
    const options = columns.map(({ weight, align }) => ({ width: weight * unit - 6, align }));
    const heightOf = (cells: string[], bold: boolean): number =>
      5 +
      Math.max(
        ...cells.map((cell, index) =>
          this.style(8, COLOURS.ink, bold).heightOfString(cell || ' ', options[index]),
        ),
      );
    const write = (cells: string[], colour: string, bold: boolean): void => {
      let x = LEFT + 3;
      cells.forEach((cell, index) => {
        this.style(8, colour, bold).text(cell, x, this.y + 3, options[index]);
        x += columns[index].weight * unit;
      });
      this.y += heightOf(cells, bold);
      this.rule(bold ? COLOURS.ink : COLOURS.rule);
    };
    const titles = columns.map(({ title }) => title);
    rows.forEach((cells, index) => {
      this.reserve(heightOf(cells, false) + (index === 0 ? heightOf(titles, true) : 0));
      if (index === 0 || this.y === TOP) write(titles, COLOURS.ink, true);
      write(cells, failed(index) ? COLOURS.fail : COLOURS.ink, false);
    });
    this.y += 8;
  }

  /** Writes text with subscripts, wrapped at blanks, or only measures it. Returns its height. */
  private formula(value: string, x: number, y: number, width: number, colour: string | undefined): number {
    let [left, lines] = [0, 1];
    for (const word of value.split(/(?<=[;=≤>→] )/)) {
      const runs = formulaRuns(word, this.notation.language).map((run) => {
        const size = run.level === 'base' ? BODY : 0.75 * BODY;
        return { ...run, size, width: this.style(size, COLOURS.ink).widthOfString(run.text) };
      });
      if (left > 0 && left + sum(runs, (run) => run.width) > width) [left, lines] = [0, lines + 1];
      for (const run of runs) {
        const baseline = y + (lines - 1) * LINE + 7.7 + { base: 0, sub: 2, super: -3 }[run.level];
        if (colour)
          this.style(run.size, colour).text(run.text, x + left, baseline, {
            lineBreak: false,
            baseline: 'alphabetic',
          });
        left += run.width;
      }
    }
    return value ? lines * LINE : 0;
  }

  chapter({ title, entries }: Chapter): void {
    const { language } = this.notation;
    const [x, width] = [LEFT + LABEL_WIDTH, WIDTH - LABEL_WIDTH - CLAUSE_WIDTH];
    this.heading(title[language], 3);
    for (const entry of entries) {
      const { statement, inputs } = spellEntry(entry, this.notation);
      const verdict = isCheck(entry)
        ? (entry.passed ? text('passes', 'atende') : text('FAILS', 'NÃO ATENDE'))[language]
        : '';
      const name = verdict ? `${entry.label[language]}: ${verdict}` : entry.label[language];
      const colour = isCheck(entry) ? COLOURS[entry.passed ? 'pass' : 'fail'] : COLOURS.ink;
      const note = (!isCheck(entry) && entry.note?.[language]) || '';
      const labelHeight = this.style(BODY, colour).heightOfString(name, { width: LABEL_WIDTH - 8 });
      const noteHeight = note ? this.pdf.heightOfString(note, { width }) + 1 : 0;
      const heights = [statement, inputs].map((value) => this.formula(value, x, 0, width, undefined));
      const height = Math.max(labelHeight + 1, heights[0] + heights[1] + noteHeight) + 3;
      this.reserve(height);
      this.rule();
      const top = this.y + 2;
      this.style(BODY, colour).text(name, LEFT, top, { width: LABEL_WIDTH - 8 });
      this.formula(statement, x, top, width, colour);
      this.formula(inputs, x, top + heights[0], width, COLOURS.faint);
      if (note) this.style(BODY, COLOURS.faint).text(note, x, top + heights[0] + heights[1], { width });
      this.style(7.5, COLOURS.faint).text(entry.clause ?? '', x + width, top + 1, {
        width: CLAUSE_WIDTH,
        align: 'right',
      });
      this.y += height;
    }
  }

  /** A drawing, reduced to the page's width and at most `height` points. */
  figure(entities: Entity[], height: number): void {
    if (entities.length === 0) return;
    const extents = extentsOf(entities);
    const [wide, high] = sizeOf(extents);
    const factor = Math.min(WIDTH / wide, height / high) / POINTS_PER_MM;
    const used = high * factor * POINTS_PER_MM;
    this.reserve(used);
    const centre = scale([LEFT + WIDTH / 2, this.pdf.page.height - this.y - used / 2], 1 / POINTS_PER_MM);
    drawEntities(
      this.pdf,
      transformed(entities, factor, subtract(centre, scale(centreOf(extents), factor))),
      0.6,
    );
    this.y += used + 10;
  }

  /** Heads and numbers every page. */
  finish(header: string, stamp: string): Promise<Uint8Array> {
    const { count } = this.pdf.bufferedPageRange();
    for (const page of range(count)) {
      this.pdf.switchToPage(page);
      this.style(8, COLOURS.faint).text(header, LEFT, 32, { width: WIDTH - 170, height: 10, ellipsis: true });
      this.pdf.text(`${page + 1}/${count}`, LEFT, BOTTOM + 14, { width: WIDTH, align: 'right' });
      this.style(8, COLOURS.fail, true).text(stamp, LEFT, 32, { width: WIDTH, align: 'right' });
    }
    return finishPdf(this.pdf);
  }
}
