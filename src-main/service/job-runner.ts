import { error, info, valueOf, type Diagnostic, type Outcome } from '../model/diagnostic';
import { text } from '../model/text';
import type { EngineReply, EngineRequest } from './engine-side';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

export interface EngineProcess {
  send(request: EngineRequest): void;
  kill(): void;
}

export type StartEngine = (events: { onReply(reply: EngineReply): void; onExit(): void }) => EngineProcess;

export type JobEvent =
  | { type: 'progress'; task: TaskName; fraction: number }
  | { type: 'idle' }
  | { type: 'engine-died'; diagnostic: Diagnostic };

interface Job extends EngineRequest {
  finish(outcome: Outcome<unknown>): void;
}

const CANCELLED = info('cancelled', text('Cancelled.', 'Cancelado.'));
const ENGINE_DIED = error(
  'engine-died',
  text('The calculation process stopped unexpectedly.', 'O processo de cálculo parou inesperadamente.'),
  {
    remedy: text(
      'It has been restarted and nothing was lost. Try again.',
      'Ele foi reiniciado e nada se perdeu. Tente de novo.',
    ),
  },
);

/** Runs tasks one at a time in the engine's process, which it starts again whenever one is needed. */
export class JobRunner {
  private readonly start: StartEngine;
  private readonly emit: (event: JobEvent) => void;
  private readonly queue: Job[] = [];
  private engine: EngineProcess | undefined;

  constructor(start: StartEngine, emit: (event: JobEvent) => void) {
    this.start = start;
    this.emit = emit;
  }

  async run<Name extends TaskName>(task: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const outcome = await new Promise<Outcome<unknown>>((finish) => {
      if (this.queue.push({ task, input, finish }) === 1) this.runNext();
    });
    return valueOf(outcome) as TaskOutput<Name>;
  }

  /** Starts the engine ahead of the first job. */
  warmUp(): EngineProcess {
    if (this.engine) return this.engine;
    const engine: EngineProcess = this.start({
      onReply: (reply) => {
        if (this.engine !== engine || this.queue.length === 0) return;
        if ('outcome' in reply) this.finish(reply.outcome);
        else this.emit({ type: 'progress', task: this.queue[0].task, fraction: reply.progress });
      },
      onExit: () => {
        if (this.engine !== engine) return;
        this.engine = undefined;
        if (this.queue.length > 0) this.finish({ ok: false, diagnostics: [ENGINE_DIED] });
        else this.emit({ type: 'engine-died', diagnostic: ENGINE_DIED });
      },
    });
    return (this.engine = engine);
  }

  private runNext(): void {
    if (this.queue.length === 0) return this.emit({ type: 'idle' });
    const [{ task, input }] = this.queue;
    this.emit({ type: 'progress', task, fraction: 0 });
    this.warmUp().send({ task, input });
  }

  private finish(outcome: Outcome<unknown>): void {
    this.queue.shift()?.finish(outcome);
    this.runNext();
  }

  /** A task computes without yielding, so the way to stop it is to end its process. */
  cancel(): void {
    if (this.queue.length === 0) return;
    this.close();
    this.emit({ type: 'idle' });
  }

  close(): void {
    const { engine } = this;
    this.engine = undefined;
    engine?.kill();
    for (const job of this.queue.splice(0)) job.finish({ ok: false, diagnostics: [CANCELLED] });
  }
}
