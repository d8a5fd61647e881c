import { app, dialog, shell, type BrowserWindow } from 'electron';
import { mkdtemp } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { z } from 'zod';
import { error, Refusal } from '../../model/diagnostic';
import { safeFileName } from '../../model/file-kinds';
import { text } from '../../model/text';
import { validate } from '../../model/validation';
import { writeFiles } from '../shared/write-files';

const outputFile = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });

let lastFolder: string | undefined;

export async function saveFile(window: BrowserWindow, file: unknown): Promise<boolean> {
  const { name, bytes } = validate(outputFile, file).value;
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(
      lastFolder ?? app.getPath('documents'),
      `${safeFileName(name.slice(0, -extension.length - 1))}.${extension}`,
    ),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled) return false;
  await writeFiles([{ path: filePath, bytes }]);
  lastFolder = dirname(filePath);
  return true;
}

/** The system's viewer prints custom paper at true scale, which Electron's own printing may not. */
export async function printFile(file: unknown): Promise<boolean> {
  const { name, bytes } = validate(outputFile, file).value;
  const folder = await mkdtemp(join(app.getPath('temp'), 'nervura-'));
  const path = join(folder, `${safeFileName(name.replace(/\.pdf$/, ''))}.pdf`);
  await writeFiles([{ path, bytes }]);
  const failure = await shell.openPath(path);
  if (!failure) return true;
  throw new Refusal(
    error('no-viewer', text(`No PDF viewer opened: ${failure}`, `Nenhum leitor de PDF abriu: ${failure}`), {
      file: path,
    }),
  );
}
