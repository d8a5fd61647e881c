import '../host/no-eval';
import type { CriteriaOverrides } from '@main/model/criteria';
import { placed } from '@main/model/diagnostic';
import { geometryProblems } from '@main/model/editing/geometry-checks';
import { floorPlan } from '@main/model/plan/floor-plan';
import type { Floor } from '@main/model/project';
import { sizeProblems } from '@main/nbr6118/plan-checks';
import { answerRequests } from '../plan/worker-side';

export interface CheckRequest {
  floor: Floor;
  criteria: CriteriaOverrides;
}

answerRequests(({ floor, criteria }: CheckRequest) => {
  const plan = floorPlan(floor);
  return placed([...geometryProblems(plan), ...sizeProblems(plan, criteria)], { floor: floor.name });
});
