import type { Command } from 'commander';
import { error, Refusal } from '../../../model/diagnostic';
import { isLegacyFile } from '../../../model/file-kinds';
import { floorSummary } from '../../../model/import-report';
import { text } from '../../../model/text';
import { projectFile } from '../../../service/exports';
import { TASKS } from '../../../service/tasks';
import { writeFiles } from '../../shared/write-files';
import { inputFiles, refuseWritingInto } from '../input-files';
import { answerWith } from '../output';

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('convert legacy files into a project file')
    .argument('<input>', 'a legacy folder, or one .LDF, .LAJ, .INL, .DP, .DWG or .DXF')
    .requiredOption('--out <file>', 'the project file to write');

  answerWith(command, async (input: string, { out }: { out: string }) => {
    if (isLegacyFile(out)) {
      const message = text(
        'The project file would replace an original.',
        'O arquivo do projeto substituiria um original.',
      );
      throw new Refusal(error('would-overwrite', message, { file: out, field: '--out' }));
    }
    refuseWritingInto(input, out);
    const { value: project, diagnostics } = TASKS.import(await inputFiles(input));
    await writeFiles([{ path: out, bytes: projectFile(project).bytes }]);
    const floors = project.floors.map(floorSummary);
    return {
      fields: { floors, drawings: project.drawings.map(({ name }) => name), files: [out] },
      lines: [out],
      diagnostics,
    };
  });
}
