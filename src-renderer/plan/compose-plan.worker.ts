import '../host/no-eval';
import type { Drawing } from '@main/drawing/entities';
import { formworkPlan, type PlanOptions } from '@main/drawing/plans/formwork-plan';
import { steelPlan } from '@main/drawing/plans/steel-plan';
import { floorPlan } from '@main/model/plan/floor-plan';
import type { Floor } from '@main/model/project';
import type { Face } from '@main/model/results';
import { answerRequests } from './worker-side';

export interface PlanRequest extends PlanOptions {
  floor: Floor;
  /** Absent for the formwork plan. */
  face?: Face;
}

function composePlan({ floor, face, result, ...options }: PlanRequest): Drawing {
  const plan = floorPlan(floor);
  return face && result
    ? steelPlan(plan, face, { ...options, result })
    : formworkPlan(plan, { ...options, result });
}

answerRequests(composePlan);
