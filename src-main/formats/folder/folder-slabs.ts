import { info } from '../../model/diagnostic';
import { folderOf, stemOf } from '../../model/file-kinds';
import { fold, text } from '../../model/text';
import { readLaj, parseLaj } from '../laj/read-laj';
import { inFile } from '../inl/dialect';
import { decodeText, type InputFile } from '../text/decode-text';
import { isOtherLayout, type Findings } from './findings';
import { withFreeName, type FoundFloor } from './folder-floors';

/** Formas writes `nnnnL.LAJ` for project nnnn. */
function numberInName(name: string): number | undefined {
  const digits = /^(\d{4})L$/i.exec(stemOf(name))?.[1];
  return digits ? Number(digits) : undefined;
}

/** By project number, by name, or by being the only floor in the file's folder. */
function ownerOf(name: string, number: number | undefined, floors: FoundFloor[]): FoundFloor | undefined {
  const beside = floors.filter(({ file }) => folderOf(file) === folderOf(name));
  const numbered = number
    ? [...beside, ...floors].find(({ projectNumber }) => projectNumber === number)
    : undefined;
  const named = beside.find(({ file }) => fold(stemOf(file)) === fold(stemOf(name)));
  const isOnly =
    beside.length === 1 && !(number && beside[0].projectNumber && number !== beside[0].building?.number);
  return numbered ?? named ?? (isOnly ? beside[0] : undefined);
}

/** Each `.LAJ` overrides the slabs of its floor or, having none, becomes a floor of loose rectangles. */
export function withSlabFiles(planned: FoundFloor[], files: InputFile[], findings: Findings): FoundFloor[] {
  const floors = [...planned];
  // The engineer's own file has the last word over the generated one.
  const isOwn = ({ name }: InputFile): number => Number(numberInName(name) === undefined);
  for (const file of files.toSorted((a, b) => isOwn(a) - isOwn(b))) {
    findings.attempt(() => {
      const stated = inFile(file.name, () => ({ ...parseLaj(decodeText(file)), diagnostics: [] }));
      const projectNumber = stated.projectNumber || numberInName(file.name);
      const owner = ownerOf(file.name, projectNumber, planned);
      const { value, diagnostics } = readLaj(file, owner?.floor);
      const count = stated.slabs.length;
      const floor = owner ? value : withFreeName(value, floors);
      if (owner) Object.assign(owner, { floor, hasSlabFile: owner.hasSlabFile || count > 0 });
      else floors.push({ file: file.name, floor, projectNumber });
      const message = owner
        ? text(`Slabs set over those of the plan: ${count}.`, `Lajes sobrepostas às da planta: ${count}.`)
        : text(
            `Loose slabs, as a floor of their own: ${count}.`,
            `Lajes avulsas, em pavimento próprio: ${count}.`,
          );
      findings.add(info('slabs-read', message, { file: file.name, floor: floor.name }), diagnostics);
    }, isOtherLayout);
  }
  return floors;
}
