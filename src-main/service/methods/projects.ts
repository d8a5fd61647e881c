import { z } from 'zod';
import { layered } from '../../formats/folder/folder-criteria';
import { error, info, Refusal, type Diagnostic } from '../../model/diagnostic';
import { parseProject } from '../../model/parse-project';
import { OFFICE_PROJECT, projectCode, type Project } from '../../model/project';
import { text } from '../../model/text';
import { ORIGINAL } from '../../store/files';
import { modelFingerprint } from '../../store/results';
import type { Revision } from '../../store/revisions';
import type { Store } from '../../store/store';
import { examples } from '../examples';
import { projectFile } from '../exports';
import { method, projectNumber } from './method';

export interface ProjectState {
  project: Project;
  /** Results with another one are older than the model. */
  fingerprint: string;
  revisions: Revision[];
}

export const stateOf = (project: Project, store: Store): ProjectState => ({
  project,
  fingerprint: modelFingerprint(project),
  revisions: store.revisions.of(project),
});

export const pickedFiles = z
  .array(
    z.object({ name: z.string(), bytes: z.instanceof(Uint8Array), unread: z.string().max(80).optional() }),
  )
  .max(50_000);

/** A new or imported project starts from the office's criteria, under any that it brings. */
function withOfficeCriteria(project: Project, store: Store): Project {
  const { criteria, engineer } = store.projects.load(OFFICE_PROJECT);
  return { ...project, criteria: layered(criteria, project.criteria), engineer };
}

function renumbering(wanted: number, given: number): Diagnostic[] {
  const [from, to] = [wanted, given].map(projectCode);
  const message = text(
    `${from} already exists, so the project is now ${to}.`,
    `${from} já existe, e o projeto passou a ser ${to}.`,
  );
  return wanted === given ? [] : [info('renumbered', message)];
}

export const projectMethods = {
  listProjects: method({}, (_, { store }) => store.projects.list()),

  listExamples: method({}, () => [...examples()].map(([id, project]) => ({ id, project }))),

  createProject: method(
    { number: projectNumber.min(1), title: z.string(), floor: z.string() },
    ({ number, title, floor }, { store }) => {
      if (store.projects.has(number)) {
        const code = projectCode(number);
        throw new Refusal(
          error('number-taken', text(`${code} already exists.`, `${code} já existe.`), { field: 'number' }),
        );
      }
      return store.projects.add(
        withOfficeCriteria(parseProject({ number, title, floors: [{ name: floor }] }).value, store),
      );
    },
  ),

  copyExample: method({ id: z.string() }, ({ id }, { store }) => {
    const example = examples().get(id);
    if (!example)
      throw new Refusal(
        error('no-example', text(`There is no example "${id}".`, `O exemplo "${id}" não existe.`), {
          field: 'id',
        }),
      );
    return store.projects.add(example);
  }),

  importProject: method({ files: pickedFiles }, async ({ files }, { store, jobs }) => {
    const { value, diagnostics, isLegacy } = await jobs.run('import', files);
    const number = store.projects.add(isLegacy ? withOfficeCriteria(value, store) : value);
    if (isLegacy)
      store.files.save(
        number,
        ORIGINAL,
        files.filter(({ unread }) => !unread),
      );
    return { number, diagnostics: [...diagnostics, ...renumbering(value.number, number)] };
  }),

  openProject: method({ number: projectNumber }, ({ number }, { store }) => ({
    ...stateOf(store.projects.load(number), store),
    design: store.results.load(number, 'design'),
  })),

  saveProject: method({ project: z.unknown() }, (input, { store }) => {
    const { value: project, diagnostics } = parseProject(input.project);
    // Saving around an unknown key would lose it.
    if (diagnostics.length > 0) throw new Refusal(...diagnostics);
    store.projects.update(project);
    return stateOf(project, store);
  }),

  deleteProject: method({ number: projectNumber.min(1) }, ({ number }, { store }) =>
    store.projects.remove(number),
  ),

  exportProject: method({ number: projectNumber }, ({ number }, { store }) =>
    projectFile(store.projects.load(number)),
  ),
};
