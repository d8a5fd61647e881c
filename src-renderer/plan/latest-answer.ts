import { onUnmounted, shallowRef, watch, type ShallowRef } from 'vue';
import { valueOf, type Outcome } from '@main/model/diagnostic';

/** A worker's answer to the latest request. Requests overtaken while it works are skipped. */
export function useLatestAnswer<Answer>(
  worker: Worker,
  request: () => object | undefined,
): ShallowRef<Answer | undefined> {
  const answer = shallowRef<Answer>();
  const ask = (wanted: object): Promise<Outcome<Answer>> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Outcome<Answer>>) => resolve(data);
      worker.postMessage(wanted);
    });

  let latest: object | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  watch(
    request,
    (wanted) => {
      latest = wanted;
      const done = queue.then(async () => {
        const outcome = wanted && wanted === latest ? await ask(wanted) : undefined;
        if (wanted === latest) answer.value = outcome && valueOf(outcome);
      });
      queue = done.catch(() => undefined);
      return done;
    },
    { immediate: true },
  );
  onUnmounted(() => worker.terminate());
  return answer;
}
