import {
  angleOf,
  boxOf,
  centreOf,
  cross,
  directionOf,
  distance,
  heading,
  type Point,
} from '../../model/geometry/vector';
import { minBy } from '../../model/lists';
import type { BarGroup } from '../../model/results';
import type { BarEdit } from '../../model/schema/bar-edits';
import { DEGREE, tidy } from '../../model/units';

/** A group may shift this far, as when a beam is widened, and still be the one that was edited. */
const DRIFT = 0.25;

const middleOfGroup = ({ bars }: BarGroup): Point =>
  centreOf(boxOf(bars.flatMap(({ from, to }) => [from, to])));

/** An edit of a group, as designed, that changes nothing yet. */
export function blankEdit(group: BarGroup): BarEdit {
  const [x, y] = middleOfGroup(group).map((value) => tidy(Math.round(value * 1000) / 1000));
  return {
    face: group.face,
    role: group.role,
    at: [x, y],
    angle: tidy(Math.round(angleOf(directionOf(group.bars[0])) / DEGREE)),
  };
}

/** For each edit, the index of its group, if it still has one. */
export function matchEdits(groups: readonly BarGroup[], edits: readonly BarEdit[]): (number | undefined)[] {
  const middles = groups.map(middleOfGroup);
  const taken = new Set<number>();
  return edits.map(({ face, role, at, angle }) => {
    const candidates = [...groups.keys()].filter((index) => {
      const group = groups[index];
      const isParallel = Math.abs(cross(directionOf(group.bars[0]), heading(angle * DEGREE))) < 0.05;
      return (
        !taken.has(index) &&
        group.face === face &&
        group.role === role &&
        isParallel &&
        distance(middles[index], at) < DRIFT
      );
    });
    const nearest = minBy(candidates, (index) => distance(middles[index], at));
    if (nearest !== undefined) taken.add(nearest);
    return nearest;
  });
}
