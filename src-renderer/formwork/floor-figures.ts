import { textCorners } from '@main/drawing/entities';
import type { LevelName } from '@main/drawing/levels';
import { dimensionLine, noteText } from '@main/drawing/plans/plan-drafting';
import { itemsOf, type Item, type ItemKind, type Piece } from '@main/model/editing/items';
import { runsOf } from '@main/model/editing/runs';
import { normalizeRing, type Ring } from '@main/model/geometry/polygon';
import { roundDiameter } from '@main/model/plan/column-sections';
import { beamBands, columnShape, wallBands } from '@main/model/plan/members';
import type { Floor } from '@main/model/project';
import { markOf, type Figure, type Silhouette } from '../editor/figures';
import { lineTargets, pointTarget, type Role, type Target } from '../editor/snap-targets';
import type { Mark } from '../editor/tool';

/** In the order in which things at one place are picked, with the level that hides each. */
export const KIND_LEVELS = {
  notes: 'notes',
  pointLoads: 'loads',
  columns: 'columns',
  beams: 'beams',
  walls: 'walls',
  lineLoads: 'loads',
  dimensions: 'dimensions',
  freeEdges: 'slabs',
  openings: 'openings',
  areaLoads: 'loads',
  solidRegions: 'ribs',
  axes: 'axes',
  slabs: 'slabs',
} satisfies Record<ItemKind, LevelName>;
const PICK_ORDER = Object.keys(KIND_LEVELS);

/** `mm` is a millimetre of paper on the plan, which notes are sized by. */
export function shapeOf({ kind, value }: Piece, mm = 0.05): Silhouette {
  switch (kind) {
    case 'columns':
      return { region: [columnShape(value).ring] };
    case 'beams':
      return { region: beamBands([value]).map(({ ring }) => ring) };
    case 'walls':
      return { region: wallBands([value]).map(({ ring }) => ring) };
    case 'slabs':
      return { region: [value.outline] };
    case 'openings':
      return { region: [value] };
    case 'solidRegions':
      return { region: [value], hollow: true };
    case 'areaLoads':
      return { region: [value.outline], hollow: true };
    case 'pointLoads':
      return { dots: [value.at] };
    case 'notes':
      return { region: [textCorners(noteText(value, mm))] };
    case 'dimensions': {
      const { from, to } = dimensionLine(value);
      return { lines: [[value.from, from, to, value.to]] };
    }
    default:
      return { lines: [[value.from, value.to]] };
  }
}

export const figureOf = (item: Item, mm: number): Figure => ({
  ...shapeOf(item, mm),
  key: item.key,
  rank: PICK_ORDER.indexOf(item.kind),
});

export const previewOf = (...pieces: Piece[]): Mark[] =>
  pieces.map((piece) => markOf(shapeOf(piece), 'preview'));

/** Whatever an edit would add or change. */
export function previewOfEdit(before: Floor, after: Floor): Mark[] {
  const geometryOf = ({ kind, value }: Item): unknown =>
    kind === 'slabs' ? value.outline : kind === 'beams' ? value.path : value;
  const unchanged = new Set(itemsOf(before).map(geometryOf));
  return itemsOf(after)
    .filter((item) => !unchanged.has(geometryOf(item)))
    .map((item) => markOf(shapeOf(item), item.kind === 'slabs' ? 'guide' : 'preview'));
}

/** With `only`, every target has that role, as those of the floor below do. */
export function floorTargets(floor: Floor, only?: Role): Target[] {
  const [axis, face] = [only ?? 'axis', only ?? 'face'] as const;
  const around = (ring: Ring, role: Role): Target[] =>
    lineTargets([...ring, ring[0]], role, roundDiameter(normalizeRing(ring)) !== undefined);
  return [
    ...floor.columns.flatMap((column) => [
      pointTarget(column.at, axis),
      ...around(columnShape(column).ring, face),
    ]),
    ...runsOf(floor).flatMap(({ points }) => lineTargets(points, axis)),
    ...[...beamBands(floor.beams), ...wallBands(floor.walls)].flatMap(({ ring }) => around(ring, face)),
    ...floor.drafting.axes.flatMap(({ from, to }) => lineTargets([from, to], axis)),
    ...floor.slabs.flatMap(({ outline, openings, lineLoads }) => [
      ...[outline, ...openings].flatMap((ring) => around(ring, face)),
      ...lineLoads.flatMap(({ from, to }) => lineTargets([from, to], face)),
    ]),
  ];
}
