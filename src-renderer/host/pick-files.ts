import { isCadFile, LARGEST_FILE } from '@main/model/file-kinds';
import type { InputOf } from '@main/service/api';

export type PickedFiles = InputOf<'importProject'>['files'];

interface Wanted {
  /** Extensions, such as `.json,.ldf`. */
  accept?: string;
  multiple?: boolean;
  /** Picks a folder, and reads the files in it that pass this test. */
  inFolder?: (name: string) => boolean;
}

interface Source {
  name: string;
  open(): Promise<File>;
}

/** One call to the service carries no more than this. */
const LARGEST_TOTAL = 120 * 2 ** 20;

const isDrawing = ({ name }: Source): number => Number(isCadFile(name));

/** A file that cannot be read is handed over as such, so that it does not stop the others. Drawings come last. */
async function readAll(sources: Source[]): Promise<PickedFiles> {
  const files: PickedFiles = [];
  let total = 0;
  for (const { name, open } of sources.toSorted((a, b) => isDrawing(a) - isDrawing(b))) {
    const unread = (cause: string): number => files.push({ name, bytes: new Uint8Array(), unread: cause });
    try {
      const file = await open();
      if (file.size > LARGEST_FILE) unread('too-large');
      else if ((total += file.size) > LARGEST_TOTAL) unread('folder-too-large');
      else files.push({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (thrown) {
      unread((thrown as Error).name);
    }
  }
  return files;
}

const sourceOf = (file: File): Source => ({
  name: file.webkitRelativePath || file.name,
  open: async () => file,
});

/** Undefined if the user gives up. Both hosts show the system's own dialog for a file input. */
export async function pickFiles({
  accept = '',
  multiple = false,
  inFolder,
}: Wanted): Promise<PickedFiles | undefined> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    webkitdirectory: Boolean(inFolder),
  });
  const picked = await new Promise<File[] | undefined>((resolve) => {
    input.addEventListener('change', () => resolve(Array.from(input.files ?? [])));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
  return picked && readAll(picked.filter(({ name }) => inFolder?.(name) ?? true).map(sourceOf));
}

async function sourcesIn(entry: FileSystemEntry, inFolder: (name: string) => boolean): Promise<Source[]> {
  if (entry.isFile) {
    const open = (): Promise<File> =>
      new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return inFolder(entry.name) ? [{ name: entry.fullPath.slice(1), open }] : [];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const sources: Source[][] = [];
  // A folder hands out its entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return sources.flat();
    for (const inner of batch) sources.push(await sourcesIn(inner, inFolder));
  }
}

/** The files dropped, and those of any folders dropped that pass the test. Call it during the event. */
export async function droppedFiles(
  transfer: DataTransfer,
  inFolder: (name: string) => boolean,
): Promise<PickedFiles> {
  const items = Array.from(transfer.items, (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? sourcesIn(entry, inFolder) : file ? [sourceOf(file)] : [];
  });
  return readAll((await Promise.all(items)).flat());
}
