import { extentsOf, label, SMALL_TEXT, transformed, type Entity } from '../../drawing/entities';
import { stacked } from '../../drawing/sheets/panels';
import { PAPER_SIZES } from '../../drawing/sheets/paper';
import { steelTables } from '../../drawing/sheets/steel-tables';
import { warning, type Diagnostic } from '../../model/diagnostic';
import { add, centreOf, scale, sizeOf, subtract, type Point } from '../../model/geometry/vector';
import { text, type Language } from '../../model/text';
import { formatNumber, MM } from '../../model/units';
import type { Page } from '../pdf/sheets-pdf';
import type { ShownDrawing } from './shown-drawing';

/** mm */
const MARGIN = 12;
const TABLE_GAP = 10;
/** PDF viewers open no page over 200 inches. */
const LONGEST_PAGE = 5000;

const PAPERS = Object.values(PAPER_SIZES)
  .toSorted((a, b) => a[0] * a[1] - b[0] * b[1])
  .flatMap(([a, b]): Point[] => [
    [Math.max(a, b), Math.min(a, b)],
    [Math.min(a, b), Math.max(a, b)],
  ]);

function withTables(entities: Entity[], { steel, hasTable }: ShownDrawing, language: Language): Entity[] {
  if (hasTable || steel.length === 0) return entities;
  const { min } = extentsOf(entities);
  const tables = stacked(steelTables(steel, language));
  return [...entities, ...transformed(tables.entities, 1, [min[0], min[1] - TABLE_GAP])];
}

/** A drawing by itself at true scale, over its steel table, on the smallest paper that takes it. */
export function drawingPage(
  drawing: ShownDrawing,
  language: Language,
): { page: Page; diagnostics: Diagnostic[] } {
  const { title } = drawing;
  const longest = Math.max(...sizeOf(extentsOf(drawing.entities))) / MM;
  const reduction = Math.max(1, Math.ceil(longest / drawing.scale / (LONGEST_PAGE - 2 * MARGIN)));
  const used = drawing.scale * reduction;
  const entities = withTables(transformed(drawing.entities, 1 / MM / used, [0, 0]), drawing, language);
  const extents = extentsOf(entities);
  const needed = add(sizeOf(extents), [2 * MARGIN, 2 * MARGIN]);
  const size = PAPERS.find(([width, height]) => needed[0] <= width && needed[1] <= height) ?? needed;
  const ratio = `1:${formatNumber(used, 3, language)}`;
  const caption = label('tables', `${title}   ${ratio}`, [MARGIN, 0.6 * MARGIN], SMALL_TEXT);
  const reduced = text(
    `At its own scale the drawing is over 5 m long; it is drawn at ${ratio}.`,
    `Na própria escala o desenho tem mais de 5 m; foi desenhado em ${ratio}.`,
  );
  return {
    page: {
      title,
      size,
      entities: [...transformed(entities, 1, subtract(scale(size, 0.5), centreOf(extents))), caption],
    },
    diagnostics: reduction > 1 ? [warning('scale-reduced', reduced, { element: title })] : [],
  };
}
