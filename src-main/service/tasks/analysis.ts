import type { Progress } from '../../design/progress';
import { designProject } from '../../design/project-design';
import { METHODS, withCriterion, type Method } from '../../model/criteria';
import { Refusal } from '../../model/diagnostic';
import type { MethodFigures, SlabFigures } from '../../model/method-comparison';
import type { Floor, Project } from '../../model/project';
import type { SlabResult } from '../../model/results';
import { steelMass } from '../../model/steel-schedule';

function figuresOf({ id, status, h, design }: SlabResult): SlabFigures {
  if (!design) return { id, status, h };
  const { mx, my, mxNeg, myNeg, asx, asy, deflection } = design;
  return { id, status, h, design: { mx, my, mxNeg, myNeg, asx, asy, deflection } };
}

function designBy(method: Method, project: Project, floor: Floor, progress: Progress): MethodFigures {
  const criteria = withCriterion(floor.criteria, { group: 'analysis', key: 'method' }, method);
  try {
    const [{ slabs, bars }] = designProject(
      { ...project, floors: [{ ...floor, criteria }] },
      progress,
    ).floors;
    return { method, slabs: slabs.map(figuresOf), steelMass: steelMass(bars) };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { method, slabs: [], steelMass: 0, refusal: thrown.diagnostics[0] };
  }
}

export const analysisTasks = {
  compareMethods: ({ project, floor }: { project: Project; floor: Floor }, progress: Progress) =>
    METHODS.map((method, index) =>
      designBy(method, project, floor, (fraction) => progress((index + fraction) / METHODS.length)),
    ),
};
