import { z } from 'zod';
import { notationSchema } from '../../model/preferences';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';
import type { Notation } from '../../model/units';
import { modelFingerprint, type Stored } from '../../store/results';
import { OUTPUT_KINDS, today, type Publication } from '../exports';
import { method, projectNumber, type Context } from './method';
import { withBarEdits } from '../../nbr6118/bar-edits';

async function design(project: Project, { store, jobs }: Context): Promise<Stored<DesignResult>> {
  const stored = {
    fingerprint: modelFingerprint(project),
    result: await jobs.run('designUnedited', project),
  };
  if (store.projects.has(project.number)) store.results.save(project.number, 'design', stored);
  return stored;
}

/** The stored design if it is the model's, or else a new one: nothing is ever printed from stale results. */
export async function currentDesign(project: Project, context: Context): Promise<DesignResult> {
  const stored = context.store.results.load(project.number, 'design');
  const { result } =
    stored?.fingerprint === modelFingerprint(project) ? stored : await design(project, context);
  return withBarEdits(project, result);
}

async function publicationOf(number: number, notation: Notation, context: Context): Promise<Publication> {
  const project = context.store.projects.load(number);
  const matching = context.store.revisions.of(project).filter(({ current }) => current);
  const revision = matching.find(({ checked }) => checked) ?? matching.at(0);
  const issue = { date: today(), revision: revision?.name, checked: revision?.checked ?? false };
  return { project, design: await currentDesign(project, context), issue, notation };
}

const publication = { number: projectNumber, notation: notationSchema };

export const designMethods = {
  design: method({ number: projectNumber }, ({ number }, context) =>
    design(context.store.projects.load(number), context),
  ),

  sheets: method(
    { ...publication, after: z.int().min(0).optional() },
    async ({ number, notation, after }, context) =>
      context.jobs.run('sheets', { ...(await publicationOf(number, notation, context)), after }),
  ),

  export: method(
    { ...publication, kinds: z.array(z.enum(OUTPUT_KINDS)).min(1), only: z.array(z.int().min(0)).optional() },
    async ({ number, notation, kinds, only }, context) => {
      const published = await publicationOf(number, notation, context);
      const checked = kinds.includes('report')
        ? context.store.results.verification(published.project)
        : undefined;
      const verification = checked?.isCurrent ? checked.result : undefined;
      return context.jobs.run('export', { ...published, verification, kinds, only });
    },
  ),
};
