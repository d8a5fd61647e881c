import { beamSchedule } from './beam-schedule';
import { unique } from './lists';
import { linkSchedule, type LinkRow } from './punching-schedule';
import { FACES, isFailure, type FloorResult } from './results';
import { massOf, scheduleOf, type ScheduleRow } from './steel-schedule';
import { FACE_NAMES, KIND_NAMES } from './terms';
import { text, type Text } from './text';

/** The steel of one drawing: a face of the slabs, their punching links, or a beam. */
export interface SchedulePart {
  group: Text;
  title: Text;
  rows: ScheduleRow[];
}

/** Punching links are numbered after the slabs and the beams. */
export function linkRows({ bars, beams, punching }: FloorResult): LinkRow[] {
  const numbered = [
    ...bars,
    ...beams.flatMap(({ design }) =>
      design ? [...design.bars, ...design.stirrups.flatMap(({ loops }) => loops)] : [],
    ),
  ];
  return linkSchedule(punching, numbered.reduce((last, { position }) => Math.max(last, position), 0) + 1);
}

/** All the steel that a floor's sheets draw. Parts with none are left out. */
export function floorSchedule(result: FloorResult): SchedulePart[] {
  const { bars, beams } = result;
  const slabs = FACES.map((face) => ({
    group: KIND_NAMES.slabs.many,
    title: FACE_NAMES[face],
    rows: scheduleOf(bars.filter((group) => group.face === face)),
  }));
  const ofBeams = beams.map(({ id, design }) => ({
    group: KIND_NAMES.beams.many,
    title: text(id, id),
    rows: beamSchedule(design ? [design] : []),
  }));
  const links = { group: KIND_NAMES.slabs.many, title: text('Punching', 'Punção'), rows: linkRows(result) };
  return [...slabs, links, ...ofBeams].filter(({ rows }) => rows.length > 0);
}

export const floorSteelMass = (result: FloorResult): number =>
  massOf(floorSchedule(result).flatMap(({ rows }) => rows));

/** The names of whatever fails or has no design. */
export function failedElements({ slabs, beams, punching }: FloorResult): string[] {
  return unique(
    [...slabs, ...beams, ...punching].filter(({ status }) => isFailure(status)).map(({ id }) => id),
  );
}
