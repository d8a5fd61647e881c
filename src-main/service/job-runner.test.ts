import { expect, it } from 'vitest';
import { outcomeOf } from '../model/diagnostic';
import { JobRunner } from './job-runner';

function setUp() {
  const [engines, events] = [[], []];
  const start = (callbacks) => {
    const engine = { ...callbacks, requests: [], killed: false };
    engines.push(engine);
    return { send: (request) => engine.requests.push(request), kill: () => (engine.killed = true) };
  };
  const runner = new JobRunner(start, (event) => events.push(event));
  return { runner, engines, events, run: (input) => outcomeOf(() => runner.run('design', input)) };
}
const done = (value) => ({ outcome: { ok: true, value } });

it('runs jobs one at a time and reports their progress', async () => {
  const { engines, events, run } = setUp();
  const jobs = [run('a'), run('b')];
  expect(engines[0].requests).toHaveLength(1);
  for (const reply of [{ progress: 0.5 }, done(1), done(2)]) engines[0].onReply(reply);
  expect((await Promise.all(jobs)).map(({ value }) => value)).toEqual([1, 2]);
  expect(events.map(({ type, fraction }) => fraction ?? type)).toEqual([0, 0.5, 0, 'idle']);
});

it('cancels by ending the engine, and ignores what that engine still says', async () => {
  const { runner, engines, run } = setUp();
  const cancelled = run('a');
  runner.cancel();
  const next = run('b');
  engines[0].onReply(done('late'));
  engines[0].onExit();
  engines[1].onReply(done('b'));
  expect(engines[0].killed).toBe(true);
  expect((await cancelled).diagnostics[0].code).toBe('cancelled');
  expect((await next).value).toBe('b');
});

it('reports a dead engine, and starts another for the next job', async () => {
  const { engines, events, run } = setUp();
  const [lost, next] = [run('a'), run('b')];
  engines[0].onExit();
  engines[1].onReply(done('b'));
  expect((await lost).diagnostics[0].code).toBe('engine-died');
  expect((await next).value).toBe('b');
  engines[1].onExit();
  expect(events.at(-1).type).toBe('engine-died');
});
