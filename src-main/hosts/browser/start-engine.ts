import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { StartEngine } from '../../service/job-runner';

export const startNodeEngine: StartEngine = ({ onReply, onExit }) => {
  // `advanced` clones messages as Electron does.
  const child = fork(join(import.meta.dirname, 'node-engine.js'), { serialization: 'advanced' });
  child.on('message', onReply).on('exit', onExit).on('error', onExit);
  return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
};
