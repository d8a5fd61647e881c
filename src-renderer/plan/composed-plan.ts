import type { ShallowRef } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import type { PlanRequest } from './compose-plan.worker';
import { useLatestAnswer } from './latest-answer';

/** The drawing for the latest request. Placing texts takes a while on a large floor, so a worker does it. */
export function useComposedPlan(request: () => PlanRequest | undefined): ShallowRef<Drawing | undefined> {
  return useLatestAnswer(
    new Worker(new URL('./compose-plan.worker.ts', import.meta.url), { type: 'module' }),
    request,
  );
}
