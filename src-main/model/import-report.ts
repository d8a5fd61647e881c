import { bySeverity, type Diagnostic } from './diagnostic';
import type { Floor } from './project';

export const REPORT_PARTS = ['notUnderstood', 'assumed', 'read'] as const;
export type ReportPart = (typeof REPORT_PARTS)[number];

const ASSUMPTIONS = [
  'file-passed-over',
  'drawings-left',
  'loads-not-split',
  'load-cases-differ',
  'renumbered',
  'dp-warning',
];

function partOf({ code, severity }: Diagnostic): ReportPart {
  if (code.endsWith('-read') && severity === 'info') return 'read';
  if (code.endsWith('-assumed') || ASSUMPTIONS.includes(code)) return 'assumed';
  return severity !== 'info' || /kept|skipped|no-effect|called-from/.test(code) ? 'notUnderstood' : 'assumed';
}

/** What an import found, under the three headings of its report. */
export function importReport(diagnostics: readonly Diagnostic[]): Record<ReportPart, Diagnostic[]> {
  return { notUnderstood: [], assumed: [], read: [], ...Object.groupBy(bySeverity(diagnostics), partOf) };
}

type FloorSummary = Pick<Floor, 'name' | 'height' | 'repeat'> & Record<'columns' | 'beams' | 'slabs', number>;

/** Its names are public, in `import --json`. */
export function floorSummary({ name, height, repeat, columns, beams, slabs }: Floor): FloorSummary {
  return { name, height, repeat, columns: columns.length, beams: beams.length, slabs: slabs.length };
}
