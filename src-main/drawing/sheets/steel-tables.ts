import { sum } from '../../model/lists';
import {
  diameterLabel,
  isVariable,
  lengthCounts,
  shapeLabel,
  summaryOf,
  type ScheduleRow,
} from '../../model/steel-schedule';
import { text, type Language, type Text } from '../../model/text';
import { formatFixed } from '../../model/units';
import { notePanels, tablePanels, type Panel, type TableColumn } from './panels';

/** The steel table of some bars, the lengths of its variable positions, and the summary of mass. */
export function steelTables(rows: ScheduleRow[], language: Language): Panel[] {
  if (rows.length === 0) return [];
  const column = (title: Text, weight: number, align: TableColumn['align'] = 'right'): TableColumn => ({
    title: title[language],
    weight,
    align,
  });
  const [steel, diameter] = [column(text('Steel', 'Aço'), 2, 'centre'), column(text('Ø (mm)', 'Ø (mm)'), 2)];
  const schedule = tablePanels(
    text('Steel table', 'Tabela de aço')[language],
    [
      column(text('Position', 'Posição'), 2, 'centre'),
      steel,
      diameter,
      column(text('Count', 'Quant.'), 2),
      column(text('Shape (cm)', 'Formato (cm)'), 4.4, 'centre'),
      column(text('Unit (cm)', 'Unit. (cm)'), 2.4),
      column(text('Total (cm)', 'Total (cm)'), 2.6),
    ],
    rows.map((row) => [
      `N${row.position}`,
      row.type.grade,
      diameterLabel(row.type.diameter),
      String(row.count),
      shapeLabel(row),
      isVariable(row) ? 'VAR' : String(row.lengths[0]),
      String(row.totalLength),
    ]),
  );
  const variable = notePanels(
    text('Variable lengths (count × cm)', 'Comprimentos variáveis (quant. × cm)')[language],
    rows.filter(isVariable).map((row) => [
      `N${row.position}`,
      lengthCounts(row)
        .map(({ count, length }) => `${count}×${length}`)
        .join('; '),
    ]),
    11,
  );
  const sizes = summaryOf(rows);
  const summary = tablePanels(
    text('Summary of steel, with no allowance for waste', 'Resumo do aço, sem perdas')[language],
    [
      steel,
      diameter,
      column(text('Length (m)', 'Comprimento (m)'), 3),
      column(text('Mass (kg)', 'Massa (kg)'), 3),
    ],
    [
      ...sizes.map(({ type, length, mass }) => [
        type.grade,
        diameterLabel(type.diameter),
        formatFixed(length, 1, language),
        formatFixed(mass, 1, language),
      ]),
      [
        'Total',
        '',
        '',
        formatFixed(
          sum(sizes, ({ mass }) => mass),
          1,
          language,
        ),
      ],
    ],
    true,
  );
  return [...schedule, ...variable, ...summary];
}
