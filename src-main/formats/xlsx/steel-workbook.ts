import writeExcelFile, { type Row } from 'write-excel-file/node';
import { failedElements, floorSchedule } from '../../model/floor-schedule';
import { sum } from '../../model/lists';
import type { DesignResult } from '../../model/results';
import { isVariable, lengthCounts, shapeLabel, summaryOf } from '../../model/steel-schedule';

import { text, type Language, type Text } from '../../model/text';
import { CM, MM, tidy } from '../../model/units';

const decimal = (value: number): Row[number] => ({ value: tidy(value), type: Number, format: '0.0' });

export async function writeSteelWorkbook({ floors }: DesignResult, language: Language): Promise<Uint8Array> {
  const header = (...titles: Text[]): Row =>
    titles.map((title) => ({ value: title[language], fontWeight: 'bold' }));
  const [floorTitle, steel, diameter] = [
    text('Floor', 'Pavimento'),
    text('Steel', 'Aço'),
    text('Ø (mm)', 'Ø (mm)'),
  ];
  const [position, count, mass] = [
    text('Position', 'Posição'),
    text('Count', 'Quantidade'),
    text('Mass (kg)', 'Massa (kg)'),
  ];
  const rows = floors.flatMap((result) =>
    floorSchedule(result).flatMap(({ title, rows: some }) =>
      some.map((row) => ({ floor: result.name, part: title[language], row })),
    ),
  );
  const sizes = summaryOf(rows.map(({ row }) => row));
  const warnings = floors.flatMap((result): Row[] => {
    const [name, names] = [result.name, failedElements(result).join(', ')];
    const note = text(
      `DO NOT ORDER: in ${name}, the design of ${names} fails or is missing.`,
      `NÃO COMPRAR: em ${name}, o dimensionamento de ${names} não atende ou não existe.`,
    );
    return names ? [[], [{ value: note[language], fontWeight: 'bold', textColor: '#c00000' }]] : [];
  });

  const schedule: Row[] = [
    header(
      floorTitle,
      text('Drawing', 'Desenho'),
      position,
      steel,
      diameter,
      count,
      text('Shape (cm)', 'Formato (cm)'),
      text('Unit (cm)', 'Unitário (cm)'),
      text('Total (cm)', 'Total (cm)'),
      mass,
    ),
    ...rows.map(({ floor, part, row }) => [
      floor,
      part,
      `N${row.position}`,
      row.type.grade,
      tidy(row.type.diameter / MM),
      row.count,
      shapeLabel(row),
      isVariable(row) ? 'VAR' : row.lengths[0],
      row.totalLength,
      decimal(row.totalLength * CM * row.type.mass),
    ]),
    ...warnings,
  ];
  const summary: Row[] = [
    header(steel, diameter, text('Length (m)', 'Comprimento (m)'), mass),
    ...sizes.map((size) => [
      size.type.grade,
      tidy(size.type.diameter / MM),
      decimal(size.length),
      decimal(size.mass),
    ]),
    [{ value: 'Total', fontWeight: 'bold' }, null, null, decimal(sum(sizes, (size) => size.mass))],
    ...warnings,
  ];
  const variable: Row[] = [
    header(floorTitle, position, count, text('Length (cm)', 'Comprimento (cm)')),
    ...rows
      .filter(({ row }) => isVariable(row))
      .flatMap(({ floor, row }) =>
        lengthCounts(row).map((bars) => [floor, `N${row.position}`, bars.count, bars.length]),
      ),
  ];
  const sheet = (
    name: Text,
    data: Row[],
  ): { sheet: string; data: Row[]; columns: { width: number }[]; stickyRowsCount: number } => ({
    sheet: name[language],
    data,
    columns: data[0].map((_, index) => ({ width: [0, 1, 6].includes(index) ? 25 : 17 })),
    stickyRowsCount: 1,
  });
  const workbook = writeExcelFile([
    sheet(text('Steel table', 'Tabela de aço'), schedule),
    sheet(text('Summary', 'Resumo'), summary),
    sheet(text('Variable lengths', 'Comprimentos variáveis'), variable),
  ]);
  return new Uint8Array(await workbook.toBuffer());
}
