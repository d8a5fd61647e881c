import type { BeamBar, BeamLayout } from '../../model/beam-results';
import { barSides } from '../../model/beam-schedule';
import type { Interval } from '../../model/geometry/polygon';
import type { Point } from '../../model/geometry/vector';
import { minBy } from '../../model/lists';
import { tickedLine } from '../dimension';
import { extentsOf, label, line, SMALL_TEXT, transformed, type Entity } from '../entities';
import { textWidth } from '../font';
import { barLabel } from './beam-labels';
import { BAR_LEVELS, type BeamPage } from './elevation';

// Each bar is drawn out beside the elevation, in line with its place, as sites expect.

const figure = (value: number, at: Point, align: 'left' | 'centre' | 'right' = 'centre'): Entity =>
  label('dimensions', String(value), at, SMALL_TEXT, { align });

/** From the bar's start to the nearest face of a support, unless an end of the beam already places it. */
function anchorOf({ from, to }: BeamBar, { extent, cover, supports }: BeamLayout): Interval | undefined {
  const isPlaced = [from - extent[0], extent[1] - to].some(
    (gap, end) => gap < cover + 0.015 && !supports.at(-end)?.goesOn,
  );
  if (isPlaced) return undefined;
  const faces = supports
    .flatMap((support) => [support.from, support.to])
    .filter((face) => !extent.includes(face));
  const face = minBy(faces.length > 0 ? faces : extent, (each) => Math.abs(each - from)) ?? from;
  return [Math.min(face, from), Math.max(face, from)];
}

/** A bar along y = 0, with its label above it and its lengths. */
function barFigure(bar: BeamBar, layout: BeamLayout, { factor, language }: BeamPage): Entity[] {
  const [left, right] = [bar.from * factor, bar.to * factor];
  const middle = (left + right) / 2;
  const sides = barSides(bar);
  const level = BAR_LEVELS[bar.face];
  const name = barLabel(bar, language);
  const entities: Entity[] = [];
  let rise = 1.1;
  if (bar.loop) {
    const [closed, open, outwards] = bar.loop === 'start' ? [left, right, -1] : [right, left, 1];
    entities.push(line(level, [open, 0], [closed, 0], [closed, 2], [open, 2]));
    entities.push(figure(sides[1], [closed + outwards, 0], outwards < 0 ? 'right' : 'left'));
    rise += 2;
  } else {
    const [first, last] = bar.hooks.map((leg) => leg * factor * (bar.face === 'top' ? -1 : 1));
    entities.push(
      line(
        level,
        ...(first ? [[left, first] as Point] : []),
        [left, 0],
        [right, 0],
        ...(last ? [[right, last] as Point] : []),
      ),
    );
    if (first) entities.push(figure(sides[0], [left - 1, first / 2 - 1], 'right'));
    if (last) entities.push(figure(sides[2], [right + 1, last / 2 - 1], 'left'));
  }
  // A label longer than its bar keeps clear of the legs that rise beside it.
  const width = textWidth(name, SMALL_TEXT);
  const overhang = Math.max(0, (width - (right - left)) / 2 + 1.5);
  const [atStart, atEnd] = [bar.hooks[0] > 0 || bar.loop === 'start', bar.hooks[1] > 0 || bar.loop === 'end'];
  if (overhang > 0 && atStart && atEnd && bar.face !== 'top') rise += Math.max(...bar.hooks) * factor;
  entities.push(
    label('barLabels', name, [middle + overhang * (Number(atStart) - Number(atEnd)), rise], SMALL_TEXT, {
      align: 'centre',
    }),
  );
  const isBent = atStart || atEnd;
  if (isBent) entities.push(figure(sides[bar.loop ? 0 : 1], [middle, -3.1]));

  const anchor = anchorOf(bar, layout);
  if (anchor) {
    const [from, to] = anchor.map((at) => at * factor);
    const y = isBent ? -4.6 : -1.6;
    entities.push(...tickedLine('dimensions', { from: [from, y], to: [Math.max(to, from + 1e-3), y] }, 0.8));
    entities.push(
      figure(Math.round(100 * (anchor[1] - anchor[0])), [(from + to) / 2 + (bar.hooks[0] ? 3 : 0), y - 2.9]),
    );
  }
  return entities;
}

const [SIDE_GAP, ROW_GAP] = [2, 1.4];

/**
 * Stacks bars away from the elevation, starting at `edge`, upwards if `direction` is 1. Each goes as near as those
 * before it allow, so the first bars of the list lie nearest. Returns how far they reach.
 */
export function drawOutBars(
  paper: BeamPage,
  layout: BeamLayout,
  bars: BeamBar[],
  edge: number,
  direction: 1 | -1,
): number {
  const taken: { left: number; right: number; near: number; far: number }[] = [];
  for (const bar of bars) {
    const entities = barFigure(bar, layout, paper);
    const { min, max } = extentsOf(entities);
    const [left, right, height] = [min[0] - SIDE_GAP / 2, max[0] + SIDE_GAP / 2, max[1] - min[1] + ROW_GAP];
    const inTheWay = taken.filter((other) => other.left < right && left < other.right);
    const isFree = (near: number): boolean =>
      inTheWay.every((other) => other.far <= near + 1e-9 || near + height <= other.near + 1e-9);
    const near = Math.min(...[0, ...inTheWay.map(({ far }) => far)].filter(isFree));
    taken.push({ left, right, near, far: near + height });
    paper.page.draw(
      transformed(entities, 1, [0, direction > 0 ? edge + near - min[1] : edge - near - max[1]]),
    );
  }
  return edge + direction * Math.max(0, ...taken.map(({ far }) => far));
}
