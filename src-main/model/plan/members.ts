import { normalizeRing, segmentsOf, type Ring } from '../geometry/polygon';
import {
  along,
  beside,
  cornersOf,
  cross,
  directionOf,
  distance,
  distanceToSegment,
  heading,
  leftOf,
  lengthOf,
  meeting,
  move,
  toGlobal,
  type Point,
  type Segment,
} from '../geometry/vector';
import type { Beam, Column, Wall } from '../project';
import { DEGREE } from '../units';

/** Things closer than this in plan are taken to touch. */
export const NEAR = 0.02;

export interface ColumnShape {
  column: Column;
  ring: Ring;
}

/** One straight stretch of a beam or wall. */
export interface Band extends Segment {
  id: string;
  b: number;
  ring: Ring;
}

export interface BeamBand extends Band {
  beam: Beam;
  h: number;
  drop: number;
}

export interface WallBand extends Band {
  wall: Wall;
}

export function columnShape(column: Column): ColumnShape {
  const { at, b, h, angle, outline } = column;
  const frame = { origin: at, axis: heading(angle * DEGREE) };
  const rectangle = cornersOf({ min: [-b / 2, -h / 2], max: [b / 2, h / 2] });
  return {
    column,
    ring: outline ? normalizeRing(outline) : rectangle.map((corner) => toGlobal(frame, corner)),
  };
}

type Axis = Segment & { b: number };

function face(axis: Axis, side: number): Segment {
  const normal = leftOf(directionOf(axis));
  return {
    from: move(axis.from, normal, (side * axis.b) / 2),
    to: move(axis.to, normal, (side * axis.b) / 2),
  };
}

/** The two corners at `axis.to`, right then left. An end inside another band runs on to its far face. */
function endCorners(axis: Axis, others: readonly Axis[]): Point[] {
  const direction = directionOf(axis);
  const host = others.find(
    (other) =>
      Math.abs(cross(direction, directionOf(other))) > 0.3 &&
      distanceToSegment(other, axis.to) < other.b / 2 + NEAR,
  );
  return [-1, 1].map((side) => {
    const own = face(axis, side);
    if (!host) return own.to;
    const farFace = face(host, Math.sign(cross(directionOf(host), direction)));
    const reach = meeting(own, farFace)?.[0] ?? 0;
    return reach > 0 ? move(own.from, direction, reach) : own.to;
  });
}

function withRings<T extends Axis>(axes: T[]): (T & { ring: Ring })[] {
  return axes.map((axis) => {
    const reversed = { from: axis.to, to: axis.from, b: axis.b };
    return { ...axis, ring: [...endCorners(axis, axes), ...endCorners(reversed, axes)] };
  });
}

/** Joins stretches that run on in line with the same section: files keep a node wherever anything touches a beam. */
function straightStretches(beam: Beam): Omit<BeamBand, 'ring'>[] {
  const stretches: Omit<BeamBand, 'ring'>[] = [];
  segmentsOf(beam.path).forEach((segment, index) => {
    const { b, h, drop } = beam.sections?.[index] ?? beam;
    const last = stretches.at(-1);
    const inLine =
      last && Math.abs(beside(last, segment.to)) < 0.001 && along(last, segment.to) > lengthOf(last);
    if (inLine && last.b === b && last.h === h && last.drop === drop) last.to = segment.to;
    else stretches.push({ ...segment, id: beam.id, beam, b, h, drop });
  });
  return stretches.filter(({ from, to }) => distance(from, to) > 0);
}

export function beamBands(beams: readonly Beam[]): BeamBand[] {
  return withRings(beams.flatMap(straightStretches));
}

export function wallBands(walls: readonly Wall[]): WallBand[] {
  return withRings(
    walls.flatMap((wall) =>
      segmentsOf(wall.path).map((segment) => ({ ...segment, id: wall.id, wall, b: wall.b })),
    ),
  );
}
