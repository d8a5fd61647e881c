import { drawingsOnPlans, drawKeptFile, keptFile } from '../../formats/cad/project-drawings';
import { readInput } from '../../formats/read-input';
import type { InputFile } from '../../formats/text/decode-text';
import type { DrawingFile } from '../../model/schema/project-drawings';
import type { Language } from '../../model/text';
import { writeDrawings, type DrawingFormat } from '../drawing-files';

interface Drawn {
  file: DrawingFile;
  /** The project's, which it may read. */
  files: DrawingFile[];
  language: Language;
}

export const legacyTasks = {
  import: (files: InputFile[]) => readInput(files, true),
  keepFiles: (files: InputFile[]) => files.map(keptFile),
  draw: ({ file, files, language }: Drawn) => {
    const { shown, listing, diagnostics } = drawKeptFile(file, files, language);
    return { drawings: shown, listing, diagnostics };
  },
  drawOnPlans: ({
    project,
    language,
  }: {
    project: Parameters<typeof drawingsOnPlans>[0];
    language: Language;
  }) => drawingsOnPlans(project, language),
  writeDrawing: ({ file, files, language, format }: Drawn & { format: DrawingFormat }) =>
    writeDrawings(drawKeptFile(file, files, language), format, language),
};
