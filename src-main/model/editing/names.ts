import { centroidOf, type Ring } from '../geometry/polygon';
import { boxOf, directionOf, sizeOf, type Point, type Segment } from '../geometry/vector';
import { splitRuns } from '../lists';
import { columnShape } from '../plan/members';
import { ELEMENT_KINDS, type ElementKind, type Floor } from '../project';

const PREFIXES: Record<ElementKind, string> = { columns: 'P', beams: 'V', walls: 'A', slabs: 'L' };

export const namesIn = (floor: Floor): string[] =>
  ELEMENT_KINDS.flatMap((kind) => floor[kind].map(({ id }) => id));

export function nextName(floor: Floor, kind: ElementKind): string {
  const pattern = new RegExp(`^${PREFIXES[kind]}(\\d{1,9})$`);
  return (
    PREFIXES[kind] + (Math.max(0, ...namesIn(floor).map((id) => Number(pattern.exec(id)?.[1] ?? 0))) + 1)
  );
}

export const axisLetter = (index: number): string =>
  (index >= 26 ? axisLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

const isUpright = (segment: Segment): boolean => Math.abs(directionOf(segment)[1]) > Math.SQRT1_2 + 1e-6;
const axisName = (axis: Segment, index: number): string =>
  isUpright(axis) ? String(index + 1) : axisLetter(index);

/** Upright axes are numbered, and the others lettered. */
export function nextAxisName(floor: Floor, axis: Segment): string {
  const taken = new Set(floor.drafting.axes.map(({ name }) => name));
  let index = 0;
  while (taken.has(axisName(axis, index))) index++;
  return axisName(axis, index);
}

const ROW = 0.6;

/** Rows from the top, each from the left. Things less than `tolerance` below the first of a row are in it. */
function inRows<T>(things: readonly T[], place: (thing: T) => Point, tolerance: number): T[] {
  const fromTop = things.toSorted((a, b) => place(b)[1] - place(a)[1]);
  return splitRuns(fromTop, ([first], thing) => place(first)[1] - place(thing)[1] < tolerance).flatMap(
    (row) => row.sort((a, b) => place(a)[0] - place(b)[0]),
  );
}

/** Outlines by their top left corners. */
export function inReadingOrder<T>(things: readonly T[], ringOf: (thing: T) => Ring): T[] {
  const topLeft = (thing: T): Point => {
    const { min, max } = boxOf(ringOf(thing));
    return [min[0], max[1]];
  };
  return inRows(things, topLeft, ROW);
}

/** Level runs from the top, then upright ones from the left, each from its foot. */
function runsInOrder<T>(runs: readonly T[], pathOf: (run: T) => readonly Point[]): T[] {
  const box = (run: T): ReturnType<typeof boxOf> => boxOf(pathOf(run));
  const isLevel = (run: T): boolean => sizeOf(box(run))[0] >= sizeOf(box(run))[1] - 1e-6;
  return [
    ...inRows(runs.filter(isLevel), (run) => [box(run).min[0], box(run).max[1]], 0.15),
    ...inRows(
      runs.filter((run) => !isLevel(run)),
      (run) => [box(run).min[1], -box(run).min[0]],
      0.15,
    ),
  ];
}

function numberedAxes({ drafting }: Floor): Floor['drafting']['axes'] {
  const ordered = runsInOrder(drafting.axes, ({ from, to }) => [from, to]);
  return [ordered.filter((axis) => !isUpright(axis)), ordered.filter(isUpright)].flatMap((family) =>
    family.map((axis, index) => ({ ...axis, name: axisName(axis, index) })),
  );
}

/** Every element and axis named again in reading order. */
export function renumbered(floor: Floor): Floor {
  const numbered = <T extends { id: string }>(kind: ElementKind, elements: T[]): T[] =>
    elements.map((element, index) => ({ ...element, id: PREFIXES[kind] + (index + 1) }));
  return {
    ...floor,
    columns: numbered(
      'columns',
      inRows(floor.columns, (column) => centroidOf(columnShape(column).ring), ROW),
    ),
    beams: numbered(
      'beams',
      runsInOrder(floor.beams, ({ path }) => path),
    ),
    walls: numbered(
      'walls',
      runsInOrder(floor.walls, ({ path }) => path),
    ),
    slabs: numbered(
      'slabs',
      inReadingOrder(floor.slabs, ({ outline }) => outline),
    ),
    drafting: { ...floor.drafting, axes: numberedAxes(floor) },
  };
}
