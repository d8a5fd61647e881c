import { info, type Diagnostic } from '../../model/diagnostic';
import { baseNameOf, folderOf, legacyKindOf, stemOf } from '../../model/file-kinds';
import { fold, text } from '../../model/text';
import type { InputFile } from '../text/decode-text';
import type { Findings } from './findings';

// Names are folded before they are matched.
const OLD = 'backups?|bkp|bak|old|antig[oa]s?|velh[oa]s?|obsolet[oa]s?|copias?|copy|lixo';
const BACKUP_FOLDER = new RegExp(`(^|[^a-z])(${OLD})([^a-z]|$)`);
const COPY_MARKS = new RegExp(
  String.raw`^(~\$?|(copia|copy) (\(\d+\) )?(de|of) )|([ _.-]{1,3}\(?(${OLD})\)?( ?\(?\d+\)?)?| ?\(\d+\))$`,
  'g',
);

const extensionOf = (name: string): string => name.slice(name.lastIndexOf('.'));

/** `nnnnN.LDF` holds nodes for DP programs, and `INSTAL.LDF` their settings: neither is a floor. */
export const isFloorFile = (name: string): boolean =>
  legacyKindOf(name) === 'ldf' && !/^(\d{4}n|instal)$/i.test(stemOf(name));

export const isNamedAfterFolder = (name: string): boolean =>
  fold(stemOf(name)) === fold(baseNameOf(folderOf(name)));

export function passedOver(file: string, current: string): Diagnostic {
  const message = text(
    `Passed over as an old copy of ${current}.`,
    `Ignorado por ser cópia antiga de ${current}.`,
  );
  return info('file-passed-over', message, { file });
}

/** The opened folder itself may have any name. */
const isInBackup = (name: string): boolean =>
  fold(folderOf(name))
    .split('/')
    .slice(1)
    .some((folder) => BACKUP_FOLDER.test(folder));

/** A file is passed over only in favour of another: a lone copy is all that there is, and is read. */
export function withoutStaleCopies(files: readonly InputFile[], findings: Findings): InputFile[] {
  const names = files.map(({ name }) => name);
  const byPath = new Map(names.map((name) => [fold(name), name]));
  const outsideBackups = new Map(
    names.filter((name) => !isInBackup(name)).map((name) => [fold(baseNameOf(name)), name]),
  );
  const ownFloors = new Map(
    names
      .filter((name) => isFloorFile(name) && isNamedAfterFolder(name))
      .map((name) => [folderOf(name), name]),
  );

  function currentFor(name: string): string | undefined {
    const folded = fold(name);
    const unmarked = stemOf(folded).replace(COPY_MARKS, '') + extensionOf(folded);
    const candidates = [
      byPath.get(folded.slice(0, -baseNameOf(folded).length) + unmarked),
      isInBackup(name) ? outsideBackups.get(unmarked) : undefined,
      isFloorFile(name) ? ownFloors.get(folderOf(name)) : undefined,
    ];
    return candidates.find((other) => other !== undefined && other !== name);
  }

  return files.filter(({ name }) => {
    const current = currentFor(name);
    if (current) findings.add(passedOver(name, current));
    return !current;
  });
}
