import { textWidth } from '../../../drawing/font';
import { boxOf, grow, move, type Point } from '../../../model/geometry/vector';
import { pathOn, textOn } from '../board';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import { LONGEST_AXIS_NAME } from '../locations';
import type { Reader } from '../reader';

/** How far the axes run past the nodes, in centimetres of paper. */
const OVERRUN = 1;

/** `9` is followed by `10`, `E9` by `E10`, and `Z` by `AA`. */
function nextName(name: string): string {
  if (/\d$/.test(name))
    return name.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
  if (!name) return 'A';
  const [head, last] = [name.slice(0, -1), name.slice(-1)];
  return last === 'Z' ? `${nextName(head)}A` : head + String.fromCharCode(last.charCodeAt(0) + 1);
}

function readAxes(words: Reader, usualName: string): [name: string, position: number][] {
  let name = words.optionalString()?.trim().toUpperCase() ?? usualName;
  if (!/^[A-Z\d]+$/.test(name) || name.length > LONGEST_AXIS_NAME)
    fail(
      'dp-syntax',
      'The name of an axis is up to 12 letters and digits.',
      'O nome de um eixo tem até 12 letras e algarismos.',
    );
  const axes: [string, number][] = [];
  do {
    axes.push([name, words.number('list')]);
    name = nextName(name);
    if (!words.takeMark(';')) words.takeMark(',');
  } while (words.atNumber);
  return axes;
}

function drawAxis(
  { board, scope }: Context,
  layer: string,
  name: string,
  ends: [Point, Point],
  outwards: Point,
): void {
  const height = board.onPaper(scope.settings.TAMTEI);
  const radius = Math.max(height, textWidth(name, height) / 2 + 0.4 * height);
  const centre = move(ends[0], outwards, radius);
  board.add({ ...pathOn(layer, ends), level: 'axes' });
  board.add({ kind: 'circle', layer, level: 'notes', centre, radius });
  board.add(textOn(layer, name, centre, height, 0, true));
}

const drawAxes: Command = (words, context) => {
  const { locations, settings } = context.scope;
  let [horizontal, vertical]: ReturnType<typeof readAxes>[] = [[], []];
  let layer = String(settings.NIVEL);
  do {
    const word =
      words.take('HORIZONTAL', 'VERTICAL', 'NVD') ??
      words.expected('HORIZONTAL or VERTICAL', 'HORIZONTAL ou VERTICAL');
    if (word === 'NVD') layer = words.level();
    else if (word === 'HORIZONTAL') horizontal = horizontal.concat(readAxes(words, 'A'));
    else vertical = vertical.concat(readAxes(words, '1'));
  } while (!words.done);
  for (const [name, y] of horizontal) locations.horizontal.set(name, y);
  for (const [name, x] of vertical) locations.vertical.set(name, x);

  context.budget.work(locations.nodes.size + locations.horizontal.size + locations.vertical.size);
  const nodes = locations.box;
  const [xs, ys] = [locations.vertical, locations.horizontal].map((axes, axis) => {
    const values = [...axes.values(), ...(nodes ? [nodes.min[axis], nodes.max[axis]] : [])];
    return boxOf(values.map((value) => [value, 0]));
  });
  const { min, max } = grow(
    { min: [xs.min[0], ys.min[0]], max: [xs.max[0], ys.max[0]] },
    context.board.onPaper(OVERRUN),
  );
  for (const [name, y] of horizontal)
    drawAxis(
      context,
      layer,
      name,
      [
        [min[0], y],
        [max[0], y],
      ],
      [-1, 0],
    );
  for (const [name, x] of vertical)
    drawAxis(
      context,
      layer,
      name,
      [
        [x, max[1]],
        [x, min[1]],
      ],
      [0, 1],
    );
};

export const AXIS_COMMANDS = { EIXOS: drawAxes };
