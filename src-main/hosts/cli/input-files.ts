import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { error, Refusal } from '../../model/diagnostic';
import { isLegacyFile, LARGEST_FILE } from '../../model/file-kinds';
import { text } from '../../model/text';
import type { TaskInput } from '../../service/tasks';

type InputFile = TaskInput<'read'>[number];

const codeOf = (thrown: unknown): string => (thrown as NodeJS.ErrnoException).code ?? 'EIO';

/** A file that cannot be read is handed over as such, so that it does not stop the others. */
export function fileAt(path: string, name = path.replaceAll(sep, '/')): InputFile {
  const unread = (cause: string): InputFile => ({ name, bytes: new Uint8Array(), unread: cause });
  try {
    const stats = statSync(path);
    if (stats.size > LARGEST_FILE) return unread('too-large');
    return stats.isFile() ? { name, bytes: readFileSync(path) } : unread('EINVAL');
  } catch (thrown) {
    return unread(codeOf(thrown));
  }
}

/** Refuses a path at which there is nothing. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (thrown) {
    const code = codeOf(thrown);
    const message =
      code === 'ENOENT'
        ? text('There is no such file or folder.', 'O arquivo ou a pasta não existe.')
        : text(`The file cannot be read (${code}).`, `Não foi possível ler o arquivo (${code}).`);
    throw new Refusal(error('cannot-read', message, { file: path }));
  }
}

/** Links to folders are not followed. */
export function legacyFilesIn(path: string, name: string): { path: string; name: string }[] {
  try {
    return readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
      const inner = { path: join(path, entry.name), name: name ? `${name}/${entry.name}` : entry.name };
      if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : legacyFilesIn(inner.path, inner.name);
      return isLegacyFile(entry.name) ? [inner] : [];
    });
  } catch {
    return [{ path, name }];
  }
}

/** The file at `path`, or the legacy files anywhere under it if it is a folder. */
export async function inputFiles(path: string): Promise<TaskInput<'read'>> {
  if (!isFolder(path)) return [fileAt(path)];
  const found = legacyFilesIn(path, basename(resolve(path)));
  if (found.length > 0) return found.map((each) => fileAt(each.path, each.name));
  const message = text(
    'There is no .LDF, .LAJ or other file of TQS in this folder.',
    'Não há .LDF, .LAJ nem outro arquivo do TQS nesta pasta.',
  );
  throw new Refusal(error('no-floors', message, { file: path }));
}

/** With links followed, as far as the path exists. */
function realPathOf(path: string): string {
  const whole = resolve(path);
  try {
    return realpathSync.native(whole);
  } catch {
    return dirname(whole) === whole ? whole : join(realPathOf(dirname(whole)), basename(whole));
  }
}

/** A path is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(realPathOf(folder), realPathOf(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** An original is never replaced, and a legacy folder never written into. */
export function refuseWritingInto(input: string, out: string): void {
  if (!isWithin(input, out)) return;
  const message = isFolder(input)
    ? text(
        'Nothing is written into a legacy folder; choose a place outside it.',
        'Nada é gravado em uma pasta do TQS; escolha um local fora dela.',
      )
    : text('The output would replace an original.', 'A saída substituiria um original.');
  throw new Refusal(error('would-overwrite', message, { file: out, field: '--out' }));
}
