import { hasErrors, info } from '../../model/diagnostic';
import { baseNameOf, isCadFile } from '../../model/file-kinds';
import { sum } from '../../model/lists';
import { drawsByItself, type DrawingFile } from '../../model/schema/project-drawings';
import { text } from '../../model/text';
import { drawingsOf, type FileDrawings } from '../cad/drawings-of';
import { keptFile } from '../cad/project-drawings';
import { shelfOfFiles } from '../dp/shelves';
import type { InputFile } from '../text/decode-text';
import { softened, type Findings } from './findings';

/** The whole project is saved at each edit, and a building's folder may hold thousands of drawings. */
const ROOM = 2 * 2 ** 20;
const LONGEST_NAME = 260;

const isDrawing = ({ name }: InputFile): boolean => isCadFile(name);

function report(file: string, { shown, diagnostics }: FileDrawings, findings: Findings): void {
  findings.add(diagnostics.map(softened));
  if (hasErrors(diagnostics)) return;
  const [count, entities] = [shown.length, sum(shown, (drawing) => drawing.entities.length)];
  const message = text(
    `Drawings: ${count}; entities: ${entities}.`,
    `Desenhos: ${count}; entidades: ${entities}.`,
  );
  findings.add(info('drawing-read', message, { file }));
}

/**
 * Every program, whatever a program reads, and as many other drawings as there is room for.
 * `top` is the opened folder, which the names in the project leave out.
 */
export function readDrawings(files: InputFile[], top: string | undefined, findings: Findings): DrawingFile[] {
  const pathOf = (name: string): string =>
    top === undefined ? baseNameOf(name) : name.slice(top.length + 1);
  const usable = files.filter(({ name }) => pathOf(name).length <= LONGEST_NAME);
  const project = shelfOfFiles(usable, pathOf);
  const drawn = (file: InputFile): FileDrawings => drawingsOf(file, { project, path: pathOf(file.name) });
  const kept: DrawingFile[] = [];
  function keep(file: InputFile): number {
    const made = findings.attempt(
      () => keptFile(file),
      () => true,
    );
    if (made) kept.push({ ...made, name: pathOf(file.name) });
    return made?.packed?.length ?? 0;
  }

  const texts = usable.filter((file) => !isDrawing(file));
  const results = new Map(texts.filter(drawsByItself).map((file) => [file, drawn(file)]));
  const used = new Set([...results.values()].flatMap((result) => result.used));
  for (const file of texts) {
    const [result, before] = [results.get(file), kept.length];
    keep(file);
    if (kept.length === before) continue;
    if (result && !used.has(file.name)) report(file.name, result, findings);
    else
      findings.add(
        info('drawing-read', text('For programs to use.', 'Para uso pelos programas.'), { file: file.name }),
      );
  }

  let [room, left] = [ROOM, 0];
  for (const file of usable.filter(isDrawing)) {
    if (room <= 0 && !used.has(file.name)) {
      left++;
      continue;
    }
    const result = drawn(file);
    report(file.name, result, findings);
    if (!hasErrors(result.diagnostics)) room -= keep(file);
  }
  if (left > 0) {
    const message = text(
      `Drawings left among the originals, to keep the project light: ${left}. Add those you need from File › Original files of TQS.`,
      `Desenhos deixados entre os originais, para manter o projeto leve: ${left}. Adicione os necessários em Arquivo › Arquivos originais do TQS.`,
    );
    findings.add(info('drawings-left', message));
  }
  return kept;
}
