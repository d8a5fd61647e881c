import { error, placed, Refusal, withinFile } from '../../model/diagnostic';
import { parseProject } from '../../model/parse-project';
import { PROJECT_FORMAT, type Project } from '../../model/project';
import { text } from '../../model/text';
import type { Validated } from '../../model/validation';
import { decodeText, strayByteWarnings, type InputFile } from '../text/decode-text';

export function readJson(file: InputFile): unknown {
  const content = decodeText(file);
  try {
    return JSON.parse(content);
  } catch (thrown) {
    const cause = (thrown as SyntaxError).message.replace(/\s+/g, ' ');
    const position = Number(/position (\d+)/.exec(cause)?.[1] ?? Number.NaN);
    const near = /"([^]*)"(?:\.\.\.)? is not valid/.exec((thrown as SyntaxError).message)?.[1];
    const offset = Number.isNaN(position)
      ? near
        ? content.indexOf(near) + near.length / 2
        : content.length
      : position;
    const line = content.slice(0, offset).split('\n').length;
    const message = text(`The file is not valid JSON: ${cause}`, `O arquivo não é um JSON válido: ${cause}`);
    throw new Refusal(error('invalid-json', message, { file: file.name, line }));
  }
}

export function readProjectFile(file: InputFile): Validated<Project> {
  const data = readJson(file);
  return withinFile(file.name, () => {
    if (typeof data === 'object' && data && !('format' in data || 'floors' in data)) {
      const message = text(
        `This is not a Nervura project: it has no "format": "${PROJECT_FORMAT}".`,
        `Este não é um projeto do Nervura: falta "format": "${PROJECT_FORMAT}".`,
      );
      throw new Refusal(error('not-a-project', message));
    }
    const { value, diagnostics } = parseProject(data);
    return { value, diagnostics: [...strayByteWarnings(file), ...placed(diagnostics, { file: file.name })] };
  });
}

/** Indented, with each point on one line, so that people can read and compare the files. */
export function writeProjectFile(project: Project): Uint8Array {
  const json = JSON.stringify(project, null, 2).replace(
    /\[\n\s+(-?[\d.e+-]+),\n\s+(-?[\d.e+-]+)\n\s+\]/g,
    '[$1, $2]',
  );
  return new TextEncoder().encode(`${json}\n`);
}
