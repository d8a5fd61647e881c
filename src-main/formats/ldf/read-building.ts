import { error, info, Refusal, type Diagnostic } from '../../model/diagnostic';
import { parseProject } from '../../model/parse-project';
import type { Project } from '../../model/project';
import { compareNames, fold, text } from '../../model/text';
import type { Validated } from '../../model/validation';
import type { InputFile } from '../text/decode-text';
import { readLdf, type LdfFloor } from './read-ldf';

const folderOf = (name: string): string => name.split('/').slice(0, -1).join('/');
const lastPart = (path: string): string => fold(path.split('/').at(-1) ?? '');

/** In a floor's folder, the file named like the folder is the current one; others beside it are old copies. */
function chooseFloorFiles(files: InputFile[]): { chosen: InputFile[]; diagnostics: Diagnostic[] } {
  const isCurrent = ({ name }: InputFile): boolean => lastPart(name) === `${lastPart(folderOf(name))}.ldf`;
  const folders = [...Map.groupBy(files, ({ name }) => folderOf(name)).values()];
  const chosen = folders.flatMap((siblings) =>
    siblings.some(isCurrent) ? siblings.filter(isCurrent) : siblings,
  );
  const message = text(
    'Passed over: its folder has a file with the floor’s own name.',
    'Ignorado: a pasta tem um arquivo com o nome do próprio pavimento.',
  );
  return {
    chosen: chosen.sort((a, b) => compareNames(a.name, b.name)),
    diagnostics: files
      .filter((file) => !chosen.includes(file))
      .map(({ name }) => info('file-passed-over', message, { file: name })),
  };
}

function summary(file: InputFile, { floor }: LdfFloor): Diagnostic {
  const { columns, beams, slabs } = floor;
  const message = text(
    `Read ${columns.length} columns, ${beams.length} beams and ${slabs.length} slabs. An LDF holds no storey height, fck or cover: check them.`,
    `Lidos ${columns.length} pilares, ${beams.length} vigas e ${slabs.length} lajes. O LDF não traz pé-direito, fck nem cobrimento: confira-os.`,
  );
  return info('floor-read', message, { file: file.name, floor: floor.name });
}

/** One `.LDF`, or those of a building's folder. A bad file is reported and does not stop the others. */
export function readBuilding(files: InputFile[]): Validated<Project> {
  const { chosen, diagnostics } = chooseFloorFiles(files);
  const read: LdfFloor[] = [];
  for (const file of chosen) {
    try {
      const each = readLdf(file);
      const { name } = each.floor;
      for (let copy = 2; read.some(({ floor }) => floor.name === each.floor.name); copy++)
        each.floor.name = `${name} (${copy})`;
      read.push(each);
      diagnostics.push(summary(file, each), ...each.diagnostics);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      diagnostics.push(...thrown.diagnostics);
    }
  }
  if (chosen.length === 0)
    diagnostics.push(error('no-floors', text('There is no .LDF file here.', 'Não há arquivo .LDF aqui.')));
  if (read.length === 0) throw new Refusal(...diagnostics);

  const [{ building, projectNumber, floor }] = read;
  const number = (read.length === 1 ? projectNumber : building?.number) || 1;
  const title =
    read.length === 1
      ? [building?.name, floor.name].filter(Boolean).join(' – ')
      : (building?.name ?? chosen[0].name.split('/')[0]);
  return {
    value: parseProject({ number, title, floors: read.map((each) => each.floor) }).value,
    diagnostics,
  };
}
