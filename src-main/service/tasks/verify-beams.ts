import { verifyBeams } from '../../design/frames/verify-beams';
import type { GrillageModel } from '../../model/frames/grillage-models';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';

/** Apart from the other tasks of `verify`, so that the layered check does not load the frames' engine. */
export const beamTasks = {
  verifyBeams: ({
    project,
    design,
    model,
  }: {
    project: Project;
    design: DesignResult;
    model: GrillageModel;
  }) =>
    project.floors.map((floor, index) => verifyBeams(floor, project.criteria, design.floors[index], model)),
};
