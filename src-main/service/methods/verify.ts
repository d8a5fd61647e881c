import { z } from 'zod';
import { barsFingerprint } from '../../store/results';
import { currentDesign } from './design';
import { method, projectNumber } from './method';

export const verifyMethods = {
  verify: method(
    { number: projectNumber, collapse: z.boolean(), thicken: z.boolean() },
    async ({ number, ...options }, context) => {
      const { store, jobs } = context;
      const project = store.projects.load(number);
      const result = await jobs.run('verify', {
        project,
        design: await currentDesign(project, context),
        ...options,
      });
      if (store.projects.has(number))
        store.results.save(number, 'verify', { fingerprint: barsFingerprint(project), result });
      return result;
    },
  ),

  verification: method(
    { number: projectNumber },
    ({ number }, { store }) => store.results.verification(store.projects.load(number)) ?? null,
  ),
};
