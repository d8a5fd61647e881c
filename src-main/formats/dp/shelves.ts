import { baseNameOf, folderOf } from '../../model/file-kinds';
import { fold } from '../../model/text';
import type { InputFile } from '../text/decode-text';
import { fail } from './limits';

/** A folder that a program may read. Paths are relative to it, joined by `/`, and match in any letter case. */
export interface Shelf {
  open(path: string): InputFile | undefined;
  /** The path of the first file with this name in any subfolder. */
  search(fileName: string): string | undefined;
}

export interface Address {
  shelf: Shelf;
  path: string;
}

export interface Found extends Address {
  file: InputFile;
}

/** `read` is called only for the files that are opened. */
export function shelfOf(paths: readonly string[], read: (index: number) => InputFile): Shelf {
  const indices = new Map(paths.map((path, index) => [fold(path), index]));
  const byName = new Map(paths.toReversed().map((path) => [fold(baseNameOf(path)), path]));
  return {
    open(path) {
      const index = indices.get(fold(path));
      return index === undefined ? undefined : read(index);
    },
    search: (fileName) => byName.get(fold(fileName)),
  };
}

export const shelfOfFiles = (files: readonly InputFile[], pathOf = (name: string): string => name): Shelf =>
  shelfOf(
    files.map(({ name }) => pathOf(name)),
    (index) => files[index],
  );

const SOURCES = import.meta.glob<string>('../../../resources/dp/*.DPS', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** The subprograms that ship with the program. */
export const OWN_LIBRARY = Object.entries(SOURCES).map(([path, source]) => ({
  name: baseNameOf(path),
  source,
}));

export const OWN_SHELF = shelfOfFiles(
  OWN_LIBRARY.map(({ name, source }) => ({ name, bytes: new TextEncoder().encode(source) })),
);

/** A DOS path from a folder of a shelf; nothing if it climbs out. A drive or a first `\` means the shelf itself. */
function resolved(folder: string, typed: string): string | undefined {
  const path = typed.trim().replaceAll('\\', '/');
  const parts = /^([a-z]:|\/)/i.test(path) || !folder ? [] : folder.split('/');
  for (const part of path.replace(/^[a-z]:/i, '').split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part && part !== '.' && part !== '..') parts.push(part);
  }
  return parts.join('/');
}

/** All the files that a run can reach: the project's folder, and after it the libraries. */
export class Shelves {
  private readonly project: Shelf;
  private readonly libraries: Shelf[];

  constructor(project: Shelf, libraries: Shelf[]) {
    [this.project, this.libraries] = [project, [...libraries, OWN_SHELF]];
  }

  /** Tries each name in one place before the next place. `folders` are those of BIBBLO, which end the open search. */
  find(names: string[], from: Address, main: Address, folders: string[] = []): Found | undefined {
    if (resolved(folderOf(from.path), names[0]) === undefined) {
      fail(
        'dp-outside',
        `'${names[0]}' lies outside the project and library folders.`,
        `'${names[0]}' fica fora das pastas do projeto e das bibliotecas.`,
      );
    }
    const shelves = [this.project, ...this.libraries];
    const places = [
      ...[from, main].map(({ shelf, path }) => ({ shelf, folder: folderOf(path) })),
      ...folders.flatMap((typed) =>
        shelves.map((shelf) => ({
          shelf,
          folder: resolved(shelf === main.shelf ? folderOf(main.path) : '', typed),
        })),
      ),
      ...shelves.map((shelf) => ({ shelf, folder: '' })),
    ];
    const opened = (shelf: Shelf, path: string | undefined): Found | undefined => {
      const file = path ? shelf.open(path) : undefined;
      // A program that mixes in a drawing of its own name means the drawing.
      const isItself = names.length > 1 && shelf === from.shelf && fold(path ?? '') === fold(from.path);
      return file && path && !isItself ? { shelf, path, file } : undefined;
    };
    for (const { shelf, folder } of places) {
      for (const name of names) {
        const found = folder === undefined ? undefined : opened(shelf, resolved(folder, name));
        if (found) return found;
      }
    }
    for (const shelf of folders.length > 0 ? [] : this.libraries) {
      for (const name of names) {
        const found = opened(shelf, shelf.search(name));
        if (found) return found;
      }
    }
    return undefined;
  }
}
