import { extentsOf, transformed, type Entity } from '../../drawing/entities';
import { centreOf, scale, sizeOf, subtract } from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import { text } from '../../model/text';
import type { Notation } from '../../model/units';
import { formulaRuns, isCheck, spellEntry, type Chapter, type FormulaRun } from '../../model/working';
import { createPdf, finishPdf, POINTS_PER_MM, withFont, type Pdf } from '../pdf/pdf-document';
import { drawEntities } from '../pdf/sheets-pdf';

// In points, on A4.
const LEFT = 56;
const WIDTH = 496;
const TOP = 62;
const BOTTOM = 790;
const SIZES = { base: 7.5, sub: 5.8, super: 5.8 };
const BASELINES = { base: 8.3, sub: 10, super: 5.6 };
const LINE = 9.6;
const LABEL_WIDTH = 178;
const CLAUSE_WIDTH = 46;
const PART_GAP = 10;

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

interface Run extends FormulaRun {
  colour: string;
  left: number;
  end: number;
  line: number;
}

/** Lays out headings, paragraphs, tables and working, down A4 pages. */
export class ReportWriter {
  readonly notation: Notation;
  private readonly pdf: Pdf;
  private readonly widths = new Map<string, number>();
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
    const size = [17, 11.5, 8.5][rank - 1];
    this.reserve(size + (rank === 3 ? 50 : 80));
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
    if (rows.length === 0) return;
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

  private widthOf(value: string, size: number): number {
    const key = `${size} ${value}`;
    const width = this.widths.get(key) ?? withFont(this.pdf, size).widthOfString(value);
    this.widths.set(key, width);
    return width;
  }

  /** Sets coloured words one after another in a column, with their subscripts. */
  private flow(parts: [words: string[], colour: string][], width: number): { runs: Run[]; lines: number } {
    const runs: Run[] = [];
    let [left, line] = [0, 0];
    for (const [words, colour] of parts) {
      const sized = words
        .filter(Boolean)
        .map((word) =>
          formulaRuns(word, 'en').map((run) => ({ ...run, width: this.widthOf(run.text, SIZES[run.level]) })),
        );
      // A later part goes on in the same line only if all of it fits there.
      if (left > 0 && sized.length > 0)
        [left, line] =
          left + PART_GAP + sum(sized.flat(), (run) => run.width) > width
            ? [0, line + 1]
            : [left + PART_GAP, line];
      for (const word of sized) {
        if (left > 0 && left + sum(word, (run) => run.width) > width + 2) [left, line] = [0, line + 1];
        for (const { text: value, level, width: advance } of word) {
          const last = runs.at(-1);
          if (last?.line === line && last.level === level && last.colour === colour && last.end === left)
            Object.assign(last, { text: last.text + value, end: left + advance });
          else runs.push({ text: value, level, colour, left, end: left + advance, line });
          left += advance;
        }
      }
    }
    return { runs, lines: line + 1 };
  }

  private put(runs: Run[], x: number, y: number): void {
    let colour = '';
    for (const run of runs) {
      if (run.colour !== colour) this.pdf.fillColor((colour = run.colour));
      withFont(this.pdf, SIZES[run.level]).text(
        run.text,
        x + run.left,
        y + run.line * LINE + BASELINES[run.level],
        { lineBreak: false, baseline: 'alphabetic' },
      );
    }
  }

  chapter({ title, entries }: Chapter): void {
    const { language } = this.notation;
    const prose = (value: string): string[] => value.split(/(?<= )/);
    const formula = (value: string): string[] =>
      (language === 'pt' ? value.replace(/(\d)\.(\d)/g, '$1,$2') : value).split(/(?<=[;=≤>→] )/);
    this.heading(title[language], 3);
    for (const entry of entries) {
      const { statement, inputs } = spellEntry(entry, this.notation);
      const verdict = isCheck(entry)
        ? `: ${(entry.passed ? text('passes', 'atende') : text('FAILS', 'NÃO ATENDE'))[language]}`
        : '';
      const colour = isCheck(entry) ? COLOURS[entry.passed ? 'pass' : 'fail'] : COLOURS.ink;
      const note = (!isCheck(entry) && entry.note?.[language]) || '';
      const columns = [
        this.flow([[prose(entry.label[language] + verdict), colour]], LABEL_WIDTH - 8),
        this.flow(
          [
            [formula(statement), colour],
            [formula(inputs), COLOURS.faint],
            [prose(note), COLOURS.faint],
          ],
          WIDTH - LABEL_WIDTH - CLAUSE_WIDTH - 4,
        ),
        this.flow([[prose(entry.clause ?? ''), COLOURS.faint]], CLAUSE_WIDTH),
      ];
      const height = Math.max(...columns.map(({ lines }) => lines)) * LINE + 2;
      this.reserve(height);
      this.rule();
      const lefts = [0, LABEL_WIDTH, WIDTH - Math.max(0, ...columns[2].runs.map(({ end }) => end))];
      columns.forEach(({ runs }, index) => this.put(runs, LEFT + lefts[index], this.y));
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
