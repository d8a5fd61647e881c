import { outcomeOf, type Outcome } from '../model/diagnostic';
import { TASKS, type TaskName } from './tasks';

export interface EngineRequest {
  task: TaskName;
  input: unknown;
}

export type EngineReply = { progress: number } | { outcome: Outcome<unknown> };

const PROGRESS_INTERVAL_MS = 80;

/** Answers requests inside the engine's process. Each host supplies the two ends of its channel. */
export function serveTasks(
  listen: (handle: (request: EngineRequest) => void) => void,
  reply: (message: EngineReply) => void,
): void {
  // Electron only warns of these, and would leave the job waiting for ever.
  process.on('unhandledRejection', (reason) => {
    console.error(reason);
    process.exit(1);
  });
  listen(({ task, input }) => {
    let reported = 0;
    const progress = (fraction: number): void => {
      if (Date.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = Date.now();
      reply({ progress: fraction });
    };
    void outcomeOf<unknown>(() => TASKS[task](input as never, progress)).then((outcome) =>
      reply({ outcome }),
    );
  });
}
