import type { SparsePattern } from './sparse-matrix';

/** Keeps a panel in the processor's cache. */
const WIDEST = 48;

/** Neighbouring columns of the factor that share their rows, kept as one dense panel, row by row. */
export interface Supernode {
  first: number;
  width: number;
  /** Sorted; the first `width` are its own columns. */
  rows: Int32Array;
  /** Where its panel starts among the factor's values. */
  offset: number;
}

/** The symbolic step of the portable solver. */
export function findSupernodes({ size, columnStarts, rows }: SparsePattern): Supernode[] {
  const supernodes: Supernode[] = [];
  /** For each column, the rows that earlier supernodes pass up to it. */
  const inherited = new Map<number, Int32Array[]>();
  const heldBy = new Int32Array(size).fill(-1);
  const sourcesOf = (column: number): Int32Array[] => [
    rows.subarray(columnStarts[column], columnStarts[column + 1]),
    ...(inherited.get(column) ?? []),
  ];

  for (let first = 0, offset = 0; first < size;) {
    const union: number[] = [];
    for (const source of sourcesOf(first)) {
      for (let k = 0; k < source.length; k++) {
        if (heldBy[source[k]] !== first) union.push(source[k]);
        heldBy[source[k]] = first;
      }
    }
    const isHeld = (row: number): boolean => heldBy[row] === first;
    const fits = (column: number): boolean =>
      column < size && sourcesOf(column).every((source) => source.every(isHeld));
    let width = 1;
    while (width < WIDEST && fits(first + width)) width++;

    const own = Int32Array.from(union).sort();
    supernodes.push({ first, width, rows: own, offset });
    for (let column = first; column < first + width; column++) inherited.delete(column);
    if (own.length > width)
      inherited.set(own[width], [...(inherited.get(own[width]) ?? []), own.subarray(width)]);
    offset += own.length * width;
    first += width;
  }
  return supernodes;
}
