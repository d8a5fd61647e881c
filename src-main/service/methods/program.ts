import { preferencesSchema } from '../../model/preferences';
import { VERSION } from '../version';
import { method } from './method';

export const programMethods = {
  start: method({}, (_, { store, jobs }) => {
    jobs.warmUp();
    const stored = preferencesSchema.safeParse(store.setting('preferences') ?? {});
    return { version: VERSION, preferences: stored.data ?? preferencesSchema.parse({}) };
  }),

  savePreferences: method(preferencesSchema.shape, (preferences, { store }) =>
    store.saveSetting('preferences', preferences),
  ),

  cancel: method({}, (_, { jobs }) => jobs.cancel()),
};
