import { info, warning, type Diagnostic } from '../../model/diagnostic';
import { folderOf, stemOf } from '../../model/file-kinds';
import { unique } from '../../model/lists';
import type { Floor } from '../../model/project';
import { compose, fold, text } from '../../model/text';
import { formatNumber } from '../../model/units';
import { readLdf, type LdfFloor } from '../ldf/read-ldf';
import { readLst, type FormworkListing } from '../lst/read-lst';
import type { InputFile } from '../text/decode-text';
import type { Findings } from './findings';
import { isNamedAfterFolder, passedOver } from './stale-copies';

export interface FoundFloor extends Omit<LdfFloor, 'diagnostics'> {
  file: string;
  listing?: FormworkListing;
  hasSlabFile?: boolean;
}

const LEAST_HEIGHT = 0.5;
const GREATEST_HEIGHT = 30;
const MOST_STOREYS = 200;

/** The names of floors must differ. */
export function withFreeName(floor: Floor, others: readonly FoundFloor[]): Floor {
  const taken = new Set(others.map((other) => other.floor.name));
  let { name } = floor;
  for (let copy = 2; taken.has(name); copy++) name = `${floor.name.slice(0, 72)} (${copy})`;
  return { ...floor, name };
}

function summary({ file, floor }: FoundFloor): Diagnostic[] {
  const { columns, beams, slabs } = floor;
  const place = { file, floor: floor.name };
  const read = text(
    `Columns: ${columns.length}; beams: ${beams.length}; slabs: ${slabs.length}.`,
    `Pilares: ${columns.length}; vigas: ${beams.length}; lajes: ${slabs.length}.`,
  );
  const hinged = beams.filter(({ hingedStart, hingedEnd }) => hingedStart || hingedEnd).map(({ id }) => id);
  const hinges = text(
    `ARE and ARD were taken as hinges at the ends of ${hinged.join(', ')}.`,
    `ARE e ARD foram tomados como articulações nas extremidades de ${hinged.join(', ')}.`,
  );
  return [
    info('floor-read', read, place),
    ...(hinged.length > 0 ? [info('hinges-assumed', hinges, place)] : []),
  ];
}

/** Files whose headings name one floor of one project are copies, unless each has a folder of its own name. */
function withoutTwins<T extends FoundFloor>(read: T[], findings: Findings): T[] {
  const keyOf = ({ file, building, projectNumber, floor }: T): string =>
    projectNumber === undefined ? file : [building?.name, projectNumber, fold(floor.name)].join('|');
  return [...Map.groupBy(read, keyOf).values()].flatMap((twins) => {
    const [newest] = twins.toSorted((a, b) => (b.written ?? '').localeCompare(a.written ?? ''));
    const inOwnFolders = twins.filter(({ file }) => isNamedAfterFolder(file));
    const named = twins.find(
      ({ file, floor, written }) => written === newest.written && fold(stemOf(file)) === fold(floor.name),
    );
    const kept = inOwnFolders.length > 0 ? inOwnFolders : [named ?? newest];
    findings.add(
      twins.filter((twin) => !kept.includes(twin)).map(({ file }) => passedOver(file, kept[0].file)),
    );
    return kept;
  });
}

export function readFloors(files: InputFile[], findings: Findings): FoundFloor[] {
  const read = files.flatMap((file) => findings.attempt(() => ({ ...readLdf(file), file: file.name })) ?? []);
  const floors: FoundFloor[] = [];
  for (const { diagnostics, ...each } of withoutTwins(read, findings)) {
    const found = { ...each, floor: withFreeName(each.floor, floors) };
    floors.push(found);
    findings.add(summary(found), diagnostics);
  }
  return floors;
}

function applyListing(found: FoundFloor, listing: FormworkListing, file: string, findings: Findings): void {
  const { storeys } = listing;
  const place = { file, floor: found.floor.name };
  const heights = unique(storeys.map(({ height }) => height));
  const height = heights.reduce((a, b) => Math.max(a, b));
  const isUsable = height >= LEAST_HEIGHT && height <= GREATEST_HEIGHT;
  found.listing = listing;
  found.floor = {
    ...found.floor,
    repeat: Math.min(storeys.length, MOST_STOREYS),
    ...(isUsable && { height }),
  };
  const read = compose((language) => {
    const [level, tall] = [storeys[0].level, height].map((value) => formatNumber(value, 3, language));
    return text(
      `Storeys: ${storeys.length}; level ${level} m; height ${tall} m.`,
      `Pisos: ${storeys.length}; cota ${level} m; pé-direito ${tall} m.`,
    )[language];
  });
  findings.add(info('storeys-read', read, place));
  if (!isUsable) {
    const message = text(
      'The listed height is not that of a storey, so the usual one was kept.',
      'O pé-direito listado não é o de um andar, e manteve-se o usual.',
    );
    findings.add(info('height-assumed', message, place));
  } else if (heights.length > 1) {
    const message = text(
      'Its storeys differ in height; the greatest was taken.',
      'Seus pisos têm pés-direitos diferentes; adotou-se o maior.',
    );
    findings.add(warning('height-assumed', message, place));
  }
}

const UNUSED_LISTING = text(
  'This listing gives the storeys of none of the floors; it is only kept.',
  'Esta listagem não traz os pisos de nenhum dos pavimentos; é apenas guardada.',
);

/** Gives each floor its storeys, and puts the floors in order of level if all have one. */
export function withListings(floors: FoundFloor[], files: InputFile[], findings: Findings): FoundFloor[] {
  const pathOf = (name: string): string => fold(`${folderOf(name)}/${stemOf(name)}`);
  const floorPaths = new Set(floors.map(({ file }) => pathOf(file)));
  // A floor's own listing comes before any other that names it.
  const ordered = files.toSorted(
    (a, b) => Number(floorPaths.has(pathOf(b.name))) - Number(floorPaths.has(pathOf(a.name))),
  );
  for (const file of ordered) {
    const read = findings.attempt(
      () => ({ listing: readLst(file) }),
      () => true,
    );
    if (!read) continue;
    const { listing } = read;
    const free = floors.filter((each) => !each.listing);
    const found =
      free.find((each) => pathOf(each.file) === pathOf(file.name)) ??
      free.find(({ floor }) => fold(floor.name) === fold(listing?.plan ?? ''));
    if (listing && found) applyListing(found, listing, file.name, findings);
    else findings.add(info('file-kept', UNUSED_LISTING, { file: file.name }));
  }
  for (const { file, floor } of floors.filter(({ listing }) => !listing)) {
    const message = compose((language) => {
      const height = formatNumber(floor.height, 2, language);
      return text(
        `With no .LST, one storey of ${height} m was taken.`,
        `Sem o .LST, adotou-se um piso com ${height} m de pé-direito.`,
      )[language];
    });
    findings.add(info('height-assumed', message, { file, floor: floor.name }));
  }
  const levelOf = ({ listing }: FoundFloor): number => listing?.storeys[0].level ?? 0;
  return floors.every(({ listing }) => listing) ? floors.toSorted((a, b) => levelOf(a) - levelOf(b)) : floors;
}
