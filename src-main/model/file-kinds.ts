export const LEGACY_KINDS = ['ldf', 'lst', 'laj', 'inl', 'dp', 'dps', 'dwg', 'dxf', 'dat'] as const;
export type LegacyKind = (typeof LEGACY_KINDS)[number];

// Names of files have their folders joined by `/`.

export const baseNameOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
export const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));
/** Without folders or extension. */
export const stemOf = (name: string): string => baseNameOf(name).replace(/\.[^.]*$/, '');

/** Of TQS's many `.DAT` files, only these hold criteria that an engineer would miss. */
const CRITERIA_FILE = /^(desarm|descot|parpro|parfor)\.dat$/i;

export function legacyKindOf(name: string): LegacyKind | undefined {
  const base = baseNameOf(name);
  const kind = LEGACY_KINDS.find((each) => base.toLowerCase().endsWith(`.${each}`));
  return base.startsWith('.') || (kind === 'dat' && !CRITERIA_FILE.test(base)) ? undefined : kind;
}

/** The files of a legacy folder that the program reads; hosts hand over no others. */
export const isLegacyFile = (name: string): boolean => legacyKindOf(name) !== undefined;

/** A drawing saved by TQS or a CAD program. */
export const isCadFile = (name: string): boolean => ['dwg', 'dxf'].includes(legacyKindOf(name) ?? '');

/** That, or a DP program or subprogram. */
export const isDrawingFile = (name: string): boolean =>
  isCadFile(name) || ['dp', 'dps'].includes(legacyKindOf(name) ?? '');

export const LARGEST_FILE = 50 * 2 ** 20;

/** A name that is safe as one file name on every system. */
export function safeFileName(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{N} _().,+=-]+/gu, '-')
      .replace(/^[ .-]+|[ .]+$/g, '')
      .slice(0, 120) || 'Nervura'
  );
}
