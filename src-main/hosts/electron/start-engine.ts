import { utilityProcess } from 'electron';
import { join } from 'node:path';
import type { StartEngine } from '../../service/job-runner';

export const startUtilityEngine: StartEngine = ({ onReply, onExit }) => {
  const child = utilityProcess.fork(join(import.meta.dirname, 'electron-engine.js'), [], {
    serviceName: 'Nervura engine',
  });
  child.on('message', onReply).on('exit', onExit);
  return {
    send: (request) => child.postMessage(request),
    kill: () => {
      // A process cannot be killed before it has spawned.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
