import { normalizeRing } from '../geometry/polygon';
import { angleOf, heading, type Point } from '../geometry/vector';
import { columnShape } from '../plan/members';
import { slabRectangle } from '../plan/slab-rectangle';
import type { Floor, Side, Slab } from '../project';
import { DEGREE } from '../units';
import { mapped, mirrors, turned, type Affine } from './affine';
import { withAttachedDragged } from './attached';
import { inserted, type Edited } from './insert';
import { chosenItems, isPart, itemsOf, updated, without, withPoints, type Piece } from './items';

const isTranslation = ({ x, y }: Affine): boolean => x[0] === 1 && y[1] === 1;

export const turnedAngle = (degrees: number, map: Affine): number =>
  Math.round((1e6 * angleOf(turned(map, heading(degrees * DEGREE)))) / DEGREE) / 1e6 + 0;

function upsideDown<T extends Partial<Record<Side, unknown>>>({ top, bottom, ...rest }: T): T {
  return {
    ...rest,
    ...(top !== undefined && { bottom: top }),
    ...(bottom !== undefined && { top: bottom }),
  } as T;
}

/** Whatever a slab states by side or by direction turns with it. */
function slabDirections(slab: Slab, map: Affine): Partial<Slab> {
  const { edges, moments, ribs, reinforcement } = slab;
  const hasDirections = ribs ?? reinforcement ?? Object.keys({ ...edges, ...moments }).length > 0;
  if (slab.angle === undefined && !hasDirections) return {};
  const outline = normalizeRing(slab.outline);
  const { axis } = slabRectangle({ slab, outline, region: [outline], clear: [outline] });
  const angle = turnedAngle(slab.angle ?? angleOf(axis) / DEGREE, map);
  return mirrors(map) ? { angle, edges: upsideDown(edges), moments: upsideDown(moments) } : { angle };
}

function directions(piece: Piece, map: Affine): object {
  if (piece.kind === 'slabs') return slabDirections(piece.value, map);
  if (piece.kind === 'columns') return { angle: turnedAngle(piece.value.angle, map) };
  if (piece.kind === 'dimensions' && piece.value.angle !== undefined)
    return { angle: turnedAngle(piece.value.angle, map) };
  if (piece.kind !== 'notes') return {};
  const angle = turnedAngle(piece.value.angle, map);
  return { angle: angle > 90 ? angle - 180 : angle <= -90 ? angle + 180 : angle };
}

/** `map` moves, turns or mirrors; it must not scale. */
export function transformedPiece(piece: Piece, map: Affine): Piece {
  const value = withPoints(piece.kind, piece.value, (point) => mapped(map, point));
  if (!isTranslation(map)) Object.assign(value, directions(piece, map));
  return { kind: piece.kind, value } as Piece;
}

/** Transforms items in place. An opening or a load goes to the slab that it lands on. */
export function transformedItems(floor: Floor, keys: readonly string[], map: Affine, drags = true): Edited {
  const items = chosenItems(floor, keys);
  const [parts, others] = [items.filter(isPart), items.filter((item) => !isPart(item))];
  const before = without(
    floor,
    parts.map(({ key }) => key),
  );
  const after = others.reduce(
    (so, item) => updated(so, item.path, () => transformedPiece(item, map).value),
    before,
  );
  const dragged = drags && isTranslation(map) ? withAttachedDragged(before, after) : after;
  const placed = inserted(
    dragged,
    parts.map((part) => transformedPiece(part, map)),
  );
  return { floor: placed.floor, keys: [...others.map(({ key }) => key), ...placed.keys] };
}

/** Where an element or a line of drafting lies, whichever way round it is drawn. */
function footprint(piece: Piece): string | undefined {
  const at = (points: readonly Point[]): string =>
    `${piece.kind} ${points
      .map((point) => point.map((value) => Math.round(1000 * value) + 0).join())
      .sort()
      .join(' ')}`;
  if (piece.kind === 'columns') return at(columnShape(piece.value).ring);
  if (piece.kind === 'beams' || piece.kind === 'walls') return at(piece.value.path);
  if (piece.kind === 'slabs') return at(piece.value.outline);
  return piece.kind === 'axes' || piece.kind === 'freeEdges'
    ? at([piece.value.from, piece.value.to])
    : undefined;
}

/** Leaves out the pieces that would lie exactly on another, as those on a mirror line or shared by two bays do. */
export function withoutTwins(floor: Floor, pieces: readonly Piece[]): Piece[] {
  const taken = new Set(itemsOf(floor).map(footprint));
  return pieces.filter((piece) => {
    const place = footprint(piece);
    return place === undefined || (!taken.has(place) && taken.add(place));
  });
}

/** One copy of the items for each map. */
export function copiedItems(floor: Floor, keys: readonly string[], maps: readonly Affine[]): Edited {
  const items = chosenItems(floor, keys);
  const copies = maps.flatMap((map) => items.map((item) => transformedPiece(item, map)));
  return inserted(floor, withoutTwins(floor, copies));
}
