import { outcomeOf } from '@main/model/diagnostic';

/** The worker's half of `useLatestAnswer`. */
export function answerRequests(answer: (request: never) => unknown): void {
  self.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    void outcomeOf(() => answer(data as never)).then((outcome) => self.postMessage(outcome));
  });
}
