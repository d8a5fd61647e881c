import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { error, Refusal } from '../../model/diagnostic';
import { text } from '../../model/text';

/** Writes each file beside its place first, so that a failure leaves no half file and spoils no earlier one. */
export async function writeFiles(files: { path: string; bytes: Uint8Array }[]): Promise<void> {
  const draftOf = (path: string): string => `${path}.${process.pid}.part`;
  let current = '';
  try {
    for (const { path, bytes } of files) {
      await mkdir(dirname((current = path)), { recursive: true });
      await writeFile(draftOf(path), bytes);
    }
    for (const { path } of files) await rename(draftOf((current = path)), path);
  } catch (thrown) {
    await Promise.allSettled(files.map(({ path }) => rm(draftOf(path), { force: true })));
    const cause = (thrown as Error).message.split(',')[0];
    const message = text(
      `The file cannot be written (${cause}).`,
      `Não foi possível gravar o arquivo (${cause}).`,
    );
    throw new Refusal(error('cannot-write', message, { file: current }));
  }
}
