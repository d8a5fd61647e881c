import { drawingPage } from '../formats/cad/drawing-page';
import type { FileDrawings } from '../formats/cad/drawings-of';
import { writeCadDxf } from '../formats/dxf/write-dxf';
import { writePagesPdf } from '../formats/pdf/sheets-pdf';
import { writeSvg } from '../formats/svg/write-svg';
import { error, hasErrors, Refusal, type Diagnostic } from '../model/diagnostic';
import { text, type Language } from '../model/text';

export { drawingsOf } from '../formats/cad/drawings-of';
export { shelfOf, type Shelf } from '../formats/dp/shelves';

export const DRAWING_FORMATS = ['dxf', 'pdf', 'svg'] as const;
export type DrawingFormat = (typeof DRAWING_FORMATS)[number];

/** A PDF has a page for each drawing; DXF and SVG, a file. Nothing is written of a file with errors. */
export async function writeDrawings(
  { drawings, shown, diagnostics }: FileDrawings,
  format: DrawingFormat,
  language: Language,
): Promise<{ files: { title: string; bytes: Uint8Array }[]; diagnostics: Diagnostic[] }> {
  if (hasErrors(diagnostics)) throw new Refusal(...diagnostics);
  if (drawings.length === 0)
    throw new Refusal(...diagnostics, error('nothing-drawn', text('Nothing is drawn.', 'Nada é desenhado.')));
  if (format === 'dxf')
    return { files: drawings.map((each) => ({ title: each.name, bytes: writeCadDxf(each) })), diagnostics };
  const laidOut = shown.map((drawing) => drawingPage(drawing, language));
  const pages = laidOut.map(({ page }) => page);
  const [{ title }] = pages;
  return {
    files:
      format === 'pdf'
        ? [{ title, bytes: await writePagesPdf(pages, title) }]
        : pages.map((page) => ({ title: page.title, bytes: writeSvg(page) })),
    diagnostics: [...diagnostics, ...laidOut.flatMap((each) => each.diagnostics)],
  };
}
