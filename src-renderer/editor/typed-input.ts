import { add, distance, heading, move, subtract, type Point } from '@main/model/geometry/vector';
import { text, type Text } from '@main/model/text';
import { CM, DEGREE, parseDecimal } from '@main/model/units';

export const TYPING_HINT = text(
  'In cm: 350 · x,y · @dx,dy · @d<angle. With a decimal comma, separate by a semicolon: 12,5;40 (a length: 12,5;)',
  'Em cm: 350 · x,y · @dx,dy · @d<ângulo. Com vírgula decimal, separe por ponto e vírgula: 12,5;40 (distância: 12,5;)',
);

const UNREADABLE = text(
  'Type a length, x,y, @dx,dy or @d<angle.',
  'Digite uma distância, x,y, @dx,dy ou @d<ângulo.',
);
const AMBIGUOUS = text(
  'With decimal commas, put a semicolon between x and y: 12,5;40.',
  'Com vírgula decimal, separe x e y por ponto e vírgula: 12,5;40.',
);
const NO_BASE = text(
  'There is no point to measure from yet: type x,y.',
  'Ainda não há ponto de partida: digite x,y.',
);
const NO_DIRECTION = text('Move the cursor to give the direction.', 'Mova o cursor para indicar a direção.');

/**
 * The point that a typed entry in centimetres stands for, or why it stands for none. A comma separates x from y,
 * unless a semicolon or `<` does. A lone length runs from `base` towards `cursor`.
 */
export function typedPoint(typed: string, base?: Point, cursor?: Point): { at: Point } | { problem: Text } {
  const isRelative = typed.trim().startsWith('@');
  const entry = typed.trim().replace(/^@/, '');
  const separator = ['<', ';', ','].find((each) => entry.includes(each)) ?? ',';
  const parts = entry.replace(/;\s*$/, '').split(separator);
  if (separator === ',' && parts.length > 2) return { problem: AMBIGUOUS };
  const numbers = parts.flatMap((part) => parseDecimal(part) ?? []);
  if (numbers.length !== parts.length || numbers.length > 2) return { problem: UNREADABLE };

  const origin = isRelative || numbers.length === 1 ? base : ([0, 0] as const);
  if (!origin) return { problem: NO_BASE };
  const [first, second] = numbers;
  if (separator === '<') return { at: move(origin, heading(second * DEGREE), first * CM) };
  if (numbers.length === 2) return { at: add(origin, [first * CM, second * CM]) };
  const away = cursor ? distance(origin, cursor) : 0;
  if (!cursor || away === 0) return { problem: NO_DIRECTION };
  return { at: move(origin, subtract(cursor, origin), (first * CM) / away) };
}
