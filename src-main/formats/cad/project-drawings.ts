import { gunzipSync, gzipSync } from 'node:zlib';
import { mapEntity } from '../../drawing/cad-drawing';
import type { Drawing } from '../../drawing/entities';
import type { Panel } from '../../drawing/sheets/panels';
import { steelTables } from '../../drawing/sheets/steel-tables';
import { hasErrors, warning, type Diagnostic } from '../../model/diagnostic';
import { isCadFile, LARGEST_FILE } from '../../model/file-kinds';
import type { Project } from '../../model/project';
import { drawsByItself, type DrawingFile } from '../../model/schema/project-drawings';
import { text, type Language } from '../../model/text';
import { DEGREE } from '../../model/units';
import { shelfOf } from '../dp/shelves';
import { bytesOf, decodeText, type InputFile } from '../text/decode-text';
import { drawingsOf, type FileDrawings } from './drawings-of';
import { placementAt } from './placement';
import type { ShownDrawing } from './shown-drawing';

/** A file as the project keeps it: a program as text to edit, a drawing as its own bytes. */
export function keptFile(file: InputFile): DrawingFile {
  const { name } = file;
  if (isCadFile(name)) return { name, packed: gzipSync(bytesOf(file)).toString('base64') };
  return { name, source: decodeText(file) };
}

export function unpackedFile({ name, source = '', packed }: DrawingFile): InputFile {
  if (packed === undefined) return { name, bytes: new TextEncoder().encode(source) };
  try {
    return { name, bytes: gunzipSync(Buffer.from(packed, 'base64'), { maxOutputLength: LARGEST_FILE }) };
  } catch (thrown) {
    return { name, bytes: new Uint8Array(), unread: (thrown as NodeJS.ErrnoException).code ?? 'gzip' };
  }
}

/** One of the files, or a new text for it, with the others as its project folder. */
export function drawKeptFile(
  file: DrawingFile,
  files: readonly DrawingFile[],
  language: Language,
): FileDrawings {
  const project = shelfOf(
    files.map(({ name }) => name),
    (index) => unpackedFile(files[index]),
  );
  return drawingsOf(unpackedFile(file), { project, path: file.name, language });
}

export interface ProjectDrawing extends ShownDrawing {
  file: string;
  /** Its steel tables, unless it draws them itself. */
  panels: Panel[];
}

/**
 * The drawings of the project's programs and drawing files, or of those that pass `wanted`, each with a title of
 * its own. A file with an error gives none: half a drawing must not reach a sheet.
 */
export function projectDrawings(
  { drawings: files }: Pick<Project, 'drawings'>,
  language: Language,
  wanted: (file: DrawingFile) => boolean = () => true,
): { drawings: ProjectDrawing[]; diagnostics: Diagnostic[] } {
  const results = files
    .filter((file) => drawsByItself(file) && wanted(file))
    .map((file) => ({ file: file.name, ...drawKeptFile(file, files, language) }));
  // A file that only makes sense inside another is that one's to report.
  const included = new Set(results.flatMap(({ used }) => used));
  const drawings: ProjectDrawing[] = [];
  const titles = new Set<string>();
  for (const { file, shown } of results.filter(({ diagnostics }) => !hasErrors(diagnostics))) {
    for (const drawing of shown) {
      let { title } = drawing;
      for (let copy = 2; titles.has(title); copy++) title = `${drawing.title} (${copy})`;
      titles.add(title);
      drawings.push({
        ...drawing,
        title,
        file,
        panels: drawing.hasTable ? [] : steelTables(drawing.steel, language),
      });
    }
  }
  return {
    drawings,
    diagnostics: results.flatMap(({ file, diagnostics }) => (included.has(file) ? [] : diagnostics)),
  };
}

/** What is placed on the plans of floors, in the plans' coordinates. Of a program, its first drawing. */
export function drawingsOnPlans(
  project: Pick<Project, 'drawings'> & { floors: { name: string }[] },
  language: Language,
): { onPlans: (Drawing & { floor: string })[]; diagnostics: Diagnostic[] } {
  const { drawings, diagnostics } = projectDrawings(project, language, ({ onPlan }) => onPlan !== undefined);
  const onPlans = project.drawings.flatMap(({ name, onPlan }) => {
    const drawing = drawings.find(({ file }) => file === name);
    if (!onPlan || !drawing) return [];
    const { floor, at, angle } = onPlan;
    if (!project.floors.some((each) => each.name === floor)) {
      const message = text(
        `It is placed on "${floor}", which is no longer in the project.`,
        `Está posicionado em "${floor}", que não está mais no projeto.`,
      );
      diagnostics.push(warning('placement-missing', message, { file: name }));
    }
    const placement = placementAt(at, angle * DEGREE, [1, 1], drawing.base);
    const entities = drawing.entities.map((entity) => mapEntity(entity, placement));
    return [{ floor, title: drawing.title, scale: drawing.scale, entities }];
  });
  return { onPlans, diagnostics };
}
