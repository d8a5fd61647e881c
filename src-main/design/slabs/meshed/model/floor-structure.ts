import type { PlateLayout, RigidBody, Spring } from '../../../../engine/analyses/linear-plate';
import { GrillageCell } from '../../../../engine/elements/grillage-cell';
import { PlateTriangle } from '../../../../engine/elements/plate-triangle';
import { BucketGrid } from '../../../../engine/mesh/bucket-grid';
import { boxOfNodes } from '../../../../engine/mesh/locator';
import { pointOf } from '../../../../engine/mesh/triangles';
import { resolveCriteria, type CriteriaOverrides } from '../../../../model/criteria';
import {
  centroidOf,
  contains,
  distanceToRegion,
  secondMoments,
  signedArea,
} from '../../../../model/geometry/polygon';
import {
  along,
  areParallel,
  boxOf,
  directionOf,
  distance,
  distanceToSegment,
  dot,
  toGlobal,
  toLocal,
  type Point,
} from '../../../../model/geometry/vector';
import { minBy, present } from '../../../../model/lists';
import { NEAR, type BeamBand, type ColumnShape, type WallBand } from '../../../../model/plan/members';
import type { Support } from '../../../../model/plan/slab-edges';
import { concreteOf } from '../../../../nbr6118/materials';
import { beamBars, type BeamBar } from './beam-bars';
import { meshDirection, type FloorMesh } from './floor-mesh';

/** What is left out of the model because nothing holds it up. */
export interface Loose {
  slabs: Set<number>;
  beams: Set<string>;
}

export interface FloorStructure extends FloorMesh {
  inherited: CriteriaOverrides[];
  loose: Loose;
  layout: PlateLayout;
  /** In the order of the layout's. */
  bars: BeamBar[];
  /** What lies under a node: a column, or else a wall, or else a beam. */
  holders: Map<number, Support>;
  /** The columns that no beam or wall reaches, so that slabs rest straight on them. */
  bareColumns: Set<ColumnShape>;
}

/** A wall is a spring this stiff, in kN/m and kN·m/rad: rigid beside any slab, yet harmless to the factorisation. */
const WALL = { vertical: 1e13, slope: 1e11 };
/** Walls that turn by less than this sine stand for a curve, whose corners must not clamp the slab. */
const SMOOTH_TURN = Math.sin((35 * Math.PI) / 180);

export const placeOf = ({ frame, mesh }: FloorMesh, node: number): Point =>
  toGlobal(frame, pointOf(mesh, node));
const pathOf = ({ paths }: FloorMesh, member: BeamBand | WallBand | ColumnShape): number[] =>
  present(paths.get(member));

/** The nodes on and inside each column's outline. */
function footprints(floor: FloorMesh): Map<ColumnShape, number[]> {
  const { plan, mesh } = floor;
  const rings = plan.bearing.map((shape) => pathOf(floor, shape).map((node) => pointOf(mesh, node)));
  const near = new BucketGrid(boxOfNodes(mesh), 0.5);
  rings.forEach((ring, index) => near.add(index, boxOf(ring)));
  const nodes = plan.bearing.map((shape) => [...pathOf(floor, shape)]);
  for (let node = 0; node < mesh.points.length / 2; node++) {
    for (const index of near.at(mesh.points[2 * node], mesh.points[2 * node + 1])) {
      if (contains([rings[index]], pointOf(mesh, node))) nodes[index].push(node);
    }
  }
  return new Map(plan.bearing.map((shape, index) => [shape, nodes[index]]));
}

/** The nodes of a beam that lies against a column with its axis outside it. */
function grazing(floor: FloorMesh, band: BeamBand, { ring }: ColumnShape): number[] {
  if (ring.every((corner) => distanceToSegment(band, corner) > band.b / 2 + NEAR)) return [];
  const reach = ring.map((corner) => along(band, corner));
  const [start, end] = [Math.min(...reach), Math.max(...reach)];
  const beyond = (node: number): number => {
    const at = along(band, placeOf(floor, node));
    return Math.max(0, start - at, at - end);
  };
  const path = pathOf(floor, band);
  if (start > distance(band.from, band.to) + NEAR || end < -NEAR) return [];
  const beside = path.filter(
    (node) => beyond(node) < NEAR && distanceToRegion([ring], placeOf(floor, node)) < band.b / 2 + NEAR,
  );
  return beside.length > 0 ? beside : [present(minBy(path, beyond))];
}

function columnSpring(
  { plan }: FloorMesh,
  { column }: ColumnShape,
  ring: Point[],
  inherited: CriteriaOverrides[],
): Omit<Spring, 'node'> {
  const criteria = resolveCriteria(...inherited, column.criteria);
  const modulus = concreteOf(criteria).Ecs / plan.floor.height;
  const factor = (column.status === 'continues' ? 2 : 1) * criteria.analysis.columnFixity * 4 * modulus;
  const { xx, yy, xy } = secondMoments(ring);
  return {
    vertical: modulus * signedArea(ring),
    slopes: { xx: factor * xx, yy: factor * yy, xy: factor * xy },
  };
}

