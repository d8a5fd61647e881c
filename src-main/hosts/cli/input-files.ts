import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import { error, Refusal } from '../../model/diagnostic';
import { isLegacyFile } from '../../model/file-kinds';
import { text } from '../../model/text';
import type { TaskInput } from '../../service/tasks';

/** The file at `path`, or the legacy files anywhere under it if it is a folder. */
export async function inputFiles(path: string): Promise<TaskInput<'read'>> {
  try {
    if (!(await stat(path)).isDirectory())
      return [{ name: path.replaceAll(sep, '/'), bytes: await readFile(path) }];
    const entries = await readdir(path, { recursive: true, withFileTypes: true });
    const found = entries.filter((entry) => !entry.isDirectory() && isLegacyFile(entry.name));
    if (found.length === 0) {
      throw new Refusal(
        error(
          'no-floors',
          text('There is no .LDF file in this folder.', 'Não há arquivo .LDF nesta pasta.'),
          { file: path },
        ),
      );
    }
    return await Promise.all(
      found
        .map((entry) => join(entry.parentPath, entry.name))
        .map(async (file) => ({
          name: [basename(resolve(path)), ...relative(path, file).split(sep)].join('/'),
          bytes: await readFile(file),
        })),
    );
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    const { code, path: file = path } = thrown as NodeJS.ErrnoException;
    const message =
      code === 'ENOENT'
        ? text('There is no such file or folder.', 'O arquivo ou a pasta não existe.')
        : text(`The file cannot be read (${code}).`, `Não foi possível ler o arquivo (${code}).`);
    throw new Refusal(error('cannot-read', message, { file }));
  }
}
