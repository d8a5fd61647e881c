import { intersection } from '../../model/geometry/boolean';
import {
  areaOf,
  centroidOf,
  clipToBox,
  distanceToRegion,
  mapRegion,
  normalizeRing,
  regionBox,
  signedArea,
  type Region,
} from '../../model/geometry/polygon';
import { add, between, lengthOf, sizeOf, toLocal, type Point } from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import type { Load, Slab } from '../../model/project';
import type { SlabContext } from './slab-context';

/** A piece of a point, line or area load, in the axes of the slab's rectangle. */
export interface Force extends Load {
  at: Point;
}

const LINE_PIECE = 0.05;
/** The side of the square that a point load acts on: plate moments under a true point are infinite. */
export const POINT_PATCH = 0.2;
const PATCH_DIVISIONS = 4;
const AREA_CELL = 0.1;
const MOST_CELLS = 40;

const share = ({ g, q }: Load, factor: number, at: Point): Force => ({ at, g: g * factor, q: q * factor });

function overRegion(region: Region, load: Load): Force[] {
  const box = regionBox(region);
  const size = sizeOf(box);
  const [nx, ny] = size.map((length) => Math.min(MOST_CELLS, Math.ceil(length / AREA_CELL - 1e-6)));
  const corner = (i: number, j: number): Point => add(box.min, [(i * size[0]) / nx, (j * size[1]) / ny]);
  return range(nx * ny).flatMap((cell) => {
    const [i, j] = [cell % nx, Math.floor(cell / nx)];
    const pieces = region.map((ring) => clipToBox(ring, { min: corner(i, j), max: corner(i + 1, j + 1) }));
    return pieces
      .filter((piece) => piece.length > 2 && Math.abs(signedArea(piece)) > 1e-9)
      .map((piece) => share(load, signedArea(piece), centroidOf(piece)));
  });
}

/** The part of an area load that lies on the slab. */
export function loadedRegion(region: Region, load: Slab['areaLoads'][number]): Region {
  return intersection([normalizeRing(load.outline)], region);
}

export function localForces({ slab, region, rectangle }: SlabContext): Force[] {
  const local = (point: Point): Point => toLocal(rectangle, point);
  const lines = slab.lineLoads.flatMap((line) => {
    const count = Math.ceil(lengthOf(line) / LINE_PIECE - 1e-6);
    return range(count).map((index) =>
      share(line, lengthOf(line) / count, local(between(line.from, line.to, (index + 0.5) / count))),
    );
  });
  const offsets = range(PATCH_DIVISIONS).map(
    (index) => ((index + 0.5) / PATCH_DIVISIONS - 0.5) * POINT_PATCH,
  );
  const points = slab.pointLoads.flatMap((load) =>
    offsets.flatMap((dx) =>
      offsets.map((dy) => share(load, PATCH_DIVISIONS ** -2, add(local(load.at), [dx, dy]))),
    ),
  );
  const areas = slab.areaLoads.flatMap((load) =>
    overRegion(mapRegion(loadedRegion(region, load), local), load),
  );
  return [...lines, ...points, ...areas];
}

/** Summed from the input, apart from the forces above, so that the two can be compared. */
export function localLoadTotal({ slab, region }: SlabContext): Load {
  const total = (kind: keyof Load): number =>
    sum(slab.lineLoads, (line) => line[kind] * lengthOf(line)) +
    sum(slab.pointLoads, (load) => load[kind]) +
    sum(slab.areaLoads, (load) => load[kind] * areaOf(loadedRegion(region, load)));
  return { g: total('g'), q: total('q') };
}

/** A load may stand on the beam at a slab's edge. */
const EDGE_TOLERANCE = 0.3;

export function hasStrayLoads({ slab, region, outline }: SlabContext): boolean {
  const points = [
    ...slab.pointLoads.map(({ at }) => at),
    ...slab.lineLoads.flatMap(({ from, to }) => [from, to]),
  ];
  const mostlyOff = (load: Slab['areaLoads'][number]): boolean =>
    areaOf(loadedRegion([outline], load)) < 0.9 * Math.abs(signedArea(load.outline));
  return (
    points.some((point) => distanceToRegion(region, point) > EDGE_TOLERANCE) || slab.areaLoads.some(mostlyOff)
  );
}
