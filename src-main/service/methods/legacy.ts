import { zipSync } from 'fflate';
import { z } from 'zod';
import { OWN_LIBRARY } from '../../formats/dp/shelves';
import { error, Refusal } from '../../model/diagnostic';
import { safeFileName, stemOf } from '../../model/file-kinds';
import { floorSummary } from '../../model/import-report';
import { projectCode } from '../../model/project';
import { drawingFile } from '../../model/schema/project-drawings';
import { LANGUAGES, text } from '../../model/text';
import { ORIGINAL, type StoredFile } from '../../store/files';
import type { Store } from '../../store/store';
import { DRAWING_FORMATS } from '../drawing-files';
import type { OutputFile } from '../exports';
import { method, projectNumber } from './method';
import { pickedFiles } from './projects';

const language = z.enum(LANGUAGES);
/** `file` need not have been saved; the others that it reads are the stored project's. */
const drawn = { number: projectNumber, file: drawingFile, language };

function original(store: Store, number: number, name: string): StoredFile {
  const file = store.files.load(number, ORIGINAL, name);
  if (file) return file;
  const message = text('The project has no such original.', 'O projeto não tem esse original.');
  throw new Refusal(error('no-file', message, { file: name }));
}

/** No name may lead out of the folder that the archive is opened into. */
function archive(title: string, files: StoredFile[]): OutputFile {
  const entries = files.map(
    ({ name, bytes }) =>
      [
        name
          .split('/')
          .map((part) => part.replace(/[\\:]|^\.*$/g, '_'))
          .join('/'),
        bytes,
      ] as const,
  );
  return { name: `${safeFileName(title)}.zip`, bytes: zipSync(Object.fromEntries(entries), { level: 1 }) };
}

export const legacyMethods = {
  /** What `importProject` would make of the files; nothing is stored. */
  previewImport: method({ files: pickedFiles }, async ({ files }, { jobs }) => {
    const { value: project, diagnostics } = await jobs.run('import', files);
    const floors = project.floors.map(floorSummary);
    return { number: project.number, title: project.title, floors, diagnostics };
  }),

  listOriginals: method({ number: projectNumber }, ({ number }, { store }) =>
    store.files.list(number, ORIGINAL),
  ),

  exportOriginals: method({ number: projectNumber }, ({ number }, { store }) =>
    archive(
      `${projectCode(number)} TQS`,
      store.files.list(number, ORIGINAL).map(({ name }) => original(store, number, name)),
    ),
  ),

  /** Files in the form that a project keeps its drawings in. */
  keepFiles: method({ files: pickedFiles }, ({ files }, { jobs }) => jobs.run('keepFiles', files)),

  keepOriginal: method({ number: projectNumber, name: z.string() }, ({ number, name }, { store, jobs }) =>
    jobs.run('keepFiles', [original(store, number, name)]),
  ),

  listSubprograms: method({}, () => OWN_LIBRARY),

  draw: method(drawn, ({ number, ...input }, { store, jobs }) =>
    jobs.run('draw', { ...input, files: store.projects.load(number).drawings }),
  ),

  drawOnPlans: method({ number: projectNumber, language }, ({ number, ...input }, { store, jobs }) => {
    const { drawings, floors } = store.projects.load(number);
    return jobs.run('drawOnPlans', {
      ...input,
      project: { drawings, floors: floors.map(({ name }) => ({ name })) },
    });
  }),

  exportDrawing: method(
    { ...drawn, format: z.enum(DRAWING_FORMATS) },
    async ({ number, ...input }, { store, jobs }) => {
      const { files } = await jobs.run('writeDrawing', {
        ...input,
        files: store.projects.load(number).drawings,
      });
      const named = files.map(({ title, bytes }, index) => ({
        name: `${files.length > 1 ? `${index + 1} ` : ''}${safeFileName(title)}.${input.format}`,
        bytes,
      }));
      return named.length === 1 ? named[0] : archive(stemOf(input.file.name), named);
    },
  ),
};
