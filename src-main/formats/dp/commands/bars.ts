import { transformed } from '../../../drawing/entities';
import { textWidth } from '../../../drawing/font';
import { PANEL_GAP } from '../../../drawing/sheets/panels';
import { steelTables } from '../../../drawing/sheets/steel-tables';
import { warning } from '../../../model/diagnostic';
import { heading, toGlobal, type Point } from '../../../model/geometry/vector';
import { sum } from '../../../model/lists';
import type { BarType } from '../../../model/results';
import { text } from '../../../model/text';
import { MM, tidy } from '../../../model/units';
import { barSchedule } from '../../cad/bar-schedule';
import { fromTqsFont, type BarNote } from '../../cad/cad-file';
import { explode, pointsIn } from '../../cad/explode';
import { textOn } from '../board';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Settings } from '../settings';
import { readWritings, type Writing } from './texts';

const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const LABEL = new RegExp(
  String.raw`^(?<count>(?:\d+ ?[x*] ?)*\d+)? ?[PN] ?(?<position>\d{1,4})(?!\d) ?(?:Ø ?(?<diameter>${DECIMAL}))? ?` +
    String.raw`(?<spacing>C ?/ ?${DECIMAL})? ?(?<length>C ?= ?(?<cut>${DECIMAL}(?= |$)|\S+))? ?(?<rest>.*)$`,
  'iu',
);
type Parts = Partial<
  Record<'count' | 'position' | 'diameter' | 'spacing' | 'length' | 'cut' | 'rest', string>
>;

/** kg/m³, on which NBR 7480 bases the nominal masses. */
const STEEL_DENSITY = 7850;
const MOST_IN_A_LABEL = 100_000;
/** cm */
const STOCK_LENGTH = 1200;

const numberOf = (typed: string): number => Number(typed.replace(',', '.'));

function typeOf(millimetres: number, { FERACO }: Settings): BarType {
  if (millimetres < 2 || millimetres > 50)
    fail('dp-bar', 'The diameter must be from 2 to 50 mm.', 'A bitola deve ser de 2 a 50 mm.');
  const diameter = tidy(millimetres * MM);
  const mass = Number((((Math.PI * diameter ** 2) / 4) * STEEL_DENSITY).toFixed(3));
  return { diameter, mass, grade: FERACO ?? (millimetres <= 6 ? 'CA-60' : 'CA-50') };
}

/** A label with no diameter and no length only points at bars that another label counts. */
function noteOf({ count, position, diameter, cut, rest }: Parts, context: Context): BarNote | undefined {
  const warn = (code: string, en: string, pt: string): void => context.report(warning(code, text(en, pt)));
  if (!diameter && !cut && !/Ø|C ?=/i.test(rest ?? '')) return undefined;
  const length = cut ? numberOf(cut) : Number.NaN;
  if (!count || !diameter || !(length > 0 && length < 1e6)) {
    warn(
      'bar-not-counted',
      `Position ${position} is not counted in the steel table here: it needs a count, a diameter and C= with a number, in this order.`,
      `A posição ${position} não entra na tabela de aço aqui: precisa de quantidade, bitola e C= com um número, nesta ordem.`,
    );
    return undefined;
  }
  const total = count.split(/[x*]/i).reduce((product, factor) => product * Number(factor), 1);
  if (!(total >= 1 && total <= MOST_IN_A_LABEL))
    fail('dp-bar', 'The count must be from 1 to 100,000.', 'A quantidade deve ser de 1 a 100.000.');
  const type = typeOf(numberOf(diameter), context.scope.settings);
  const note = { position: Number(position), type, count: total, length };
  const first = context.board.positions.get(note.position) ?? note;
  context.board.positions.set(note.position, first);
  if (first.type.diameter !== type.diameter || first.type.grade !== type.grade)
    fail(
      'dp-bar',
      `Position ${position} already has another diameter or steel.`,
      `A posição ${position} já tem outra bitola ou outro aço.`,
    );
  if (first.length !== length)
    warn(
      'bar-varies',
      `Position ${position} has several lengths, and is listed as VAR.`,
      `A posição ${position} tem vários comprimentos e é listada como VAR.`,
    );
  if (length > STOCK_LENGTH)
    warn(
      'bar-too-long',
      `Position ${position} is longer than a 12 m bar.`,
      `A posição ${position} é mais longa que uma barra de 12 m.`,
    );
  return note;
}

/** Each part is a text of its own, as in TQS. */
function writeLabel({ value, at, layer, height, angle, isCentred }: Writing, context: Context): void {
  const { board, scope } = context;
  const parts: Parts =
    LABEL.exec(fromTqsFont(value.slice(0, 200)).replace(/\s+/g, ' ').trim())?.groups ??
    fail(
      'dp-bar',
      "Expected a bar label such as '4 P1 { 10 c/20 C=350'.",
      "Esperava-se um texto de ferro como '4 P1 { 10 c/20 C=350'.",
    );
  const bar = noteOf(parts, context);
  const { FERLET, FERCIR, FERPOS } = scope.settings;
  const position = FERLET + parts.position;
  const pieces = [
    ...(FERPOS ? [position, parts.count] : [parts.count, position]),
    parts.diameter && `Ø${parts.diameter}`,
    parts.spacing?.replaceAll(' ', '').toLowerCase(),
    parts.length?.replaceAll(' ', '').toUpperCase(),
    parts.rest,
  ].flatMap((piece) => piece || []);
  const positionIndex = FERPOS || !parts.count ? 0 : 1;
  const widths = pieces.map(
    (piece, index) => textWidth(piece, height) + (FERCIR && index === positionIndex ? 0.8 * height : 0),
  );
  const gap = 0.45 * height;
  const place = (x: number, y: number): Point =>
    toGlobal({ origin: at, axis: heading(angle) }, [x, y - (isCentred ? height / 2 : 0)]);
  let x = isCentred ? -(sum(widths, Number) + gap * (pieces.length - 1)) / 2 : 0;
  pieces.forEach((piece, index) => {
    const isRinged = FERCIR && index === positionIndex;
    const centre = place(x + widths[index] / 2, height / 2);
    const written = textOn(layer, piece, isRinged ? centre : place(x, 0), height, angle, isRinged);
    board.add({ ...written, level: 'barLabels', ...(bar && index === positionIndex && { bar }) });
    if (isRinged) board.add({ kind: 'circle', layer, level: 'barLabels', centre, radius: widths[index] / 2 });
    x += widths[index] + gap;
  });
}

const labelBars: Command = (words, context, statement) => {
  for (const writing of readWritings(words, context, statement)) writeLabel(writing, context);
};

/** The steel table of what has been drawn so far, hanging from its upper left corner. */
const drawTable: Command = (words, { board, budget, language }) => {
  const [x, top] = words.coordinate();
  const shapes = explode(board.drawing);
  budget.work(100 + sum(shapes, (shape) => pointsIn(shape) + (shape.bar?.count ?? 0)));
  board.hasTable = true;
  const mm = board.onPaper(0.1);
  let y = top;
  for (const { entities, height } of steelTables(barSchedule(shapes), language)) {
    for (const entity of transformed(entities, mm, [x, y])) board.add({ ...entity, layer: '222' });
    y -= (height + PANEL_GAP) * mm;
  }
};

export const BAR_COMMANDS = { TFERRO: labelBars, TABELA: drawTable };
