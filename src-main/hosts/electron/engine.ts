import { serveTasks, type EngineRequest } from '../../service/engine-side';

serveTasks(
  (handle) => process.parentPort.on('message', ({ data }) => handle(data as EngineRequest)),
  (reply) => process.parentPort.postMessage(reply),
);
