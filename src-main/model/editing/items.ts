import type { z } from 'zod';
import type { Point } from '../geometry/vector';
import {
  ELEMENT_KINDS,
  floorSchema,
  type Drafting,
  type ElementKind,
  type Floor,
  type Slab,
} from '../project';
import { mapPoints, schemaAt } from '../schema/walk';
import { validate } from '../validation';

export const PART_KINDS = ['openings', 'solidRegions', 'lineLoads', 'pointLoads', 'areaLoads'] as const;
export const DRAFTING_KINDS = ['axes', 'freeEdges', 'dimensions', 'notes'] as const;
export type PartKind = (typeof PART_KINDS)[number];
export type DraftingKind = (typeof DRAFTING_KINDS)[number];

type Lists = Pick<Floor, ElementKind> & Pick<Slab, PartKind> & Pick<Drafting, DraftingKind>;
export type ItemKind = keyof Lists;
export type ValueOf<Kind extends ItemKind> = Lists[Kind][number];
export type Path = readonly (string | number)[];

/** Something drawn on a floor, apart from any floor: what the clipboard holds and a tool makes. */
export type Piece<Kind extends ItemKind = ItemKind> = {
  [Each in Kind]: { kind: Each; value: ValueOf<Each> };
}[Kind];

/** Whatever can be selected: an element, a part of one, or a piece of drafting. An element's key is its name. */
export type Item = Piece & { key: string; path: Path; owner?: string };

export const isElement = <T extends Piece>(piece: T): piece is T & Piece<ElementKind> =>
  ELEMENT_KINDS.some((kind) => kind === piece.kind);
export const isPart = <T extends Piece>(piece: T): piece is T & Piece<PartKind> =>
  PART_KINDS.some((kind) => kind === piece.kind);

// Names are trimmed, so no element's starts with a space.
export const partKey = (owner: string, kind: ItemKind, index: number): string => ` ${owner} ${kind} ${index}`;

export function itemsOf(floor: Floor): Item[] {
  const listed = (kind: ItemKind, values: unknown[], path: Path, owner?: string): Item[] =>
    values.map(
      (value, index) =>
        ({
          kind,
          value,
          owner,
          key: partKey(owner ?? '', kind, index),
          path: [...path, kind, index],
        }) as Item,
    );
  return [
    ...ELEMENT_KINDS.flatMap((kind) =>
      floor[kind].flatMap((value, index) => [
        { kind, value, key: value.id, path: [kind, index] } as Item,
        ...PART_KINDS.flatMap((part) =>
          listed(part, (value as Partial<Slab>)[part] ?? [], [kind, index], value.id),
        ),
      ]),
    ),
    ...DRAFTING_KINDS.flatMap((kind) => listed(kind, floor.drafting[kind], ['drafting'])),
  ];
}

/** The items with these keys, less the parts whose element is among them. */
export function chosenItems(floor: Floor, keys: readonly string[]): Item[] {
  const wanted = new Set(keys);
  return itemsOf(floor).filter(({ key, owner }) => wanted.has(key) && !(owner && wanted.has(owner)));
}

/** Where the first item of a kind is, or would be, in a floor. */
export function pathOfKind(kind: ItemKind): Path {
  if (PART_KINDS.some((each) => each === kind)) return ['slabs', 0, kind, 0];
  return DRAFTING_KINDS.some((each) => each === kind) ? ['drafting', kind, 0] : [kind, 0];
}

/** A new piece, with the defaults of whatever is left out. */
export function pieceOf<Kind extends ItemKind>(kind: Kind, fields: object): Piece<Kind> {
  const schema = schemaAt(floorSchema, pathOfKind(kind)) as z.ZodType;
  return { kind, value: validate(schema, fields).value } as Piece<Kind>;
}

/** To the micrometre, so that files do not fill with the noise of sines. */
export const rounded = ([x, y]: Point): Point => [
  Math.round(x * 1e6) / 1e6 + 0,
  Math.round(y * 1e6) / 1e6 + 0,
];

export function withPoints<Kind extends ItemKind>(
  kind: Kind,
  value: ValueOf<Kind>,
  map: (point: Point) => Point,
): ValueOf<Kind> {
  return mapPoints(schemaAt(floorSchema, pathOfKind(kind)), value, (point) => rounded(map(point)));
}

/** A copy that shares everything off the path. */
export function updated<Root, Value>(root: Root, path: Path, change: (value: Value) => Value): Root {
  if (path.length === 0) return change(root as unknown as Value) as unknown as Root;
  const [key, ...rest] = path;
  const inner = updated((root as Record<string | number, unknown>)[key], rest, change);
  return (Array.isArray(root) ? root.with(Number(key), inner) : { ...root, [key]: inner }) as Root;
}

export function without(floor: Floor, keys: readonly string[]): Floor {
  // From the last, so that the paths of the others still hold.
  return chosenItems(floor, keys).reduceRight(
    (rest, { path }) =>
      updated(rest, path.slice(0, -1), (list: unknown[]) => list.toSpliced(Number(path.at(-1)), 1)),
    floor,
  );
}
