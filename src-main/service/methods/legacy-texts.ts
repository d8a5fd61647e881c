import { z } from 'zod';
import { textBytes } from '../../formats/inl/dialect';
import { CRITERIA_BY_NAME, NOT_APPLIED } from '../../formats/inl/names';
import { parseInl } from '../../formats/inl/read-inl';
import { writeInl } from '../../formats/inl/write-inl';
import { floorWithLaj } from '../../formats/laj/read-laj';
import { LAJ_WORDS } from '../../formats/laj/words';
import { writeLaj } from '../../formats/laj/write-laj';
import { writeListing } from '../../formats/listing/write-listing';
import { decodeText } from '../../formats/text/decode-text';
import { error, Refusal, type Diagnostic } from '../../model/diagnostic';
import { safeFileName } from '../../model/file-kinds';
import { projectCode, type Floor, type Project } from '../../model/project';
import { fold, text } from '../../model/text';
import type { Store } from '../../store/store';
import { currentDesign } from './design';
import { method, projectNumber } from './method';

/** The criteria of a project as an .INL or, given a floor, its slabs as a .LAJ. */
const subject = { number: projectNumber, floor: z.string().optional() };
const content = z.string().max(2_000_000);
/** The set of files in which a project keeps the texts as last typed, for the sake of their comments. */
const TYPED = 'typed';

function floorNamed({ floors }: Project, name: string): Floor {
  const floor = floors.find((each) => each.name === name);
  if (floor) return floor;
  const message = text(`There is no floor "${name}".`, `O pavimento "${name}" não existe.`);
  throw new Refusal(error('no-floor', message, { field: 'floor' }));
}

const fileName = (number: number, floor?: string): string =>
  floor === undefined ? `${projectCode(number)}.INL` : `${safeFileName(floor)}.LAJ`;

/** The text as last typed, or else the one original that is plainly this subject's. */
function earlierText(store: Store, number: number, floor?: string): string | undefined {
  const isOwn = (name: string): boolean =>
    floor === undefined
      ? name.endsWith('.inl')
      : name.endsWith('.laj') && name.slice(0, -4).split('/').includes(fold(floor));
  const originals = store.files.list(number, 'original').filter(({ name }) => isOwn(fold(name)));
  const file =
    store.files.load(number, TYPED, fileName(number, floor)) ??
    (originals.length === 1 ? store.files.load(number, 'original', originals[0].name) : undefined);
  return file && decodeText(file);
}

function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

export const legacyTextMethods = {
  /** `afresh` leaves out the comments of earlier texts. */
  legacyText: method(
    { ...subject, afresh: z.boolean().default(false) },
    ({ number, floor, afresh }, { store }) => {
      const project = store.projects.load(number);
      const write = (previous?: string): string =>
        floor === undefined
          ? writeInl(project.criteria, previous)
          : writeLaj(floorNamed(project, floor), previous);
      const kept = afresh ? undefined : orRefusal(() => write(earlierText(store, number, floor)));
      const words =
        floor === undefined
          ? [...CRITERIA_BY_NAME.keys(), ...Object.keys(NOT_APPLIED), 'SIM', 'NAO', 'AUTO', 'FIM']
          : LAJ_WORDS;
      return { name: fileName(number, floor), content: typeof kept === 'string' ? kept : write(), words };
    },
  ),

  /** What a text would make of the project. It changes nothing; `change` is absent if the text has errors. */
  readLegacyText: method(
    { ...subject, content },
    (
      input,
      { store },
    ): { diagnostics: Diagnostic[]; change?: Pick<Project, 'criteria'> | Pick<Floor, 'slabs' | 'walls'> } => {
      const floor =
        input.floor === undefined ? undefined : floorNamed(store.projects.load(input.number), input.floor);
      const read = orRefusal(() => (floor ? floorWithLaj(floor, input.content) : parseInl(input.content)));
      if (read instanceof Refusal) return { diagnostics: read.diagnostics };
      const { value, diagnostics } = read;
      return {
        diagnostics,
        change: 'walls' in value ? { slabs: value.slabs, walls: value.walls } : { criteria: value },
      };
    },
  ),

  keepLegacyText: method({ ...subject, content }, ({ number, floor, content }, { store }) => {
    store.projects.load(number);
    store.files.save(number, TYPED, [{ name: fileName(number, floor), bytes: textBytes(content) }]);
  }),

  decodeLegacyText: method({ name: z.string(), bytes: z.instanceof(Uint8Array) }, (file) => decodeText(file)),

  encodeLegacyText: method({ content: z.string() }, ({ content }) => textBytes(content)),

  slabListing: method({ number: projectNumber }, async ({ number }, context) => {
    const project = context.store.projects.load(number);
    const listing = writeListing(project, await currentDesign(project, context));
    return { name: `${projectCode(number)} Lajes.LST`, content: listing };
  }),
};
