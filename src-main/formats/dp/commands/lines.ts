import { segmentsOf } from '../../../model/geometry/polygon';
import {
  add,
  between,
  directionOf,
  distance,
  dot,
  move,
  rightOf,
  type Point,
} from '../../../model/geometry/vector';
import { range } from '../../../model/lists';
import { pathOn } from '../board';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Reader } from '../reader';

const SAME = 1e-9;
const STEPS_PER_SPAN = 16;

export interface Parallel {
  offset: number;
  layer: string;
}

/** The element's own level, at no offset, and then each of its parallels. */
export class Parallels {
  readonly all: Parallel[];

  constructor({ scope }: Context) {
    this.all = [{ offset: 0, layer: String(scope.settings.NIVEL) }];
  }

  /** Takes an NVD or an OFFSET, if one comes next. */
  take(words: Reader): boolean {
    const word = words.take('NVD', 'OFFSET');
    if (word === 'NVD') this.all[this.all.length - 1].layer = words.level();
    else if (word) this.all.push({ offset: words.number(), layer: this.all[0].layer });
    return word !== undefined;
  }
}

const isClosed = (points: Point[]): boolean =>
  points.length > 3 && distance(points[0], points[points.length - 1]) < SAME;

/** To the right of the direction of travel, with mitred corners: a counter-clockwise outline grows, as a circle does. */
export function offsetPath(points: Point[], offset: number): Point[] {
  if (offset === 0) return points;
  const normals = segmentsOf(points).map((segment) => rightOf(directionOf(segment)));
  const [first, last] = [normals[0], normals[normals.length - 1]];
  const [beforeStart, afterEnd] = isClosed(points) ? [last, first] : [first, last];
  return points.flatMap((point, index) => {
    const [before, after] = [normals[index - 1] ?? beforeStart, normals[index] ?? afterEnd];
    const spread = 1 + dot(before, after);
    // Where the path doubles back, the mitre would run off to infinity.
    if (spread < 0.01) return [move(point, before, offset), move(point, after, offset)];
    return [move(point, add(before, after), offset / spread)];
  });
}

/** The centripetal spline of Catmull and Rom, which passes through every point and never loops between two. */
export function smoothPath(points: Point[]): Point[] {
  const count = points.length;
  const [before, after] = isClosed(points)
    ? [points[count - 2], points[1]]
    : [between(points[0], points[1], -1), between(points[count - 1], points[count - 2], -1)];
  const guides = [before, ...points, after];
  const spans = range(count - 1).flatMap((span) => {
    const four = guides.slice(span, span + 4);
    const knots = [0];
    for (const index of [1, 2, 3])
      knots.push(knots[index - 1] + Math.sqrt(distance(four[index - 1], four[index])));
    return range(STEPS_PER_SPAN).map((step) => {
      const at = knots[1] + ((knots[2] - knots[1]) * step) / STEPS_PER_SPAN;
      const blend = (a: Point, b: Point, from: number, to: number): Point =>
        between(a, b, (at - knots[from]) / (knots[to] - knots[from]));
      const [a, b, c] = [0, 1, 2].map((index) => blend(four[index], four[index + 1], index, index + 1));
      return step === 0 ? four[1] : blend(blend(a, b, 0, 2), blend(b, c, 1, 3), 1, 2);
    });
  });
  return [...spans, points[count - 1]];
}

const along =
  (kind: 'joined' | 'apart' | 'smooth'): Command =>
  (words, context) => {
    const given = words.coordinates(2);
    const parallels = new Parallels(context);
    while (parallels.take(words));
    words.end();
    const distinct = given.filter((point, index) => index === 0 || distance(point, given[index - 1]) > SAME);
    if (distinct.length < 2) {
      // A parametric drawing may well shrink a line to nothing, but nothing has no parallel.
      if (parallels.all.length === 1) return;
      fail(
        'dp-geometry',
        'A line of no length has no parallel.',
        'Uma linha sem comprimento não tem paralela.',
      );
    }
    if (kind === 'smooth') context.budget.work(distinct.length * STEPS_PER_SPAN);
    const base = kind === 'smooth' && distinct.length > 2 ? smoothPath(distinct) : distinct;
    for (const { offset, layer } of parallels.all) {
      const points = offsetPath(base, offset);
      if (kind === 'apart')
        for (const { from, to } of segmentsOf(points)) context.board.add(pathOn(layer, [from, to]));
      else if (isClosed(points)) context.board.add({ ...pathOn(layer, points.slice(0, -1)), closed: true });
      else context.board.add(pathOn(layer, points));
    }
  };

export const LINE_COMMANDS = { POLIGONAL: along('joined'), LINHA: along('apart'), CURVA: along('smooth') };
