import { bySeverity } from '../model/diagnostic';
import type { Project } from '../model/project';
import type { DesignResult } from '../model/results';
import { designFloor } from './floor-design';
import type { Progress } from './progress';

export function designProject(
  { floors, criteria }: Project,
  progress: Progress = () => undefined,
): DesignResult {
  const designs = floors.map((floor, index) =>
    designFloor(floor, criteria, (fraction) => progress((index + fraction) / floors.length)),
  );
  return {
    floors: designs.map(({ result }) => result),
    diagnostics: bySeverity(designs.flatMap(({ diagnostics }) => diagnostics)),
  };
}