/** A pinned wall holds the slope along itself, as a line that stays level must. */
function wallSpring(floor: FloorMesh, node: number, walls: WallBand[]): Spring {
  const directions = walls.map((wall) => meshDirection(floor.frame, directionOf(wall)));
  const [first] = directions;
  const turns = directions.some(([c, s]) => Math.abs(c * first[1] - s * first[0]) > SMOOTH_TURN);
  const { vertical, slope } = WALL;
  if (turns || walls.some(({ wall }) => wall.support === 'fixed')) {
    return { node, vertical, slopes: { xx: slope, yy: slope, xy: 0 } };
  }
  const [c, s] = directions.reduce(
    ([x, y], each) => {
      const sign = Math.sign(dot(each, first)) / directions.length;
      return [x + sign * each[0], y + sign * each[1]];
    },
    [0, 0],
  );
  return { node, vertical, slopes: { xx: slope * c * c, yy: slope * s * s, xy: slope * c * s } };
}

/** The walls under each node: those along its own line, and those that a beam lies on. */
function wallsAtNodes(floor: FloorMesh, beams: BeamBand[]): Map<number, WallBand[]> {
  const pairs = floor.plan.walls.flatMap((wall) => {
    const lying = beams
      .filter((band) => areParallel(band, wall))
      .flatMap((band) => pathOf(floor, band))
      .filter((node) => distanceToSegment(wall, placeOf(floor, node)) < wall.b / 2 + NEAR);
    return [...pathOf(floor, wall), ...lying].map((node) => ({ node, wall }));
  });
  const byNode = Map.groupBy(pairs, ({ node }) => node);
  return new Map([...byNode].map(([node, list]) => [node, list.map(({ wall }) => wall)]));
}

/** Ties each end of a beam that lies in another beam, but off its axis, to that beam's nearest node. */
function tieOffsetEnds(
  floor: FloorMesh,
  beams: BeamBand[],
  holders: Map<number, Support>,
  bodies: RigidBody[],
): void {
  for (const band of beams) {
    const path = pathOf(floor, band);
    for (const end of [path[0], present(path.at(-1))]) {
      const at = placeOf(floor, end);
      const hosts = beams.filter(
        (other) => other !== band && distanceToSegment(other, at) < other.b / 2 + NEAR,
      );
      const candidates = hosts.flatMap((host) => pathOf(floor, host));
      const isHeld = holders.get(end)?.kind !== 'beam' || bodies.some(({ nodes }) => nodes.includes(end));
      if (isHeld || candidates.some((node) => node === end)) continue;
      const target = minBy(candidates, (node) => distance(placeOf(floor, node), at));
      if (target === undefined || path.includes(target)) continue;
      const body = bodies.find(({ nodes }) => nodes.includes(target));
      if (body) body.nodes.push(end);
      else bodies.push({ at: pointOf(floor.mesh, target), nodes: [target, end] });
    }
  }
}

/** Columns are rigid over their footprints and stand on springs; beams and walls lie on their axes. */
export function floorStructure(
  floor: FloorMesh,
  inherited: CriteriaOverrides[],
  loose: Loose,
): FloorStructure {
  const { plan, mesh, zones, frame } = floor;
  const beams = plan.beams.filter(({ id }) => !loose.beams.has(id));
  const holders = new Map<number, Support>();
  const claim = (nodes: number[], support: Support): number[] =>
    nodes.filter((node) => !holders.has(node) && holders.set(node, support));
  const onBands = new Set([...beams, ...plan.walls].flatMap((band) => pathOf(floor, band)));
  const [bodies, springs, bareColumns] = [[] as RigidBody[], [] as Spring[], new Set<ColumnShape>()];

  for (const [shape, footprint] of footprints(floor)) {
    const inside = new Set(footprint);
    const missing = beams.filter((band) => !pathOf(floor, band).some((node) => inside.has(node)));
    const all = [...footprint, ...missing.flatMap((band) => grazing(floor, band, shape))];
    const nodes = claim(all, { kind: 'column', shape });
    if (nodes.length === 0) continue;
    const ring = shape.ring.map((corner) => toLocal(frame, corner));
    bodies.push({ at: centroidOf(ring), nodes });
    springs.push({ node: nodes[0], ...columnSpring(floor, shape, ring, inherited) });
    if (!all.some((node) => onBands.has(node))) bareColumns.add(shape);
  }

  const isPlate = zones.map(({ kind, slab }) => kind !== 'column' && !loose.slabs.has(slab));
  const isUsed = new Uint8Array(mesh.points.length / 2);
  floor.parts.forEach(
    ({ nodeOf }, slab) => loose.slabs.has(slab) || nodeOf.forEach((node) => (isUsed[node] = 1)),
  );
  for (const band of beams) for (const node of pathOf(floor, band)) isUsed[node] = 1;
  for (const [node, walls] of wallsAtNodes(floor, beams)) {
    if (isUsed[node] && claim([node], { kind: 'wall', band: walls[0] }).length > 0)
      springs.push(wallSpring(floor, node, walls));
  }
  for (const band of beams.toSorted((a, b) => b.h - a.h)) claim(pathOf(floor, band), { kind: 'beam', band });
  tieOffsetEnds(floor, beams, holders, bodies);

  const bars = beamBars(floor, beams, holders, bodies);
  const element = floor.isGrillage ? new GrillageCell(mesh) : new PlateTriangle(mesh);
  const layout = { mesh, element, isPlate, bars, bodies, springs };
  return { ...floor, inherited, loose, layout, bars, holders, bareColumns };
}
