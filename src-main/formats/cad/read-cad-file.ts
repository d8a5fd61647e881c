import { extentsOf } from '../../drawing/entities';
import { PAPER_SIZES, SCALES, USUAL_SCALE } from '../../drawing/sheets/paper';
import { error, info, Refusal, type Diagnostic } from '../../model/diagnostic';
import { legacyKindOf, stemOf } from '../../model/file-kinds';
import { sizeOf } from '../../model/geometry/vector';
import { text } from '../../model/text';
import { CM, MM, tidy } from '../../model/units';
import { isDwg, readDwg } from '../dwg/read-dwg';
import { readDxf } from '../dxf/read-dxf';
import type { InputFile } from '../text/decode-text';
import { emptyDrawing, fromTqsFont, styleOf, type CadFile, type Shape } from './cad-file';

export interface ReadDrawing {
  drawing: CadFile;
  diagnostics: Diagnostic[];
}

/** A drawing of fewer units than this is taken to be in metres. */
const LARGEST_IN_METRES = 200;
const SMALLEST_ON_PAPER = 50;

/** The usual scale, unless the drawing would be too large or too small at it. `size` is in metres. */
function scaleFor(size: number): number {
  const onPaper = (scale: number): number => size / MM / scale;
  if (onPaper(USUAL_SCALE) < SMALLEST_ON_PAPER)
    return [20, 10, 5, 2].find((scale) => onPaper(scale) >= SMALLEST_ON_PAPER) ?? 1;
  const fits = (scale: number): boolean => scale >= USUAL_SCALE && onPaper(scale) <= 0.9 * PAPER_SIZES.A0[1];
  return SCALES.find(fits) ?? 1000 * Math.ceil(size / PAPER_SIZES.A0[1]);
}

function fromDxf(file: InputFile): ReadDrawing {
  const { layers, unit, base = [0, 0], lineScale = 1, diagnostics } = readDxf(file);
  // TQS, and this program after it, names layers by number and keeps the scale factor as that of line types.
  const isNumbered = layers.every(({ name }) => /^\d{1,3}$/.test(name));
  const hasFactor = isNumbered && lineScale !== 1 && lineScale >= 0.001 && lineScale <= 100_000;
  const entities = layers.flatMap(({ name, entities: members }) =>
    members.map((entity): Shape => ({
      ...entity,
      layer: name,
      level: styleOf(name, entity.kind),
      ...(hasFactor && entity.kind === 'text' && { text: fromTqsFont(entity.text) }),
    })),
  );
  const size = Math.max(...sizeOf(extentsOf(entities)));
  if (!(size < 1e12)) {
    const message = text(
      'The drawing has coordinates far too large.',
      'O desenho tem coordenadas grandes demais.',
    );
    throw new Refusal(error('drawing-too-large', message, { file: file.name }));
  }
  const drawing: CadFile = {
    ...emptyDrawing(stemOf(file.name)),
    base,
    entities,
    unit,
    layers: new Map(layers.map(({ name, off }) => [name, { off }])),
  };
  if (hasFactor) return { drawing: { ...drawing, scale: lineScale }, diagnostics };
  const taken = unit ?? (size < LARGEST_IN_METRES ? 1 : CM);
  const word = taken === 1 ? 'm' : 'cm';
  const assumed = text(
    `The file does not give its unit; from its size, ${word} was taken.`,
    `O arquivo não informa a unidade; pelo tamanho, adotou-se ${word}.`,
  );
  return {
    drawing: { ...drawing, unit: taken, scale: tidy((scaleFor(size * taken) * CM) / taken) },
    diagnostics: unit ? diagnostics : [...diagnostics, info('unit-assumed', assumed, { file: file.name })],
  };
}

/** A `.DWG` of TQS or a `.DXF`, told apart by content. */
export function readCadFile(file: InputFile): ReadDrawing {
  const isText = /^\s*(0|999)\s/.test(String.fromCharCode(...file.bytes.subarray(0, 16)));
  return isDwg(file.bytes) || (legacyKindOf(file.name) === 'dwg' && !isText) ? readDwg(file) : fromDxf(file);
}
