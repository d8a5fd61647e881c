import type { RigidBody } from '../../../../engine/analyses/linear-plate';
import type { Hinges } from '../../../../engine/elements/plate-bar';
import { nextCorner, pointOf } from '../../../../engine/mesh/triangles';
import { along, lengthOf, toGlobal } from '../../../../model/geometry/vector';
import { clamp, consecutivePairs, present, splitRuns, sum } from '../../../../model/lists';
import type { BeamBand } from '../../../../model/plan/members';
import type { Support } from '../../../../model/plan/slab-edges';
import type { FloorMesh, Zone } from './floor-mesh';

/** The piece of a beam between two nodes. */
export interface BeamBar {
  band: BeamBand;
  nodes: [number, number];
  hinges: Hinges;
  /** Along the beam's path. */
  start: number;
  end: number;
  /** It lies in a column. */
  isRigid: boolean;
  /** The station of the centre of the rigid body that it starts in. */
  columnCentre?: number;
  /** Something meets the beam at the bar's end, so that its forces may jump there. */
  endsAtJoint: boolean;
  /** The slabs along its two sides. */
  beside: Zone[];
  /** The same object for the bars between two columns or walls. */
  span: { length: number };
}

/** A beam may run this far past the support at which its end is hinged. */
const STUB = 0.3;

/** The zone to the left of each side on a line, by the side's nodes in order. */
function zonesBeside({ mesh, zones }: FloorMesh): (from: number, to: number) => Zone | undefined {
  const key = (from: number, to: number): number => from * 2 ** 26 + to;
  const found = new Map<number, Zone>();
  for (let side = 0; side < mesh.onLine.length; side++) {
    if (!mesh.onLine[side]) continue;
    found.set(
      key(mesh.triangles[side], mesh.triangles[nextCorner(side)]),
      zones[mesh.labels[Math.floor(side / 3)]],
    );
  }
  return (from, to) => found.get(key(from, to));
}

/** Puts a hinge where the beam leaves the joint at one of its ends. `bars` run away from that end. */
function hinge(bars: BeamBar[], side: 0 | 1, isJoint: (node: number) => boolean): void {
  let [chosen, stub] = [bars.find(({ isRigid }) => !isRigid), 0];
  for (const bar of bars.filter(({ isRigid }) => !isRigid)) {
    if (stub > STUB) break;
    if (isJoint(bar.nodes[side])) chosen = bar;
    stub += bar.end - bar.start;
  }
  if (chosen) chosen.hinges = side === 0 ? [true, chosen.hinges[1]] : [chosen.hinges[0], true];
}

export function beamBars(
  floor: FloorMesh,
  bands: BeamBand[],
  holders: Map<number, Support>,
  bodies: RigidBody[],
): BeamBar[] {
  const zoneBeside = zonesBeside(floor);
  const bodyOf = new Map(bodies.flatMap((body) => body.nodes.map((node) => [node, body] as const)));
  const uses = Map.groupBy(
    bands.flatMap((band) => present(floor.paths.get(band))),
    (node) => node,
  );
  const isSupport = (node: number): boolean => holders.get(node)?.kind !== 'beam';
  const isJoint = (node: number): boolean =>
    isSupport(node) || bodyOf.has(node) || present(uses.get(node)).length > 1;

  return [...Map.groupBy(bands, ({ beam }) => beam)].flatMap(([beam, own]) => {
    const bars = own.flatMap((band, index) => {
      const before = sum(own.slice(0, index), lengthOf);
      const station = (node: number): number =>
        before + clamp(along(band, toGlobal(floor.frame, pointOf(floor.mesh, node))), 0, lengthOf(band));
      const centre = (body?: RigidBody): number | undefined =>
        body && before + along(band, toGlobal(floor.frame, body.at));
      return consecutivePairs(present(floor.paths.get(band))).map(([from, to]): BeamBar => ({
        band,
        nodes: [from, to],
        hinges: [false, false],
        start: station(from),
        end: station(to),
        isRigid: bodyOf.has(from) && bodyOf.get(from) === bodyOf.get(to),
        columnCentre: centre(bodyOf.get(from)),
        endsAtJoint: isJoint(to),
        beside: [zoneBeside(from, to), zoneBeside(to, from)].filter((zone) => zone !== undefined),
        span: { length: 0 },
      }));
    });
    for (const run of splitRuns(bars, (_, bar) => !isSupport(bar.nodes[0]))) {
      const span = { length: sum(run, ({ start, end }) => end - start) };
      for (const bar of run) bar.span = span;
    }
    if (beam.hingedStart) hinge(bars, 0, isJoint);
    if (beam.hingedEnd) hinge(bars.toReversed(), 1, isJoint);
    return bars;
  });
}
