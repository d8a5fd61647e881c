import { bySeverity } from '../../model/diagnostic';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';
import type { VerifyOptions, VerifyResult } from '../../model/verify-results';
import type { Progress } from '../progress';
import { thicknessFindings, withExtraThickness } from './extra-thickness';
import { verifyFloor } from './verify-floor';

/** `design` has the engineer's edits of bars already. A floor with neither slabs nor beams is left out. */
export function verifyProject(
  project: Project,
  design: DesignResult,
  { collapse, thicken }: VerifyOptions,
  progress: Progress = () => undefined,
): VerifyResult {
  const share = thicken ? 0.25 : 1;
  const floors = project.floors.flatMap((floor, index) => {
    if (floor.slabs.length + floor.beams.length === 0) return [];
    const within =
      (start: number, length: number): Progress =>
      (fraction) =>
        progress((index + start + length * fraction) / project.floors.length);
    const { result, diagnostics } = verifyFloor(
      floor,
      project.criteria,
      design.floors[index],
      collapse,
      within(0, share),
    );
    const searched = thicken ? withExtraThickness(project, floor, result, within(share, 1 - share)) : result;
    return { result: searched, diagnostics: [...diagnostics, ...thicknessFindings(searched)] };
  });
  return {
    floors: floors.map(({ result }) => result),
    diagnostics: bySeverity(floors.flatMap(({ diagnostics }) => diagnostics)),
  };
}
