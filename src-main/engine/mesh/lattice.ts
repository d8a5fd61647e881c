import { mapRegion, regionBox, scan, type Interval, type Region } from '../../model/geometry/polygon';
import { toLocal, type Point } from '../../model/geometry/vector';
import type { SizeField } from './size-field';

/** A region to fill with nodes, in rows along `axis`. */
export interface MeshArea {
  region: Region;
  size: number;
  axis: Point;
}

/** A point of the lattice, and the size wanted there. */
interface Site {
  i: number;
  j: number;
  wanted: number;
}

const ROW = Math.sqrt(3) / 2;
/** The lattice halves where the size wanted falls below this share of its spacing. */
const HALVING = 0.72;
/** No node comes nearer to a line than this share of the local size. */
const CLEARANCE = 0.55;
const MOST_HALVINGS = 5;
/** Lattice coordinates are whole numbers of the finest step. */
const STEPS = 2 ** MOST_HALVINGS;
const NEIGHBOURS = [
  [2, 0],
  [1, 1],
  [-1, 1],
  [-2, 0],
  [-1, -1],
  [1, -1],
];

/** Adds to `points` a lattice of equilateral triangles, halved again and again where the field asks for less. */
export function fillArea({ region, size, axis }: MeshArea, field: SizeField, points: number[]): void {
  const local = mapRegion(region, (point) => toLocal({ origin: [0, 0], axis }, point));
  const { min, max } = regionBox(local);
  // Whole rows and columns fit the region's box, so that a rectangle is meshed evenly up to its sides.
  const columns = Math.max(1, Math.ceil((max[0] - min[0]) / size - 1e-3));
  const rows = Math.max(1, Math.round((max[1] - min[1]) / (ROW * size) + 1e-3));
  const [stepX, stepY] = [(max[0] - min[0]) / columns / STEPS / 2, (max[1] - min[1]) / rows / STEPS];
  const chords = new Map<number, Interval[]>();

  /** Returns the size wanted at the lattice point. */
  function place(i: number, j: number, spacing: number): number {
    const u = min[0] + i * stepX;
    const v = min[1] + j * stepY;
    const x = u * axis[0] - v * axis[1];
    const y = u * axis[1] + v * axis[0];
    const wanted = field.at(x, y, size);
    if (spacing < size && wanted > 2 * HALVING * spacing) return wanted;
    if (field.clearance < CLEARANCE * Math.min(wanted, size)) return wanted;
    let row = chords.get(j);
    if (!row) chords.set(j, (row = scan(local, v)));
    if (row.some((chord) => chord[0] < u && u < chord[1])) points.push(x, y);
    return wanted;
  }

  // A lattice point is halved around when any of its cell may be too coarse.
  const needsHalving = (wanted: number, spacing: number): boolean => wanted < (HALVING + 0.15) * spacing;

  function placeRow(row: number, coarse: Site[]): void {
    const j = row * STEPS;
    for (let i = (row % 2) * STEPS; i <= 2 * columns * STEPS; i += 2 * STEPS) {
      const wanted = place(i, j, size);
      if (needsHalving(wanted, size)) coarse.push({ i, j, wanted });
    }
  }

  function placeAround(parent: Site, step: number, seen: Set<number>, finer: Site[]): void {
    const spacing = (size * step) / STEPS;
    for (let k = 0; k < NEIGHBOURS.length; k++) {
      const i = parent.i + NEIGHBOURS[k][0] * step;
      const j = parent.j + NEIGHBOURS[k][1] * step;
      const key = j * 2 * (columns + 2) * STEPS + i;
      if (seen.has(key)) continue;
      seen.add(key);
      const wanted = place(i, j, spacing);
      if (needsHalving(wanted, spacing)) finer.push({ i, j, wanted });
    }
  }

  let coarse: Site[] = [];
  for (let row = 0; row <= rows; row++) placeRow(row, coarse);
  for (let step = STEPS / 2; step >= 1 && coarse.length > 0; step /= 2) {
    const spacing = (size * step) / STEPS;
    const seen = new Set<number>();
    const finer = coarse.filter(({ wanted }) => needsHalving(wanted, spacing));
    coarse.forEach((parent) => placeAround(parent, step, seen, finer));
    coarse = finer;
  }
}
