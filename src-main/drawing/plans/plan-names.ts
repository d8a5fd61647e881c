import { contains, distanceToOutline, regionBox, type Region } from '../../model/geometry/polygon';
import {
  add,
  centreOf,
  directionOf,
  distance,
  dot,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  sizeOf,
  type Point,
} from '../../model/geometry/vector';
import { maxBy, range } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Band, ColumnShape } from '../../model/plan/members';
import { isFailure, type FloorResult } from '../../model/results';
import { STATUS_NAMES } from '../../model/terms';
import { text, type Language } from '../../model/text';
import { CM, formatNumber } from '../../model/units';
import { readable, type Annotator, type Caption, type Spot } from '../annotator';
import { SMALL_TEXT } from '../entities';
import { textWidth } from '../font';
import { crossOut } from './plan-lines';

export const centimetres = (length: number, language: Language): string =>
  formatNumber(length / CM, 1, language);

const GRID = 9;

/** Places inside a region, the better the deeper in and the nearer its middle. */
export function spotsInside(region: Region, direction?: Point): Spot[] {
  const box = regionBox(region);
  const size = sizeOf(box);
  const inside = range(GRID * GRID)
    .map((cell) =>
      add(box.min, [
        (((cell % GRID) + 0.5) * size[0]) / GRID,
        ((Math.floor(cell / GRID) + 0.5) * size[1]) / GRID,
      ]),
    )
    .filter((at) => contains(region, at))
    .map((at) => ({ at, depth: distanceToOutline(region, at) }));
  const deepest = Math.max(...inside.map(({ depth }) => depth));
  const spots = inside.map(({ at, depth }) => ({
    at,
    direction,
    penalty: 1 - depth / deepest + distance(at, centreOf(box)) / Math.max(...size),
  }));
  return spots.length > 0 ? spots.sort((a, b) => a.penalty - b.penalty) : [{ at: centreOf(box), direction }];
}

const widthOf = ({ lines, height = SMALL_TEXT, bold }: Caption, page: Annotator): number =>
  Math.max(...lines.map((value) => textWidth(value, height * page.mm, bold)));

export function nameColumn(page: Annotator, { ring }: ColumnShape, caption: Caption): void {
  const box = regionBox([ring]);
  const [halfWidth, halfHeight] = [widthOf(caption, page) / 2, caption.lines.length * 1.7 * page.mm];
  const centre = centreOf(box);
  const spots = [1, 3].flatMap((gap) =>
    ring.flatMap((corner) =>
      [1, -1].flatMap((up) =>
        [1, -1].map((right): Spot => {
          const at = add(corner, [right * (halfWidth + gap * page.mm), up * (halfHeight + gap * page.mm)]);
          const isOutward = right * (corner[0] - centre[0]) >= 0 && up * (corner[1] - centre[1]) >= 0;
          const penalty = 0.1 * gap + (up < 0 ? 0.05 : 0) + (right < 0 ? 0.02 : 0) + (isOutward ? 0 : 0.3);
          return { at, penalty: penalty + (contains([ring], at) ? 5 : 0) };
        }),
      ),
    ),
  );
  page.write(caption, spots, ring[0]);
}

export function nameBand(page: Annotator, band: Band, caption: Caption): void {
  const direction = readable(directionOf(band));
  const isReversed = dot(direction, directionOf(band)) < 0;
  const length = lengthOf(band);
  const first = Math.min(length / 2, widthOf(caption, page) / 2 + 0.7);
  const places = range(12).map((index) => first + (index * (length - 2 * first)) / 11);
  const spots = places.flatMap((place, order) =>
    [1, -1].map((side) => ({
      at: move(
        pointAlong(band, isReversed ? length - place : place),
        leftOf(direction),
        side * (band.b / 2 + 2.1 * page.mm),
      ),
      direction,
      penalty: 0.04 * order + (side < 0 ? 0.6 : 0),
    })),
  );
  page.write(caption, spots, pointAlong(band, length / 2));
}

const PUNCHING_MARK = 0.7;

/** A slab, column or beam that fails, or that the method refused, is marked on every plan. */
export function markFailures(
  page: Annotator,
  plan: FloorPlan,
  result: FloorResult | undefined,
  language: Language,
): void {
  for (const { slab, clear } of plan.slabs) {
    const status = result?.slabs.find(({ id }) => id === slab.id)?.status;
    if (!status || !isFailure(status) || clear.length === 0) continue;
    page.draw(crossOut('warnings', clear), 0.4);
    const lines = [STATUS_NAMES[status][language].toUpperCase()];
    page.write({ level: 'warnings', lines, height: 2.5, bold: true }, spotsInside(clear));
  }
  for (const { at, status } of result?.punching ?? []) {
    if (!isFailure(status)) continue;
    page.draw([{ kind: 'circle', level: 'warnings', centre: at, radius: PUNCHING_MARK }], 0.4);
    const lines = [text('PUNCHING FAILS', 'PUNÇÃO NÃO ATENDE')[language]];
    const spots = [1, -1].map((side) => ({ at: move(at, [0, side], PUNCHING_MARK + 3 * page.mm) }));
    page.write({ level: 'warnings', lines, height: 2.5, bold: true }, spots, at);
  }
  for (const { id, status } of result?.beams ?? []) {
    const band = maxBy(
      plan.beams.filter((each) => each.id === id),
      lengthOf,
    );
    const lines = [`${id} ${STATUS_NAMES[status][language].toUpperCase()}`];
    if (band && isFailure(status))
      nameBand(page, band, { level: 'warnings', lines, height: 2.5, bold: true });
  }
}
