import type { Floor } from '../project';
import { isElement, isPart, partKey, updated, type PartKind, type Piece } from './items';
import { namesIn, nextAxisName, nextName } from './names';
import { placementsOf } from './place-parts';

/** A floor after an edit, with the keys of the items that the edit made or moved. */
export interface Edited {
  floor: Floor;
  keys: string[];
}

function insertPart(floor: Floor, part: Piece<PartKind>): Edited {
  const edited: Edited = { floor, keys: [] };
  for (const { owner, value } of placementsOf(floor, part)) {
    const kind = floor.slabs.some(({ id }) => id === owner) ? 'slabs' : 'beams';
    const list = kind === 'beams' ? 'lineLoads' : part.kind;
    const index = floor[kind].findIndex(({ id }) => id === owner);
    edited.floor = updated(edited.floor, [kind, index, list], (values: unknown[]) => {
      // An opening across two slabs is in both, and must not double each time that it is moved.
      const twin = list === 'openings' ? values.findIndex((other) => String(other) === String(value)) : -1;
      edited.keys.push(partKey(owner, list, twin < 0 ? values.length : twin));
      return twin < 0 ? [...values, value] : values;
    });
  }
  return edited;
}

function insertOne(floor: Floor, piece: Piece, keepsName: boolean): Edited {
  if (isPart(piece)) return insertPart(floor, piece);
  if (isElement(piece)) {
    const { kind, value } = piece;
    const id = keepsName && !namesIn(floor).includes(value.id) ? value.id : nextName(floor, kind);
    return { floor: { ...floor, [kind]: [...floor[kind], { ...value, id }] }, keys: [id] };
  }
  const { drafting } = floor;
  const isRenamed =
    piece.kind === 'axes' && !(keepsName && drafting.axes.every(({ name }) => name !== piece.value.name));
  const value = isRenamed ? { ...piece.value, name: nextAxisName(floor, piece.value) } : piece.value;
  return {
    floor: { ...floor, drafting: { ...drafting, [piece.kind]: [...drafting[piece.kind], value] } },
    keys: [partKey('', piece.kind, drafting[piece.kind].length)],
  };
}

/** Adds pieces under the next free names or, with `keepNames`, under their own where those are free. */
export function inserted(floor: Floor, pieces: readonly Piece[], keepNames = false): Edited {
  const taken = new Set(namesIn(floor));
  // A piece that must be renamed goes after those whose names it might take, and a part after any slab.
  const turn = (piece: Piece): number =>
    isPart(piece) ? 2 : Number(isElement(piece) && taken.has(piece.value.id));
  return pieces
    .toSorted((a, b) => (keepNames ? turn(a) - turn(b) : Number(isPart(a)) - Number(isPart(b))))
    .reduce<Edited>(
      (so, piece) => {
        const next = insertOne(so.floor, piece, keepNames);
        return { floor: next.floor, keys: [...so.keys, ...next.keys] };
      },
      { floor, keys: [] },
    );
}
