import { range, sum } from './lists';
import type { PunchingLinks, PunchingResult } from './punching-results';
import type { ScheduleRow } from './steel-schedule';
import { CM } from './units';

/** The straight end of a 135° hook, in cm (9.4.6.1); a stud has heads instead. */
export function linkHook({ kind, type }: PunchingLinks): number {
  return kind === 'studs' ? 0 : Math.ceil(Math.max(5 * type.diameter, 0.05) / CM - 1e-6);
}

export const linkCount = ({ lines }: PunchingLinks): number => sum(lines, ({ length }) => length);

export interface LinkRow extends ScheduleRow {
  members: PunchingLinks[];
}

/** Equal links share a position. A stud counts as its shank. */
export function linkSchedule(punching: readonly PunchingResult[], firstPosition: number): LinkRow[] {
  const alike = Map.groupBy(
    punching.flatMap(({ links }) => links),
    ({ kind, type, height }) => [kind, type.grade, type.diameter, height].join(),
  );
  return [...alike.values()].map((members, index) => {
    const hook = linkHook(members[0]);
    const length = Math.round(members[0].height / CM) + 2 * hook;
    const count = sum(members, linkCount);
    return {
      members,
      position: firstPosition + index,
      type: members[0].type,
      count,
      legs: [hook, hook],
      lengths: range(count).map(() => length),
      totalLength: count * length,
    };
  });
}
