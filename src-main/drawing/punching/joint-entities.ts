import { present } from '../../model/lists';
import type { PunchingLinks, PunchingResult } from '../../model/punching-results';
import { line, type Entity } from '../entities';

export const contourLines = ({ contours }: PunchingResult): Entity[] =>
  contours
    .filter(({ name }) => name !== 'C')
    .flatMap(({ paths }) => paths.map((path) => line('contours', ...path)));

/** In plan: each line as its rail, and each link as a stud's head or as a dot. */
export function linkMarks({ kind, type, lines }: PunchingLinks): Entity[] {
  const radius = (kind === 'studs' ? 1.5 : 1) * type.diameter;
  return lines.flatMap((points): Entity[] => [
    ...(points.length > 1 ? [line('ranges', points[0], present(points.at(-1)))] : []),
    ...points.map((centre): Entity => ({ kind: 'circle', level: 'stirrups', centre, radius, filled: true })),
  ]);
}
