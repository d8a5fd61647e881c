import { createHash } from 'node:crypto';
import { z } from 'zod';
import { method, projectNumber } from './method';

const KIND = 'underlay';

// A project names its underlays by digest, so an undo or an old revision still finds the file that it had.
export const underlayMethods = {
  addUnderlay: method(
    { number: projectNumber, file: z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }) },
    async ({ number, file }, { store, jobs }) => {
      store.projects.load(number);
      const read = await jobs.run('underlay', file);
      const digest = createHash('sha256').update(file.bytes).digest('hex');
      store.files.save(number, KIND, [{ name: digest, bytes: file.bytes }]);
      return { ...read, digest };
    },
  ),

  /** Nothing if the store lacks the file, as after a project file is opened on another machine. */
  loadUnderlay: method(
    { number: projectNumber, digest: z.string(), name: z.string() },
    async ({ number, digest, name }, { store, jobs }) => {
      const file = store.files.load(number, KIND, digest);
      return file && (await jobs.run('underlay', { name, bytes: file.bytes })).json;
    },
  ),
};
