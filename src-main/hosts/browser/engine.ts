import { serveTasks } from '../../service/engine-side';

serveTasks(
  (handle) => process.on('message', handle),
  (reply) => process.send?.(reply),
);
process.on('disconnect', () => process.exit());
