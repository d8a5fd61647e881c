import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

export type Pdf = PDFKit.PDFDocument;

export const POINTS_PER_MM = 72 / 25.4;

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${name}/Arimo_${name}.ttf`);

// By path, not by a registered name: pdfkit parses its default font again at every use under another name.
const FONTS = { regular: fontFile('400Regular'), bold: fontFile('700Bold') };

export const withFont = (pdf: Pdf, size: number, bold = false): Pdf =>
  pdf.font(bold ? FONTS.bold : FONTS.regular).fontSize(size);

/** A document with no pages yet. */
export function createPdf(title: string): Pdf {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    bufferPages: true,
    pdfVersion: '1.7',
    font: FONTS.regular,
    info: { Title: title, Creator: 'Nervura', Producer: 'Nervura' },
  });
  // Viewers would otherwise shrink a sheet to fit the printer, and spoil its scale. pdfkit has no option for this.
  (pdf as unknown as { _root: { data: Record<string, unknown> } })._root.data.ViewerPreferences = pdf.ref({
    PrintScaling: 'None',
  });
  return pdf;
}

export async function finishPdf(pdf: Pdf): Promise<Uint8Array> {
  const bytes = buffer(pdf);
  pdf.end();
  return new Uint8Array(await bytes);
}
