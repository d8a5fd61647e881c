import { POSITION_NAMES } from '../../model/punching-results';
import { isFailure, type FloorResult } from '../../model/results';
import { STATUS_NAMES } from '../../model/terms';
import { text, type Text } from '../../model/text';
import { formatValue, unitSymbol, type Quantity } from '../../model/units';
import { sizesLabel } from '../../drawing/beams/beam-labels';
import type { ReportWriter } from './report-writer';

/** A column of words, with its share of the width, or of figures. */
type Column = [title: Text | string, kind: number | Quantity];
type Cell = Text | string | number | null | undefined;

function writeTable(
  report: ReportWriter,
  title: Text,
  columns: Column[],
  rows: { cells: Cell[]; failed?: boolean }[],
): void {
  if (rows.length === 0) return;
  const { notation } = report;
  const said = (words: Text | string): string =>
    typeof words === 'string' ? words : words[notation.language];
  const spelled = (cell: Cell, index: number): string => {
    const [, kind] = columns[index];
    return typeof cell === 'number'
      ? typeof kind === 'number'
        ? String(cell)
        : formatValue(cell, kind, notation)
      : said(cell ?? '–');
  };
  report.heading(said(title), 3);
  report.table(
    columns.map(([name, kind]) =>
      typeof kind === 'number'
        ? { title: said(name), weight: kind }
        : { title: `${said(name)}\n${unitSymbol(kind, notation.units)}`, weight: 1.1, align: 'right' },
    ),
    rows.map(({ cells }) => cells.map(spelled)),
    (row) => rows[row].failed === true,
  );
}

const all = (kind: Quantity, ...titles: (Text | string)[]): Column[] => titles.map((title) => [title, kind]);
const DEFLECTION = all('deflection', text('Total', 'Flecha'), text('Limit', 'Limite'));
const STATUS: Column = [text('Status', 'Situação'), 2.6];

/** One line for each slab, support, joint and span. */
export function writeFloorTables(report: ReportWriter, result: FloorResult): void {
  writeTable(
    report,
    text(
      'Slabs: characteristic moments, bottom steel and deflection',
      'Lajes: momentos característicos, armadura inferior e flecha',
    ),
    [
      [text('Slab', 'Laje'), 0.9],
      ['h', 'length'],
      ...all('moment', 'mx', 'my', 'Xx', 'Xy'),
      ...all('steelPerMetre', 'Asx', 'Asy'),
      ...DEFLECTION,
      STATUS,
    ],
    result.slabs.map(({ id, h, design, status }) => ({
      cells: [
        id,
        h,
        design?.mx,
        design?.my,
        design?.mxNeg,
        design?.myNeg,
        design?.asx,
        design?.asy,
        design?.deflection.longTerm,
        design?.deflection.limit,
        STATUS_NAMES[status],
      ],
      failed: isFailure(status),
    })),
  );
  writeTable(
    report,
    text('Characteristic reactions', 'Reações características'),
    [[text('Support', 'Apoio'), 2], ...all('force', 'g', 'q', 'g + q')],
    [...result.columns, ...result.walls].map(({ id, g, q }) => ({ cells: [id, g, q, g + q] })),
  );
  writeTable(
    report,
    text('Punching', 'Punção'),
    [
      [text('Support', 'Apoio'), 1],
      [text('Position', 'Posição'), 2],
      ['FSd', 'force'],
      ['d', 'length'],
      ...all('ratio', 'τSd/τRd1', 'τSd/τRd'),
      STATUS,
    ],
    result.punching.map(({ id, position, force, d, plainRatio, ratio, status }) => ({
      cells: [id, POSITION_NAMES[position], force, d, plainRatio, ratio, STATUS_NAMES[status]],
      failed: isFailure(status),
    })),
  );
  writeTable(
    report,
    text(
      'Beams: design forces, steel drawn and deflection, span by span',
      'Vigas: esforços de cálculo, armadura desenhada e flecha, por vão',
    ),
    [
      [text('Beam', 'Viga'), 1.9],
      ['ℓ', 'span'],
      ...all('beamMoment', 'M−', 'M+', 'M−'),
      ...all('steelArea', 'As−', 'As+', 'As−'),
      ['V', 'force'],
      ['T', 'beamMoment'],
      ['wk', 'crack'],
      ...DEFLECTION,
    ],
    result.beams.flatMap(({ id, status, design }) =>
      (design?.spans ?? []).map(
        ({ length, moments, steel, shear, torsion, crackWidth, deflection }, index) => ({
          cells: [
            index === 0 && design ? `${id} ${sizesLabel(design.layout)}` : '',
            length,
            ...[...moments, ...steel, shear, torsion, crackWidth].map((value) => value || null),
            deflection.longTerm,
            deflection.limit,
          ],
          failed: isFailure(status),
        }),
      ),
    ),
  );
}
