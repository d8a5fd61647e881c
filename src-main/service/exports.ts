import { zipSync } from 'fflate';
import { projectSheets } from '../drawing/sheets/project-sheets';
import type { Issue } from '../drawing/sheets/title-block';
import { writeSheetDxf } from '../formats/dxf/write-dxf';
import { writeSheetsPdf } from '../formats/pdf/sheets-pdf';
import { writeProjectFile } from '../formats/project/project-file';
import { REPORT_TITLE, writeReport } from '../formats/report/calculation-report';
import { writeSteelWorkbook } from '../formats/xlsx/steel-workbook';
import { error, Refusal, type Diagnostic } from '../model/diagnostic';
import { safeFileName } from '../model/file-kinds';
import { projectCode, type Project } from '../model/project';
import type { DesignResult } from '../model/results';
import { text } from '../model/text';
import type { Notation } from '../model/units';
import type { VerifyResult } from '../model/verify-results';
import { drawingsOnPlans, projectDrawings } from '../formats/cad/project-drawings';
import { textBytes } from '../formats/inl/dialect';
import { writeListing } from '../formats/listing/write-listing';

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

export const OUTPUT_KINDS = ['pdf', 'dxf', 'xlsx', 'report', 'listing'] as const;
export type OutputKind = (typeof OUTPUT_KINDS)[number];

export interface Publication {
  project: Project;
  design: DesignResult;
  issue: Issue;
  notation: Notation;
  /** Only a check of this very model and these very bars. */
  verification?: VerifyResult;
}

const named = ({ number }: Project, title: string, extension: string, bytes: Uint8Array): OutputFile => ({
  name: `${safeFileName(`${projectCode(number)} ${title}`)}.${extension}`,
  bytes,
});

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const projectFile = (project: Project): OutputFile =>
  named(project, project.title, 'json', writeProjectFile(project));

/** `drawings` names what the engineer may place on a sheet besides parts of floors. */
export function sheetsOf(
  { project, design, issue, notation }: Publication,
  after?: number,
): ReturnType<typeof projectSheets> & { drawings: string[] } {
  const { onPlans, diagnostics } = drawingsOnPlans(project, notation.language);
  const drawings =
    project.sheets.composed.length > 0 ? projectDrawings(project, notation.language).drawings : [];
  const set = projectSheets(project, design, issue, notation, { after, drawings, onPlans });
  return {
    sheets: set.sheets,
    diagnostics: [...diagnostics, ...set.diagnostics],
    drawings: drawings.map(({ title }) => title),
  };
}

/** `only` picks sheets by their place in the set. */
export async function publish(
  { project, design, issue, notation, verification }: Publication,
  kinds: readonly OutputKind[],
  only?: number[],
): Promise<{ files: OutputFile[]; diagnostics: Diagnostic[] }> {
  const { language } = notation;
  const needsSheets = kinds.includes('pdf') || kinds.includes('dxf');
  const set = needsSheets ? sheetsOf({ project, design, issue, notation }) : { sheets: [], diagnostics: [] };
  const sheets = set.sheets.filter((_, index) => only?.includes(index) ?? true);
  if (needsSheets && sheets.length === 0) {
    throw new Refusal(
      error('no-sheets', text('There are no sheets to draw.', 'Não há pranchas a desenhar.')),
    );
  }
  const nameOf = ({ number, floor, title }: (typeof sheets)[number]): string =>
    `${number.split('/')[0]} ${[floor, title].filter(Boolean).join(' - ')}`;
  const setName = sheets.length === 1 ? nameOf(sheets[0]) : text('Sheets', 'Pranchas')[language];
  const writers: Record<OutputKind, () => OutputFile[] | Promise<OutputFile[]>> = {
    pdf: async () => [
      named(
        project,
        setName,
        'pdf',
        await writeSheetsPdf(sheets, `${projectCode(project.number)} ${project.title}`),
      ),
    ],
    dxf: () => sheets.map((sheet) => named(project, nameOf(sheet), 'dxf', writeSheetDxf(sheet))),
    xlsx: async () => [
      named(
        project,
        text('Steel table', 'Tabela de aço')[language],
        'xlsx',
        await writeSteelWorkbook(design, language),
      ),
    ],
    listing: () => {
      const listing = writeListing(project, design);
      return listing ? [named(project, 'Lajes', 'LST', textBytes(listing))] : [];
    },
    report: async () => [
      named(
        project,
        REPORT_TITLE[language],
        'pdf',
        await writeReport(project, design, issue, notation, verification),
      ),
    ],
  };
  const files: OutputFile[] = [];
  for (const kind of kinds) files.push(...(await writers[kind]()));
  return { files, diagnostics: set.diagnostics };
}

/** A save dialog takes one file, so several go into an archive. */
export function asOneFile(project: Project, files: OutputFile[]): OutputFile {
  if (files.length === 1) return files[0];
  return named(
    project,
    project.title,
    'zip',
    zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
  );
}
