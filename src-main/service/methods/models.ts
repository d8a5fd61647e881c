import { z } from 'zod';
import { method } from './method';

export const modelMethods = {
  validationSources: method({}, (_, { jobs }) => jobs.run('validationSources', undefined)),
  validate: method({ source: z.string().max(3) }, (input, { jobs }) => jobs.run('validate', input)),
};
