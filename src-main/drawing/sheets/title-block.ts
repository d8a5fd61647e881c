import { add, type Point } from '../../model/geometry/vector';
import { projectCode, type Project } from '../../model/project';
import { text, type Language, type Text } from '../../model/text';
import { label, line, rectangle, SMALL_TEXT, type Entity } from '../entities';
import { shorten } from '../font';
import { SIDE_WIDTH } from './panels';
import { paperAreas } from './paper';
import type { SheetContent } from './sheet';

/** The state of the project that a set of sheets shows. */
export interface Issue {
  /** ISO date. */
  date: string;
  revision?: string;
  /** The engineer has marked this very revision as checked. */
  checked: boolean;
}

export const STUDY_STAMP = text('STUDY – NOT FOR CONSTRUCTION', 'ESTUDO – NÃO EXECUTAR');

export function spellDate(date: string, language: Language): string {
  return language === 'pt' ? date.split('-').reverse().join('/') : date;
}

const ROW = 10;

export function frameAndTitleBlock(
  sheet: SheetContent,
  number: string,
  project: Project,
  issue: Issue,
  language: Language,
): Entity[] {
  const { frame, titleBlock, side } = paperAreas(sheet.paper);
  const at = (x: number, y: number): Point => add(titleBlock.min, [x, y]);
  const field = (
    name: Text,
    value: string,
    x: number,
    row: number,
    width: number,
    bold = false,
  ): Entity[] => [
    rectangle('tables', { min: at(x, row * ROW), max: at(x + width, (row + 1) * ROW) }),
    label('base', name[language], at(x + 1.5, row * ROW + 6.9), SMALL_TEXT),
    ...(value
      ? [label('tables', shorten(value, 3, width - 3, bold), at(x + 1.5, row * ROW + 1.8), 3, { bold })]
      : []),
  ];
  const stamp = issue.checked ? text('CHECKED REVISION', 'REVISÃO VERIFICADA') : STUDY_STAMP;
  return [
    rectangle('frame', frame),
    rectangle('frame', titleBlock),
    ...(side && !sheet.placed ? [line('tables', side.min, [side.min[0], side.max[1]])] : []),
    label(issue.checked ? 'tables' : 'warnings', stamp[language], at(SIDE_WIDTH / 2, 4 * ROW + 3.6), 4.6, {
      align: 'centre',
      bold: true,
    }),
    ...field(text('Job', 'Obra'), project.title, 0, 3, 140, true),
    ...field(text('Project', 'Projeto'), projectCode(project.number), 140, 3, 38),
    ...field(text('Client', 'Cliente'), project.client, 0, 2, 80),
    ...field(text('Engineer of record', 'Responsável técnico'), project.engineer, 80, 2, 98),
    ...field(
      text('Content', 'Conteúdo'),
      [sheet.floor, sheet.title].filter(Boolean).join(' – '),
      0,
      1,
      SIDE_WIDTH,
      true,
    ),
    ...field(
      text('Scale', 'Escala'),
      sheet.scale ? `1:${sheet.scale}` : sheet.placed ? text('as shown', 'indicada')[language] : '–',
      0,
      0,
      28,
    ),
    ...field(text('Paper', 'Formato'), sheet.paper, 28, 0, 22),
    ...field(text('Date', 'Data'), spellDate(issue.date, language), 50, 0, 32),
    ...field(text('Revision', 'Revisão'), issue.revision ?? '–', 82, 0, 58),
    ...field(text('Sheet', 'Prancha'), number, 140, 0, 38, true),
  ];
}
