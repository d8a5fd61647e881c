import type { InputOf } from '@main/service/api';

export type PickedFiles = InputOf<'importProject'>['files'];

interface Wanted {
  /** Extensions, such as `.json,.ldf`. */
  accept?: string;
  /** Picks a folder, and reads the files in it that pass this test. */
  inFolder?: (name: string) => boolean;
}

/** Undefined if the user gives up. Both hosts show the system's own dialog for a file input. */
export async function pickFiles({ accept = '', inFolder }: Wanted): Promise<PickedFiles | undefined> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    webkitdirectory: Boolean(inFolder),
  });
  const picked = await new Promise<File[] | undefined>((resolve) => {
    input.addEventListener('change', () => resolve(Array.from(input.files ?? [])));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
  if (!picked) return undefined;
  const wanted = picked.filter(({ name }) => inFolder?.(name) ?? true);
  return Promise.all(
    wanted.map(async (file) => ({
      name: file.webkitRelativePath || file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
