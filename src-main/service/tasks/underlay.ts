import type { CadDrawing } from '../../drawing/cad-drawing';
import { likelyUnit } from '../../drawing/underlay';
import { unitOf } from '../../formats/cad/cad-file';
import { explode } from '../../formats/cad/explode';
import { readCadFile } from '../../formats/cad/read-cad-file';
import { isDwg } from '../../formats/dwg/read-dwg';
import { readDxf } from '../../formats/dxf/read-dxf';
import type { InputFile } from '../../formats/text/decode-text';
import { error, Refusal, type Diagnostic } from '../../model/diagnostic';
import { legacyKindOf } from '../../model/file-kinds';
import { compareNames, text } from '../../model/text';

export interface ReadUnderlay {
  /** A `CadDrawing` as JSON, which crosses to the window many times faster than its objects would. */
  json: string;
  unit: number;
  diagnostics: Diagnostic[];
}

/** A DXF, or a `.DWG` of TQS with its levels as layers. */
function readDrawing(file: InputFile): CadDrawing {
  if (!isDwg(file.bytes) && legacyKindOf(file.name) !== 'dwg') return readDxf(file);
  const { drawing, diagnostics } = readCadFile(file);
  const shapes = explode({ ...drawing, layers: new Map() });
  const layers = [...Map.groupBy(shapes, ({ layer }) => layer ?? '0')]
    .map(([name, entities]) => ({ name, off: Boolean(drawing.layers.get(name)?.off), entities }))
    .sort((a, b) => compareNames(a.name, b.name));
  return { layers, unit: unitOf(drawing), diagnostics };
}

function underlay(file: InputFile): ReadUnderlay {
  const drawing = readDrawing(file);
  if (drawing.layers.length === 0) {
    const message = text(
      'The model space has nothing to draw.',
      'O espaço do modelo não tem nada a desenhar.',
    );
    throw new Refusal(error('empty-drawing', message, { file: file.name }), ...drawing.diagnostics);
  }
  return { json: JSON.stringify(drawing), unit: likelyUnit(drawing), diagnostics: drawing.diagnostics };
}

export const underlayTasks = { underlay };
