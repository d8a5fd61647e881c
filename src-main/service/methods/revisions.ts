import { z } from 'zod';
import { method, projectNumber } from './method';

const revision = { number: projectNumber, id: z.int() };

export const revisionMethods = {
  addRevision: method(
    { number: projectNumber, name: z.string().trim().min(1).max(60) },
    ({ number, name }, { store }) => {
      const project = store.projects.load(number);
      store.revisions.add(project, name);
      return store.revisions.of(project);
    },
  ),

  markRevision: method({ ...revision, checked: z.boolean() }, ({ number, id, checked }, { store }) => {
    store.revisions.mark(number, id, checked);
    return store.revisions.of(store.projects.load(number));
  }),

  /** Only reads it: the window restores it as an edit, which can be undone. */
  loadRevision: method(revision, ({ number, id }, { store }) => store.revisions.load(number, id)),
};
