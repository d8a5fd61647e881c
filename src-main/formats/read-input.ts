import { error, Refusal } from '../model/diagnostic';
import { isLegacyFile } from '../model/file-kinds';
import type { Project } from '../model/project';
import { text } from '../model/text';
import type { Validated } from '../model/validation';
import { readFolder } from './folder/read-folder';
import { readProjectFile } from './project/project-file';
import { decodeText, type InputFile } from './text/decode-text';

/** Reads a project file, one legacy file, or the files of a legacy folder. */
export function readInput(
  files: InputFile[],
  withDrawings = false,
): Validated<Project> & { isLegacy: boolean } {
  if (files.length !== 1 || isLegacyFile(files[0].name))
    return { ...readFolder(files, withDrawings), isLegacy: true };
  const [file] = files;
  const content = decodeText(file);
  if (/\.json$/i.test(file.name) || /^\s*[{[]/.test(content))
    return { ...readProjectFile(file), isLegacy: false };
  if (/^[ \t]*GEOMETRIA\b/im.test(content)) {
    const name = `${file.name.replace(/\.[^./]*$/, '')}.LDF`;
    const { value, diagnostics } = readFolder([{ ...file, name }], withDrawings);
    return {
      value,
      diagnostics: diagnostics.map((each) => (each.file ? { ...each, file: file.name } : each)),
      isLegacy: true,
    };
  }
  const message = text(
    'This is neither a Nervura project (.json) nor a file of TQS (.LDF, .LAJ, .INL, .DP, .DWG).',
    'Este não é um projeto do Nervura (.json) nem um arquivo do TQS (.LDF, .LAJ, .INL, .DP, .DWG).',
  );
  throw new Refusal(error('unknown-format', message, { file: file.name }));
}
