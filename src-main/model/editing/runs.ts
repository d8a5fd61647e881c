import { segmentsOf } from '../geometry/polygon';
import { along, beside, closestPoint, distance, lengthOf, type Point } from '../geometry/vector';
import { minBy, present } from '../lists';
import type { Beam, Floor } from '../project';
import { tidy } from '../units';
import { rounded, updated, withPoints, type Path } from './items';

/** The line of a beam, a wall or a free edge. */
export interface Run {
  path: Path;
  /** Ends, corners and changes of section only: files keep a node wherever anything touches a beam. */
  points: Point[];
  /** For each stretch, the section of the element's own path that it starts with. */
  sources: number[];
  width: number;
  value: object;
}

export function cornersOfPath(
  path: readonly Point[],
  sections?: Beam['sections'],
): Pick<Run, 'points' | 'sources'> {
  const kept = [0];
  for (let index = 1; index < path.length - 1; index++) {
    const chord = { from: path[kept[kept.length - 1]], to: path[index + 1] };
    const at = along(chord, path[index]);
    const isIdle = Math.abs(beside(chord, path[index])) < 0.001 && at > 0 && at < lengthOf(chord);
    if (!isIdle || JSON.stringify(sections?.[index - 1]) !== JSON.stringify(sections?.[index]))
      kept.push(index);
  }
  return { points: [...kept, path.length - 1].map((index) => path[index]), sources: kept };
}

export function runsOf({ beams, walls, drafting }: Floor): Run[] {
  return [
    ...beams.map((value, index) => ({
      ...cornersOfPath(value.path, value.sections),
      path: ['beams', index],
      width: Math.max(value.b, ...(value.sections ?? []).map(({ b }) => b)),
      value,
    })),
    ...walls.map((value, index) => ({
      ...cornersOfPath(value.path),
      path: ['walls', index],
      width: value.b,
      value,
    })),
    ...drafting.freeEdges.map((value, index) => ({
      ...cornersOfPath([value.from, value.to]),
      path: ['drafting', 'freeEdges', index],
      width: 0,
      value,
    })),
  ];
}

/** Holes and the engineer's own bars are placed from the beam's start, which has moved back by `gain`. */
function measuredAgain({ holes, steel }: Beam, gain: number): Partial<Beam> {
  const shifted = <T extends { from: number; to: number }>(piece: T): T => ({
    ...piece,
    from: tidy(piece.from + gain),
    to: tidy(piece.to + gain),
  });
  return {
    ...(holes && { holes: holes.map((hole) => ({ ...hole, at: tidy(hole.at + gain) })) }),
    ...(steel && {
      steel: { ...steel, bars: steel.bars.map(shifted), stirrups: steel.stirrups.map(shifted) },
    }),
  };
}

/** What stands on a beam stays where it is along it, but a load that reached an end follows that end. */
function reshapedBeam(beam: Beam, was: Run, path: Point[]): Beam {
  const ends = [0, -1].map((index) => [present(was.points.at(index)), present(path.at(index))]);
  const onAxis = (point: Point): Point =>
    ends.find(([old]) => distance(old, point) < 0.01)?.[1] ??
    present(
      minBy(
        segmentsOf(path).map((each) => closestPoint(each, point)),
        (foot) => distance(foot, point),
      ),
    );
  const carried = withPoints('beams', beam, onAxis);
  return {
    ...carried,
    ...measuredAgain(beam, Math.round(1e4 * along({ from: path[0], to: path[1] }, was.points[0])) / 1e4 || 0),
    path,
    lineLoads: carried.lineLoads.filter((load) => lengthOf(load) > 1e-3),
    ...(beam.sections && { sections: was.sources.map((index) => present(beam.sections)[index]) }),
  };
}

/** The floor with one run along new points, as many as it has. */
export function withRun(floor: Floor, run: Run, points: readonly Point[]): Floor {
  const path = points.map(rounded);
  return updated(floor, run.path, (value: object) => {
    if (run.path[0] === 'beams') return reshapedBeam(value as Beam, run, path);
    return run.path[0] === 'walls' ? { ...value, path } : { from: path[0], to: path[path.length - 1] };
  });
}

/** A ring without the points that lie in line with their neighbours. */
export function cornersOfRing(ring: readonly Point[]): Point[] {
  const corners = ring.filter((point, index) => {
    const chord = { from: present(ring.at(index - 1)), to: ring[(index + 1) % ring.length] };
    return Math.abs(beside(chord, point)) > 1e-5;
  });
  return corners.length > 2 ? corners : [...ring];
}
