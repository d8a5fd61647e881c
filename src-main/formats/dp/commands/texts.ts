import {
  add,
  directionOf,
  distance,
  heading,
  leftOf,
  move,
  scale,
  type Point,
} from '../../../model/geometry/vector';
import { DEGREE } from '../../../model/units';
import { pathOn, textOn } from '../board';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Statement } from '../program';
import type { Reader } from '../reader';

/** From one line of a table to the next, over the height of its text. */
const LINE_PITCH = 1.6;

export interface Writing {
  value: string;
  at: Point;
  layer: string;
  height: number;
  angle: number;
  isCentred: boolean;
}

/** What TEXTO and TFERRO share: one text, or the lines under an NLIN, with where and how to write each. */
export function readWritings(words: Reader, { scope, board }: Context, { table }: Statement): Writing[] {
  const at = words.coordinate();
  const style = {
    layer: String(scope.settings.NIVEL),
    height: scope.settings.TAMTTX,
    angle: 0,
    isCentred: false,
  };
  let lines: string[] | undefined;
  while (!words.done) {
    const option = words.take('HTEX', 'NVD', 'ANGULO', 'NLIN', 'CENTRADO');
    if (option === 'HTEX') style.height = words.positive('HTEX');
    else if (option === 'NVD') style.layer = words.level();
    else if (option === 'ANGULO') style.angle = words.number() * DEGREE;
    else if (option === 'CENTRADO') style.isCentred = true;
    else if (lines) words.end();
    else if (option && table) {
      words.operand();
      lines = table.map((line) => scope.variables.substitute(line.replaceAll('\t', ' ').trimEnd()));
    } else lines = [words.string()];
  }
  const height = board.onPaper(style.height);
  const up = leftOf(heading(style.angle));
  return (lines ?? [words.string()])
    .map((value, index) => ({ ...style, value, height, at: move(at, up, -index * LINE_PITCH * height) }))
    .filter(({ value }) => value.trim() !== '');
}

const writeText: Command = (words, context, statement) => {
  for (const { layer, value, at, height, angle, isCentred } of readWritings(words, context, statement))
    context.board.add(textOn(layer, value, at, height, angle, isCentred));
};

/** The line of a section, with an arrow and the letter at each end. It looks to the left of its direction. */
const markSection: Command = (words, { board, scope }) => {
  const letter = words.string();
  const [from, to, ...more] = words.coordinates(2);
  const layer = words.take('NVD') ? words.level() : String(scope.settings.NIVEL);
  words.end();
  if (more.length > 0 || distance(from, to) === 0)
    fail('dp-geometry', 'CORTE takes two different points.', 'CORTE pede dois pontos distintos.');
  const along = scale(directionOf({ from, to }), board.onPaper(1));
  const ahead = leftOf(along);
  board.add({ ...pathOn(layer, [from, to]), level: 'axes' });
  for (const [end, outwards] of [
    [from, -1],
    [to, 1],
  ] as const) {
    const at = (out: number, forward: number): Point =>
      add(move(end, along, outwards * out), scale(ahead, forward));
    board.add(pathOn(layer, [at(-0.3, 0), end, at(0, 0.35)]));
    board.add({
      ...pathOn(layer, [at(-0.08, 0.35), at(0.08, 0.35), at(0, 0.65)]),
      closed: true,
      filled: true,
    });
    board.add(textOn(layer, letter, at(0.4, 0.35), board.onPaper(1.5 * scope.settings.TAMTTX), 0, true));
  }
};

export const TEXT_COMMANDS = { TEXTO: writeText, CORTE: markSection };
