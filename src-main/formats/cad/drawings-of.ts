import { placed, Refusal, type Diagnostic } from '../../model/diagnostic';
import { isCadFile } from '../../model/file-kinds';
import { runDp, type DpOptions, type DpResult } from '../dp/run-dp';
import { isDwg } from '../dwg/read-dwg';
import type { InputFile } from '../text/decode-text';
import { readCadFile } from './read-cad-file';
import { shownDrawing, type ShownDrawing } from './shown-drawing';

export interface FileDrawings extends DpResult {
  /** The same drawings, in the one drawing model. */
  shown: ShownDrawing[];
}

function made(file: InputFile, options: DpOptions): DpResult {
  if (!isCadFile(file.name) && !isDwg(file.bytes)) return runDp(file, options);
  const { drawing, diagnostics } = readCadFile(file);
  return { drawings: [drawing], diagnostics, listing: [], used: [] };
}

/** What a DP program, a `.DWG` or a `.DXF` draws. It never throws a refusal: errors are among the diagnostics. */
export function drawingsOf(file: InputFile, options: DpOptions = {}): FileDrawings {
  let diagnostics: Diagnostic[] = [];
  try {
    const result = made(file, options);
    ({ diagnostics } = result);
    return { ...result, shown: result.drawings.map(shownDrawing) };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const causes = placed(thrown.diagnostics, { file: file.name });
    return { drawings: [], shown: [], listing: [], used: [], diagnostics: [...diagnostics, ...causes] };
  }
}
