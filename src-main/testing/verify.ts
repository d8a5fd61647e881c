import { designProject } from '../design/project-design';
import { verifyProject } from '../design/verify/verify-project';
import { parseProject } from '../model/parse-project';
import { withBarEdits } from '../nbr6118/bar-edits';

/** The nonlinear check of one floor. Its bars come from the simplified process, which is quick, unless the criteria say otherwise. */
export function verified(floor, nonlinear = {}, { collapse = false, thicken = false, ...criteria } = {}) {
  const project = parseProject({
    criteria: { analysis: { method: 'simplified' }, ...criteria, nonlinear },
    floors: [floor],
  }).value;
  const design = withBarEdits(project, designProject(project));
  const { floors, diagnostics } = verifyProject(project, design, { collapse, thicken });
  const codes = diagnostics.map(({ code }) => code);
  return { project, design, result: floors[0], slab: floors[0].slabs[0], diagnostics, codes };
}
