import { error, Refusal } from '../model/diagnostic';
import type { Project } from '../model/project';
import { text } from '../model/text';
import type { Validated } from '../model/validation';
import { readBuilding } from './ldf/read-building';
import { readProjectFile } from './project/project-file';
import { decodeText, type InputFile } from './text/decode-text';
import { legacyKindOf } from '../model/file-kinds';

/** Reads a project file, an `.LDF`, or the files of a legacy folder. */
export function readInput(files: InputFile[]): Validated<Project> & { isLegacy: boolean } {
  const legacy = files.filter(({ name }) => legacyKindOf(name) === 'ldf');
  if (files.length !== 1 || legacy.length === 1) return { ...readBuilding(legacy), isLegacy: true };
  const [file] = files;
  const content = decodeText(file);
  if (/\.json$/i.test(file.name) || /^\s*[{[]/.test(content))
    return { ...readProjectFile(file), isLegacy: false };
  if (/^\s*GEOMETRIA\b/im.test(content)) return { ...readBuilding(files), isLegacy: true };
  const message = text(
    'This is neither a Nervura project (.json) nor an .LDF file.',
    'Este não é um projeto do Nervura (.json) nem um arquivo .LDF.',
  );
  throw new Refusal(error('unknown-format', message, { file: file.name }));
}
