import { chords, contains, distanceToRegion, edgesOf, regionBox, signedArea } from '../geometry/polygon';
import {
  along,
  areParallel,
  beside,
  boxesTouch,
  boxOf,
  directionOf,
  distanceToSegment,
  grow,
  lengthOf,
  middleOf,
  move,
  pointAlong,
  rightOf,
  type Box,
  type Point,
  type Segment,
} from '../geometry/vector';
import { consecutivePairs, present, splitRuns } from '../lists';
import type { FloorPlan, SlabShape } from './floor-plan';
import { NEAR, type Band, type BeamBand, type ColumnShape, type WallBand } from './members';

export type Support =
  | { kind: 'column'; shape: ColumnShape }
  | { kind: 'wall'; band: WallBand }
  | { kind: 'beam'; band: BeamBand };

/** A piece of a slab's boundary with one thing under it and one thing beyond it. The slab lies to its left. */
export interface Stretch extends Segment {
  support?: Support;
  neighbour?: SlabShape;
}

/** A straight edge of a slab's boundary. */
export interface SlabEdge extends Segment {
  stretches: Stretch[];
  aroundHole: boolean;
}

export function supportId(support: Support): string {
  return support.kind === 'column' ? support.shape.column.id : support.band.id;
}

type Surroundings = Pick<FloorPlan, 'columns' | 'beams' | 'walls' | 'slabs'>;

function surroundings(plan: FloorPlan, box: Box, own: SlabShape): Surroundings {
  const reach = grow(box, 1);
  const isNear = ({ ring }: Pick<Band, 'ring'>): boolean => boxesTouch(reach, boxOf(ring));
  return {
    columns: plan.bearing.filter(isNear),
    beams: plan.beams.filter(isNear),
    walls: plan.walls.filter(isNear),
    slabs: plan.slabs.filter((other) => other !== own && boxesTouch(reach, regionBox(other.region))),
  };
}

function runsAlong(band: Band, edge: Segment, point: Point): boolean {
  const at = along(band, point);
  const withinLength = at > -NEAR && at < lengthOf(band) + NEAR;
  return withinLength && areParallel(band, edge) && Math.abs(beside(band, point)) < band.b / 2 + NEAR;
}

function classify(piece: Segment, near: Surroundings): Stretch {
  const middle = middleOf(piece);
  const shape = near.columns.find(({ ring }) => distanceToRegion([ring], middle) < NEAR);
  const wall = near.walls.find((band) => runsAlong(band, piece, middle));
  const beam = near.beams.find((band) => runsAlong(band, piece, middle));
  const support: Support | undefined =
    (shape && { kind: 'column', shape }) ??
    (wall && { kind: 'wall', band: wall }) ??
    (beam && { kind: 'beam', band: beam });

  // Outlines may stop at the two faces of a beam instead of meeting on its axis.
  const band = wall ?? beam;
  const outward = rightOf(directionOf(piece));
  const probes = [NEAR, ...(band ? [band.b + NEAR] : [])].map((reach) => move(middle, outward, reach));
  const neighbour = near.slabs.find(({ region }) => probes.some((probe) => contains(region, probe)));
  return { ...piece, support, neighbour };
}

function breakpoints(edge: Segment, near: Surroundings): number[] {
  const corners = [
    ...[...near.beams, ...near.walls].flatMap(({ from, to }) => [from, to]),
    ...near.slabs.flatMap(({ region }) => region.flat()),
    ...near.columns.flatMap(({ ring }) => ring),
  ];
  const length = lengthOf(edge);
  const inner = [
    ...corners.filter((corner) => distanceToSegment(edge, corner) < 1).map((corner) => along(edge, corner)),
    ...near.columns.flatMap(({ ring }) => chords([ring], edge).flat()),
  ]
    .filter((at) => at > NEAR && at < length - NEAR)
    .sort((a, b) => a - b);
  return [0, ...splitRuns(inner, (run, at) => at - run[0] < NEAR / 2).map(([first]) => first), length];
}

const heldBy = ({ support }: Stretch): object | undefined =>
  support?.kind === 'column' ? support.shape : support?.band;

function stretchesOf(edge: Segment, near: Surroundings): Stretch[] {
  const pieces = consecutivePairs(breakpoints(edge, near)).map(([start, end]) =>
    classify({ from: pointAlong(edge, start), to: pointAlong(edge, end) }, near),
  );
  return splitRuns(
    pieces,
    ([first], piece) => heldBy(first) === heldBy(piece) && first.neighbour === piece.neighbour,
  ).map((run) => ({ ...run[0], to: present(run.at(-1)).to }));
}

/** What lies under and beyond every part of a slab's boundary, openings included. */
export function slabEdges(plan: FloorPlan, shape: SlabShape): SlabEdge[] {
  return shape.region.flatMap((ring) =>
    edgesOf(ring).map((edge) => ({
      ...edge,
      aroundHole: signedArea(ring) < 0,
      stretches: stretchesOf(edge, surroundings(plan, boxOf([edge.from, edge.to]), shape)),
    })),
  );
}
