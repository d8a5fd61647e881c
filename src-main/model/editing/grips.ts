import { edgesOf, segmentsOf, type Ring } from '../geometry/polygon';
import {
  add,
  beside,
  directionOf,
  distance,
  leftOf,
  lengthOf,
  middleOf,
  scale,
  subtract,
  type Point,
  type Segment,
} from '../geometry/vector';
import { present } from '../lists';
import { roundDiameter } from '../plan/column-sections';
import type { Floor } from '../project';
import { translation } from './affine';
import { withAttachedDragged } from './attached';
import { inserted, type Edited } from './insert';
import { isPart, rounded, updated, without, withPoints, type Item, type Piece } from './items';
import { runsOf, withRun } from './runs';
import { transformedItems } from './transform';

/** A handle on a selected item, and the floor that dragging it to a point gives. */
export interface Grip {
  at: Point;
  /** The one direction in which it moves, if it is not free. */
  rail?: Point;
  dragTo(target: Point): Edited;
}

type PointMap = (point: Point) => Point;

const shifting =
  (points: readonly Point[], shift: Point): PointMap =>
  (point) =>
    points.some((each) => distance(each, point) < 1e-6) ? rounded(add(point, shift)) : point;

/** A corner moves freely, and a side square to itself. */
function handles(corners: readonly Point[], sides: Segment[], apply: (map: PointMap) => Edited): Grip[] {
  return [
    ...corners.map((at) => ({ at, dragTo: (target: Point) => apply(shifting([at], subtract(target, at))) })),
    ...sides.filter(lengthOf).map((side) => ({
      at: middleOf(side),
      rail: leftOf(directionOf(side)),
      dragTo: (target: Point) =>
        apply(shifting([side.from, side.to], scale(leftOf(directionOf(side)), beside(side, target)))),
    })),
  ];
}

export function gripsOf(floor: Floor, item: Item): Grip[] {
  const replaced = (value: unknown): Edited =>
    isPart(item)
      ? inserted(without(floor, [item.key]), [{ kind: item.kind, value } as Piece])
      : { floor: updated(floor, item.path, () => value), keys: [item.key] };
  const whole = (map: PointMap): Edited => replaced(withPoints(item.kind, item.value, map));
  const around = (ring: Ring, apply = whole): Grip[] => handles(ring, edgesOf(ring), apply);
  const moving = (at: Point): Grip => ({
    at,
    dragTo: (target) => transformedItems(floor, [item.key], translation(subtract(target, at))),
  });

  switch (item.kind) {
    case 'columns': {
      const { at, outline } = item.value;
      if (!outline || roundDiameter(outline)) return [moving(at)];
      return [
        moving(at),
        ...around(outline, (map) => replaced({ ...item.value, outline: outline.map(map) })),
      ];
    }
    case 'beams':
    case 'walls':
    case 'freeEdges': {
      const run = present(runsOf(floor).find(({ value }) => value === item.value));
      return handles(run.points, segmentsOf(run.points), (map) => ({
        floor: withAttachedDragged(floor, withRun(floor, run, run.points.map(map))),
        keys: [item.key],
      }));
    }
    case 'slabs':
      return around(item.value.outline, (map) =>
        replaced({ ...item.value, outline: item.value.outline.map(map) }),
      );
    case 'openings':
    case 'solidRegions':
      return around(item.value);
    case 'areaLoads':
      return around(item.value.outline);
    case 'lineLoads':
    case 'axes':
      return handles([item.value.from, item.value.to], [item.value], whole);
    case 'dimensions':
      return handles([item.value.from, item.value.to, item.value.at], [], whole);
    case 'pointLoads':
    case 'notes':
      return [moving(item.value.at)];
  }
}
