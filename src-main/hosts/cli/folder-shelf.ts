import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { baseNameOf } from '../../model/file-kinds';
import { fold } from '../../model/text';
import type { Shelf } from '../../service/drawing-files';
import { fileAt, isWithin, legacyFilesIn } from './input-files';

/** A folder for DP programs to read from. Only names that it lists are opened, and no link that leads out of it. */
export function folderShelf(root: string): Shelf {
  const listings = new Map<string, Map<string, string>>();
  let everyFile: Map<string, string> | undefined;

  function entryIn(folder: string, name: string): string | undefined {
    if (!listings.has(folder)) {
      const entries = new Map<string, string>();
      listings.set(folder, entries);
      try {
        for (const entry of readdirSync(folder)) entries.set(fold(entry), join(folder, entry));
      } catch {
        // What cannot be listed holds nothing.
      }
    }
    return listings.get(folder)?.get(fold(name));
  }

  return {
    open(path) {
      let found: string | undefined = root;
      for (const name of path.split('/')) {
        found = entryIn(found, name);
        if (!found || !isWithin(root, found)) return undefined;
      }
      return fileAt(found);
    },
    search(fileName) {
      everyFile ??= new Map(
        legacyFilesIn(root, '')
          .toReversed()
          .map(({ name }) => [fold(baseNameOf(name)), name]),
      );
      return everyFile.get(fold(fileName));
    },
  };
}
