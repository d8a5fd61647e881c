import { readable } from '../../../drawing/annotator';
import { turned } from '../../../model/editing/affine';
import {
  angleOf,
  between,
  directionOf,
  distance,
  dot,
  heading,
  leftOf,
  move,
  scale,
  subtract,
  type Point,
} from '../../../model/geometry/vector';
import { DEGREE, formatFixed, formatNumber, tidy } from '../../../model/units';
import type { Block } from '../../cad/cad-file';
import { placedEntity, placementAt } from '../../cad/placement';
import { pathOn, textOn } from '../board';
import type { Chain, Command, Context } from '../context';
import { fail } from '../limits';
import type { Reader } from '../reader';
import { blockNamed } from './blocks';

interface Station {
  point: Point;
  /** Replaces the figure of the stretch that ends here. */
  label?: string;
}

/** Of unit size, pointing right, with their base at the end of the dimension line. */
const MARKS: Partial<Record<string, Block['entities']>> = {
  TICK: [
    pathOn('0', [
      [-0.5, -0.5],
      [0.5, 0.5],
    ]),
  ],
  DOT: [{ kind: 'circle', layer: '0', level: 'dimensions', centre: [0, 0], radius: 0.25, filled: true }],
  ARROW: [
    {
      ...pathOn('0', [
        [0, 0],
        [-1, 1 / 6],
        [-1, -1 / 6],
      ]),
      closed: true,
      filled: true,
    },
  ],
};

function readStations(words: Reader, start?: Point): Station[] {
  const stations: Station[] = [];
  for (;;) {
    words.takeMark(';');
    const label = words.take('TEXTO') ? words.string() : undefined;
    const point = words.listed(stations.at(-1)?.point ?? start);
    if (point) stations.push({ point, label });
    else if (label === undefined) return stations;
    else words.expected('the point that ends this stretch', 'o ponto que termina este trecho');
  }
}

const footOf = ({ through, direction }: Chain, point: Point): Point =>
  move(through, direction, dot(subtract(point, through), direction));

function layerOf({ scope: { settings } }: Context, part: 'COTNIC' | 'COTNIL' | 'COTNIV'): string {
  return String(settings[part] < 0 ? settings.COTNIV : settings[part]);
}

function drawLine(context: Context, part: 'COTNIC' | 'COTNIL', from: Point, to: Point): void {
  context.board.add({ ...pathOn(layerOf(context, part), [from, to]), level: 'dimensions' });
}

function drawExtension(context: Context, chain: Chain, point: Point): void {
  const { board, scope } = context;
  const { COTLCH, COTEXO, COTEXE } = scope.settings;
  const foot = footOf(chain, point);
  if (!COTLCH || distance(point, foot) <= board.onPaper(COTEXO) + 1e-9) return;
  const outwards = directionOf({ from: point, to: foot });
  drawLine(
    context,
    'COTNIL',
    move(point, outwards, board.onPaper(COTEXO)),
    move(foot, outwards, board.onPaper(COTEXE)),
  );
}

function drawMark(context: Context, at: Point, outwards: Point): void {
  const { board, scope } = context;
  const { COTBLO, COTTSZ } = scope.settings;
  if (COTTSZ === 0) return;
  const standard = board.drawing.blocks.has(COTBLO) ? undefined : MARKS[COTBLO];
  const { base, entities } = standard ? { base: undefined, entities: standard } : blockNamed(COTBLO, context);
  const size = board.onPaper(COTTSZ);
  const placement = placementAt(at, angleOf(outwards), [size, size], base);
  for (const entity of entities) {
    const own = entity.layer === '0' && { layer: layerOf(context, 'COTNIV'), level: 'dimensions' as const };
    board.add({ ...placedEntity(entity, placement), ...own });
  }
}

function drawStretch(context: Context, chain: Chain, { point, label }: Station): void {
  const { board, scope } = context;
  const { COTDLE, COTMUL, COTPRC, TAMTCO } = scope.settings;
  const [from, to] = [footOf(chain, chain.last), footOf(chain, point)];
  const length = distance(from, to);
  if (length < 1e-9)
    fail(
      'dp-geometry',
      'Two points are no distance apart in this direction.',
      'A distância entre dois pontos é nula nesta direção.',
    );
  const along = directionOf({ from, to });
  drawLine(
    context,
    'COTNIC',
    move(from, along, -board.onPaper(COTDLE)),
    move(to, along, board.onPaper(COTDLE)),
  );
  drawExtension(context, chain, point);
  drawMark(context, from, scale(along, -1));
  drawMark(context, to, along);

  // It must read from below or from the right on the drawing, however its subprogram is turned.
  const onDrawing = turned(board.placement, along);
  const baseline = scale(along, Math.sign(dot(readable(onDrawing), onDrawing)));
  const height = board.onPaper(TAMTCO);
  const figure =
    label ?? (COTPRC < 0 ? formatFixed : formatNumber)(tidy(length * COTMUL), Math.abs(COTPRC), 'en');
  const at = move(between(from, to, 0.5), leftOf(baseline), 0.9 * height);
  if (figure.trim())
    board.add({
      ...textOn(layerOf(context, 'COTNIV'), figure, at, height, angleOf(baseline), true),
      level: 'dimensions',
    });
  chain.last = point;
}

const dimension: Command = (words, context) => {
  const { scope } = context;
  const mode =
    words.take('HORIZONTAL', 'VERTICAL', 'ALINHADA', 'INCLINADA', 'CONTINUA') ??
    words.expected('HOR, VER, ALI, INC or CON', 'HOR, VER, ALI, INC ou CON');
  if (mode === 'CONTINUA') {
    const chain =
      scope.chain ??
      fail('dp-undefined', 'There is no dimension to continue.', 'Não há cotagem a continuar.');
    for (const station of readStations(words, chain.last)) drawStretch(context, chain, station);
    return;
  }
  const slope = mode === 'INCLINADA' ? heading(words.number('list') * DEGREE) : undefined;
  const stations = readStations(words);
  if (stations.length < 3) words.expected('3 or more points', '3 ou mais pontos');
  words.end();
  const [first, second, through, ...more] = stations;
  const aligned = heading(angleOf(subtract(second.point, first.point)));
  const direction: Point = slope ?? (mode === 'HORIZONTAL' ? [1, 0] : mode === 'VERTICAL' ? [0, 1] : aligned);
  const chain = (scope.chain = { through: through.point, direction, last: first.point });
  drawExtension(context, chain, first.point);
  drawStretch(context, chain, { ...second, label: second.label ?? first.label ?? through.label });
  for (const station of more) drawStretch(context, chain, station);
};

export const DIMENSION_COMMANDS = { COTAGEM: dimension };
