import { triangleCentre } from '../../../../engine/mesh/triangles';
import { centroidOf } from '../../../../model/geometry/polygon';
import {
  boxesTouch,
  boxOf,
  directionOf,
  distance,
  dot,
  leftOf,
  toGlobal,
  toLocal,
  type Point,
} from '../../../../model/geometry/vector';
import { maxBy, present, range, splitRuns } from '../../../../model/lists';
import { slabAxis } from './floor-mesh';
import { placeOf, type FloorStructure } from './floor-structure';

/** Which part of the live load each triangle and each bar of a beam belongs to. */
export interface LoadPatterns {
  count: number;
  ofTriangle: Uint8Array;
  ofBar: Uint8Array;
}

/** With more bays than this, those far apart share a part: they hardly affect each other. */
const MOST_PARTS = 32;
/** Supports nearer in line than this bound the same bays, and none this near an edge bounds another. */
const IN_LINE = 0.5;

export const allAtOnce = ({ mesh, bars }: FloorStructure): LoadPatterns => ({
  count: 1,
  ofTriangle: new Uint8Array(mesh.labels.length),
  ofBar: new Uint8Array(bars.length),
});

/** Where lines of columns, beams and walls cross an axis of a slab, away from its edges. */
function bayLines({ plan, slabs, bareColumns }: FloorStructure, index: number, axis: Point): number[] {
  const { outline } = slabs[index];
  const box = boxOf(outline);
  const station = (point: Point): number => toLocal({ origin: outline[0], axis }, point)[0];
  const [first, last] = [Math.min(...outline.map(station)), Math.max(...outline.map(station))];
  const stations = [
    ...[...bareColumns]
      .filter(({ ring }) => boxesTouch(box, boxOf(ring)))
      .map(({ ring }) => centroidOf(ring)),
    ...[...plan.beams, ...plan.walls]
      .filter((band) => boxesTouch(box, boxOf(band.ring)) && Math.abs(dot(directionOf(band), axis)) < 0.1)
      .map(({ from }) => from),
  ]
    .map(station)
    .filter((at) => at > first + IN_LINE && at < last - IN_LINE)
    .sort((a, b) => a - b);
  return splitRuns(stations, ([start], at) => at - start < IN_LINE).map(
    (run) => run[Math.floor(run.length / 2)],
  );
}

/** One part for each bay of each slab and for each span of a beam with a live load of its own. */
export function loadPatterns(structure: FloorStructure): LoadPatterns {
  const { mesh, zones, slabs, bars, frame } = structure;
  const members: Point[][] = [];
  const parts = new Map<unknown, number>();
  const partOf = (bay: unknown, place: Point): number => {
    if (!parts.has(bay)) {
      const nearest = (part: number): number =>
        Math.min(...members[part].map((other) => distance(other, place)));
      const part =
        members.length < MOST_PARTS ? members.push([]) - 1 : present(maxBy(range(MOST_PARTS), nearest));
      members[part].push(place);
      parts.set(bay, part);
    }
    return present(parts.get(bay));
  };

  const grids = slabs.map((slab, index) => ({
    frame: { origin: slab.outline[0], axis: slabAxis(slab) },
    lines: [slabAxis(slab), leftOf(slabAxis(slab))].map((axis) => bayLines(structure, index, axis)),
  }));
  const ofTriangle = Uint8Array.from(mesh.labels, (label, triangle) => {
    const { slab } = zones[label];
    const place = toGlobal(frame, triangleCentre(mesh, triangle));
    const local = toLocal(grids[slab].frame, place);
    const [i, j] = grids[slab].lines.map((lines, axis) => lines.findLastIndex((at) => at < local[axis]) + 1);
    return partOf((slab * 1e4 + i) * 1e4 + j, place);
  });
  const ofBar = Uint8Array.from(bars, ({ band: { beam }, span, nodes, isRigid }) => {
    const isLoaded = [beam.loads, ...beam.lineLoads].some(({ q }) => q > 0);
    return isLoaded && !isRigid ? partOf(span, placeOf(structure, nodes[0])) : 0;
  });
  return { count: Math.max(1, members.length), ofTriangle, ofBar };
}
