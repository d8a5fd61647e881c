import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { outcomeOf, valueOf } from '../model/diagnostic';
import { Service } from '../service/service';
import { TASKS } from '../service/tasks';

/** Removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nervura ç '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs tasks in this process, cloning messages as the hosts do. */
export const inlineEngine = ({ onReply }) => ({
  send: ({ task, input }) =>
    outcomeOf(() => TASKS[task](structuredClone(input), () => undefined)).then((outcome) =>
      onReply(structuredClone({ outcome })),
    ),
  kill: () => undefined,
});

/** A service on a store of its own. `call` throws refusals; `attempt` returns them. */
export function scratchService() {
  const service = new Service(inlineEngine, () => undefined, scratchFolder());
  onTestFinished(() => service.close());
  return {
    attempt: (method, input) => service.call(method, input),
    call: async (method, input = {}) => valueOf(await service.call(method, input)),
  };
}
