import { polylineOf, type Entity } from '@main/drawing/entities';
import { segmentsOf } from '@main/model/geometry/polygon';
import { boxOf, type Point, type Segment } from '@main/model/geometry/vector';
import { SpatialIndex } from './spatial-index';

/** `background` is an underlay or another floor. */
export type Role = 'axis' | 'face' | 'background';

/** A line to snap to or, with `point`, a single place. */
export interface Target extends Segment {
  role: Role;
  point?: 'centre' | 'end' | 'middle';
  /** A chord of a curve, whose ends and middle mean nothing. */
  curved?: boolean;
}

export type Targets = SpatialIndex<Target>;

export const indexTargets = (targets: readonly Target[]): Targets =>
  new SpatialIndex(targets, ({ from, to }) => boxOf([from, to]));

export const pointTarget = (at: Point, role: Role, point: Target['point'] = 'centre'): Target => ({
  from: at,
  to: at,
  role,
  point,
});

export function lineTargets(points: readonly Point[], role: Role, curved = false): Target[] {
  return segmentsOf(points)
    .filter(({ from, to }) => from[0] !== to[0] || from[1] !== to[1])
    .map(({ from, to }) => ({ from, to, role, curved }));
}

export function entityTargets(entities: readonly Entity[]): Target[] {
  return entities.flatMap((entity) => {
    const points = polylineOf(entity);
    if (entity.kind !== 'circle') return lineTargets(points, 'background');
    const ends = entity.arc ? [points[0], points[points.length - 1]] : [];
    return [
      pointTarget(entity.centre, 'background'),
      ...ends.map((end) => pointTarget(end, 'background', 'end')),
      ...lineTargets(points, 'background', true),
    ];
  });
}
