import { sum } from '../../model/lists';
import { label, line, rectangle, SMALL_TEXT, transformed, type Entity, type TextEntity } from '../entities';
import { shorten, wrap } from '../font';

/** Something placed whole on a sheet. In millimetres of paper, with its upper left corner at the origin. */
export interface Panel {
  width: number;
  height: number;
  entities: Entity[];
}

/** The width of the title block, and of the column above it (NBR 10068). */
export const SIDE_WIDTH = 178;
export const PANEL_GAP = 4;
export const PANEL_WIDTH = SIDE_WIDTH - 2 * PANEL_GAP;
const ROW = 4.6;
const HEADING = 6.5;
const PADDING = 1.8;
/** Longer tables are cut into panels, which can go on to another sheet. */
const ROWS_PER_PANEL = 36;

export interface TableColumn {
  title: string;
  /** Its share of the table's width. */
  weight: number;
  align: TextEntity['align'];
}

const heading = (title: string): Entity => label('tables', title.toUpperCase(), [0, -4], 2.5, { bold: true });

function tablePanel(title: string, columns: TableColumn[], rows: string[][], boldLast: boolean): Panel {
  const unit = PANEL_WIDTH / sum(columns, ({ weight }) => weight);
  const lefts = columns.map((_, index) => unit * sum(columns.slice(0, index), ({ weight }) => weight));
  const all = [columns.map((column) => column.title), ...rows];
  const height = HEADING + all.length * ROW;
  const cells = all.flatMap((row, rowIndex) =>
    row.flatMap((value, index) => {
      const { weight, align } = columns[index];
      const width = weight * unit;
      const x = lefts[index] + { left: PADDING, centre: width / 2, right: width - PADDING }[align];
      const bold = rowIndex === 0 || (boldLast && rowIndex === rows.length);
      const shown = shorten(value, SMALL_TEXT, width - 2 * PADDING, bold);
      const y = -HEADING - (rowIndex + 0.5) * ROW - SMALL_TEXT / 2;
      return value ? [label('tables', shown, [x, y], SMALL_TEXT, { align, bold })] : [];
    }),
  );
  const rules = [
    rectangle('tables', { min: [0, -height], max: [PANEL_WIDTH, -HEADING] }),
    ...rows
      .map((_, index) => -HEADING - (index + 1) * ROW)
      .map((y, index) => line(index === 0 ? 'tables' : 'base', [0, y], [PANEL_WIDTH, y])),
    ...lefts.slice(1).map((x) => line('base', [x, -HEADING], [x, -height])),
  ];
  return { width: PANEL_WIDTH, height, entities: [heading(title), ...rules, ...cells] };
}

function inChunks<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_PER_PANEL) }, (_, index) =>
    items.slice(index * ROWS_PER_PANEL, (index + 1) * ROWS_PER_PANEL),
  );
}

export function tablePanels(
  title: string,
  columns: TableColumn[],
  rows: string[][],
  hasTotal = false,
): Panel[] {
  return inChunks(rows).map((chunk, index, chunks) =>
    tablePanel(title, columns, chunk, hasTotal && index === chunks.length - 1),
  );
}

const NOTE_PITCH = 3.8;

/** Paragraphs, each with a tag such as its number in the margin. */
export function notePanels(title: string, notes: [tag: string, note: string][], indent = 6): Panel[] {
  const lines = notes.flatMap(([tag, note]) =>
    wrap(note, SMALL_TEXT, PANEL_WIDTH - indent).map((value, index) => ({
      tag: index === 0 ? tag : '',
      value,
    })),
  );
  return inChunks(lines).map((chunk) => ({
    width: PANEL_WIDTH,
    height: HEADING + chunk.length * NOTE_PITCH + 1,
    entities: [
      heading(title),
      ...chunk.flatMap(({ tag, value }, index) => {
        const y = -HEADING - index * NOTE_PITCH - SMALL_TEXT - 0.5;
        return [
          ...(tag ? [label('tables', tag, [0, y], SMALL_TEXT)] : []),
          label('tables', value, [indent, y], SMALL_TEXT),
        ];
      }),
    ],
  }));
}

/** Panels one under another, as one. */
export function stacked(panels: Panel[]): Panel {
  const tops = panels.map((_, index) => sum(panels.slice(0, index), ({ height }) => height + PANEL_GAP));
  return {
    width: Math.max(0, ...panels.map(({ width }) => width)),
    height: Math.max(0, ...panels.map(({ height }, index) => tops[index] + height)),
    entities: panels.flatMap(({ entities }, index) => transformed(entities, 1, [0, -tops[index]])),
  };
}
