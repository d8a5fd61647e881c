import { onUnmounted, shallowRef, watch, type ShallowRef } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import { valueOf, type Outcome } from '@main/model/diagnostic';
import type { PlanRequest } from './compose-plan.worker';

/** The drawing for the latest request. Placing texts takes a while on a large floor, so a worker does it. */
export function useComposedPlan(request: () => PlanRequest | undefined): ShallowRef<Drawing | undefined> {
  const drawing = shallowRef<Drawing>();
  const worker = new Worker(new URL('./compose-plan.worker.ts', import.meta.url), { type: 'module' });
  const compose = (wanted: PlanRequest): Promise<Outcome<Drawing>> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Outcome<Drawing>>) => resolve(data);
      worker.postMessage(wanted);
    });

  let latest: PlanRequest | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  watch(
    request,
    (wanted) => {
      latest = wanted;
      const done = queue.then(async () => {
        const outcome = wanted && wanted === latest ? await compose(wanted) : undefined;
        if (wanted === latest) drawing.value = outcome && valueOf(outcome);
      });
      queue = done.catch(() => undefined);
      return done;
    },
    { immediate: true },
  );
  onUnmounted(() => worker.terminate());
  return drawing;
}
