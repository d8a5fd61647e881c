import { closeGaps, difference, dropSlivers, intersection } from '../../model/geometry/boolean';
import {
  areaOf,
  chords,
  mapRegion,
  normalizeRing,
  regionBox,
  scan,
  signedArea,
  type Region,
} from '../../model/geometry/polygon';
import {
  cornersOf,
  distance,
  heading,
  lengthOf,
  pointAlong,
  toGlobal,
  toLocal,
  type Point,
} from '../../model/geometry/vector';
import { minBy, present, range } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Band } from '../../model/plan/members';
import { line, outlines, type Entity } from '../entities';
import type { LevelName } from '../levels';

export function hatch(level: LevelName, region: Region, angle: number, pitch: number): Entity[] {
  const frame = { origin: region[0][0], axis: heading(angle) };
  const local = mapRegion(region, (point) => toLocal(frame, point));
  const { min, max } = regionBox(local);
  return range(Math.floor((max[1] - min[1]) / pitch))
    .map((index) => min[1] + (index + 0.7) * pitch)
    .flatMap((y) => scan(local, y).map((ends) => line(level, ...ends.map((x) => toGlobal(frame, [x, y])))));
}

/** Two diagonals, kept inside the region. */
export function crossOut(level: LevelName, region: Region, axis: Point = [1, 0]): Entity[] {
  const frame = { origin: region[0][0], axis };
  const vertices = region.flat();
  const corners = cornersOf(regionBox(mapRegion(region, (point) => toLocal(frame, point))))
    .map((corner) => toGlobal(frame, corner))
    .map((corner, index) =>
      vertices.length === 4
        ? vertices[index]
        : present(minBy(vertices, (vertex) => distance(vertex, corner))),
    );
  return [0, 1]
    .map((index) => ({ from: corners[index], to: corners[index + 2] }))
    .filter((diagonal) => lengthOf(diagonal) > 0)
    .flatMap((diagonal) =>
      chords(region, diagonal).map((ends) => line(level, ...ends.map((at) => pointAlong(diagonal, at)))),
    );
}

/** Faces trimmed where bands cross each other and where they enter columns. */
export function bandFaces(plan: FloorPlan, bands: Band[]): Region {
  const columns = plan.columns.map(({ ring }) => ring);
  return dropSlivers(difference(closeGaps(bands.map(({ ring }) => normalizeRing(ring))), columns));
}

const SMALLEST_VOID = 0.01;

/** Openings in slabs, and closed bays that no slab covers. */
export function voidsOf(plan: FloorPlan): Region[] {
  const solid = closeGaps([...plan.supports, ...plan.slabs.flatMap(({ region }) => region)]);
  const holes = solid.filter((ring) => signedArea(ring) < -SMALLEST_VOID).map((ring) => [ring.toReversed()]);
  const notches = plan.slabs.flatMap(({ slab, outline }) =>
    slab.openings.map((opening) =>
      dropSlivers(difference(intersection([normalizeRing(opening)], [outline]), [...solid, ...holes.flat()])),
    ),
  );
  return [...holes, ...notches].filter((region) => areaOf(region) > SMALLEST_VOID);
}

/** The thin formwork under a steel plan. */
export function baseLines(plan: FloorPlan): Entity[] {
  return [
    ...outlines('base', [
      ...bandFaces(plan, [...plan.beams, ...plan.walls]),
      ...plan.columns.map(({ ring }) => ring),
      ...plan.slabs.flatMap(({ clear }) => clear),
    ]),
    ...voidsOf(plan).flatMap((region) => crossOut('openings', region)),
  ];
}
