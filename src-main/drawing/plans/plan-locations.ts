import { cornersOfRing } from '../../model/editing/runs';
import { centroidOf, distanceToRegion, edgesOf, type Region, type Ring } from '../../model/geometry/polygon';
import {
  boxOf,
  directionOf,
  lengthOf,
  middleOf,
  move,
  rightOf,
  toGlobal,
  toLocal,
  type Frame,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { minBy, present } from '../../model/lists';
import { roundDiameter } from '../../model/plan/column-sections';
import { NEAR, type ColumnShape } from '../../model/plan/members';
import type { Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { line } from '../entities';

/** The axes of a plan, as places along each coordinate of its frame. */
export interface Grid {
  frame: Frame;
  places: [number[], number[]];
}

/** Less than a dimension can show. */
const ON_AXIS = 0.004;

/** Ties the nearest of `marks` to the nearest axis, unless one of them or `centre` is on an axis already. */
function tie(
  page: Annotator,
  { frame, places }: Grid,
  ring: Ring,
  coordinate: number,
  marks: Point[],
  centre: Point | undefined,
  language: Language,
): void {
  const pairs = (points: Point[]): { mark: Point; axis: number }[] =>
    points.flatMap((mark) => places[coordinate].map((axis) => ({ mark, axis })));
  const gap = ({ mark, axis }: { mark: Point; axis: number }): number => Math.abs(mark[coordinate] - axis);
  const all = pairs(centre ? [...marks, centre] : marks);
  if (all.length === 0 || all.some((pair) => gap(pair) < ON_AXIS)) return;
  const { mark, axis } = present(minBy(pairs(marks), gap));
  const { min, max } = boxOf(ring);
  const point = (place: number, level: number): Point =>
    toGlobal(frame, coordinate === 0 ? [place, level] : [level, place]);
  const options = [3, 7]
    .flatMap((clear) => [min[1 - coordinate] - clear * page.mm, max[1 - coordinate] + clear * page.mm])
    .map((level, order) => {
      const [from, to] = [point(axis, level), point(mark[coordinate], level)];
      const around = [-1, 1].flatMap((side) =>
        (side < 0 ? [axis, mark[coordinate]] : [mark[coordinate], axis]).map((place) =>
          point(place, level + 2.5 * side * page.mm),
        ),
      );
      return { from, to, cost: 0.1 * order + 3 * page.textsUnder(around) + page.linesUnder(around) };
    });
  const best = present(minBy(options, ({ cost }) => cost));
  page.draw([line('dimensions', toGlobal(frame, mark), best.to)], 0.2);
  drawDimension(page, best, language, { always: true });
}

const facesAcross = (ring: Ring, coordinate: number): Segment[] =>
  edgesOf(ring).filter(({ from, to }) => Math.abs(from[coordinate] - to[coordinate]) < 0.002);

/** Gives an outline its distance from the axes in both directions: by a face square to them, or else by a corner. */
export function locateOutline(
  page: Annotator,
  grid: Grid,
  outline: Ring,
  language: Language,
  centred = false,
): void {
  const ring = outline.map((point) => toLocal(grid.frame, point));
  const centre = centroidOf(ring);
  for (const coordinate of [0, 1]) {
    const faces = facesAcross(ring, coordinate);
    const corners = faces.length > 0 ? faces.flatMap(({ from, to }) => [from, to]) : [ring[0]];
    const marks = roundDiameter(outline) ? [centre] : corners;
    tie(page, grid, ring, coordinate, marks, centred ? centre : undefined, language);
  }
}

/** Locates a slab in each direction in which no support gives it an edge, as with a drop in the middle of another. */
export function locateSlab(
  page: Annotator,
  grid: Grid,
  outline: Ring,
  supports: Region,
  language: Language,
): void {
  const ring = outline.map((point) => toLocal(grid.frame, point));
  for (const coordinate of [0, 1]) {
    const faces = facesAcross(ring, coordinate);
    if (faces.some((face) => distanceToRegion(supports, toGlobal(grid.frame, middleOf(face))) < NEAR))
      continue;
    tie(
      page,
      grid,
      ring,
      coordinate,
      faces.flatMap(({ from, to }) => [from, to]),
      undefined,
      language,
    );
  }
}

const MOST_SIDES = 16;

/** Locates a column, and gives the sides of one whose name cannot state its section. */
export function locateColumn(
  page: Annotator,
  grid: Grid,
  { column, ring }: ColumnShape,
  language: Language,
): void {
  const isPlain = !column.outline || roundDiameter(ring) !== undefined;
  locateOutline(page, grid, ring, language, isPlain);
  if (isPlain || ring.length > MOST_SIDES) return;
  const sides = edgesOf(cornersOfRing(ring));
  for (const side of sides.length === 4 && isParallelogram(sides) ? sides.slice(0, 2) : sides) {
    const [from, to] = [side.from, side.to].map((end) =>
      move(end, rightOf(directionOf(side)), 2.5 * page.mm),
    );
    if (lengthOf(side) > 0.05) drawDimension(page, { from, to }, language);
  }
}

const isParallelogram = (sides: Segment[]): boolean =>
  [0, 1].every((index) => Math.abs(lengthOf(sides[index]) - lengthOf(sides[index + 2])) < ON_AXIS);
