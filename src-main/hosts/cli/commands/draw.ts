import type { Command } from 'commander';
import { basename, dirname, extname, relative, sep } from 'node:path';
import { error, Refusal } from '../../../model/diagnostic';
import { safeFileName } from '../../../model/file-kinds';
import { sum } from '../../../model/lists';
import { isVariable, summaryOf, type ScheduleRow } from '../../../model/steel-schedule';
import { text } from '../../../model/text';
import { CM, MM, tidy } from '../../../model/units';
import {
  DRAWING_FORMATS,
  drawingsOf,
  writeDrawings,
  type DrawingFormat,
} from '../../../service/drawing-files';
import { writeFiles } from '../../shared/write-files';
import { folderShelf } from '../folder-shelf';
import { fileAt, isFolder, isWithin, refuseWritingInto } from '../input-files';
import { answerWith, type CommonOptions } from '../output';

interface Options extends CommonOptions {
  out: string;
  project?: string;
  library?: string[];
}

function refuse(en: string, pt: string, field: string): never {
  throw new Refusal(error('bad-call', text(en, pt), { field }));
}

const formatOf = (out: string): DrawingFormat =>
  DRAWING_FORMATS.find((format) => extname(out).toLowerCase() === `.${format}`) ??
  refuse(
    'The output must end in .dxf, .pdf or .svg.',
    'A saída deve terminar em .dxf, .pdf ou .svg.',
    '--out',
  );

/** The first drawing goes to `out`, and each other beside it under its own name. */
function pathsFor(out: string, titles: string[]): string[] {
  const [extension, taken] = [extname(out), new Set<string>()];
  return titles.map((title, index) => {
    let name = safeFileName(title);
    while (taken.has(name.toUpperCase())) name += `-${index + 1}`;
    if (index > 0) taken.add(name.toUpperCase());
    return index === 0 ? out : `${out.slice(0, -extension.length)}-${name}${extension}`;
  });
}

const steelJson = (rows: ScheduleRow[]): object => ({
  steel: rows.map((row) => ({
    position: row.position,
    grade: row.type.grade,
    diameter: tidy(row.type.diameter / MM),
    count: row.count,
    length: isVariable(row) ? null : tidy(row.lengths[0] * CM),
    totalLength: tidy(row.totalLength * CM),
  })),
  steelMass: tidy(sum(summaryOf(rows), ({ mass }) => mass)),
});

export function addDraw(program: Command): void {
  const command = program
    .command('draw')
    .description('run a DP program, or convert a TQS DWG or a DXF')
    .argument('<file>', 'a .DP, a .DWG of TQS or a .DXF')
    .requiredOption('--out <file>', 'the .dxf, .pdf or .svg to write')
    .option('--project <folder>', "the folder that a program may read from (default: the program's own)")
    .option(
      '--library <folder>',
      'a folder of subprograms and blocks; may be repeated',
      (folder, earlier: string[] = []) => [...earlier, folder],
    );

  answerWith(
    command,
    async (input: string, { out, project = dirname(input), library = [], lang }: Options) => {
      const format = formatOf(out);
      if (isFolder(input))
        refuse('Give one file, not a folder.', 'Informe um arquivo, e não uma pasta.', 'file');
      if (![project, ...library].every(isFolder))
        refuse('A folder was expected.', 'Esperava-se uma pasta.', '--library');
      if (!isWithin(project, dirname(input)))
        refuse('The program is not in this folder.', 'O programa não está nesta pasta.', '--project');
      const result = drawingsOf(fileAt(input), {
        project: folderShelf(project),
        path: relative(project, input).replaceAll(sep, '/') || basename(input),
        libraries: library.map(folderShelf),
        language: lang,
      });
      const { files, diagnostics } = await writeDrawings(result, format, lang);
      const paths = pathsFor(
        out,
        files.map(({ title }) => title),
      );
      for (const path of paths)
        for (const original of [input, ...result.used]) refuseWritingInto(original, path);
      await writeFiles(files.map(({ bytes }, index) => ({ path: paths[index], bytes })));
      const drawings = result.shown.map(({ title, scale, entities, steel }) => ({
        name: title,
        scale,
        entities: entities.length,
        ...steelJson(steel),
      }));
      return {
        fields: { drawings, messages: result.listing, files: paths },
        lines: [...result.listing, ...paths],
        diagnostics,
      };
    },
  );
}
