import { error, placed, Refusal, withinFile } from '../../model/diagnostic';
import {
  type FrameModel,
  frameModelSchema,
  MODEL_FORMAT,
  MODEL_VERSION,
} from '../../model/frames/frame-model';
import { text } from '../../model/text';
import { validate, valueAt, type Validated } from '../../model/validation';
import { readJson } from '../project/project-file';
import { type InputFile, strayByteWarnings } from '../text/decode-text';

function parseModel(data: unknown): Validated<FrameModel> {
  const [format, version] = [valueAt(data, ['format']), valueAt(data, ['version'])];
  if (format === undefined ? valueAt(data, ['members']) === undefined : format !== MODEL_FORMAT) {
    const message = text(
      `This is not a Nervura model: it has no "format": "${MODEL_FORMAT}".`,
      `Este não é um modelo do Nervura: falta "format": "${MODEL_FORMAT}".`,
    );
    throw new Refusal(error('not-a-model', message, { field: 'format' }));
  }
  if (typeof version === 'number' && version > MODEL_VERSION) {
    const message = text(
      `The model is of version ${version}; this program reads up to version ${MODEL_VERSION}.`,
      `O modelo é da versão ${version}; este programa lê até a versão ${MODEL_VERSION}.`,
    );
    throw new Refusal(
      error('newer-version', message, {
        field: 'version',
        remedy: text('Update Nervura.', 'Atualize o Nervura.'),
      }),
    );
  }
  return validate(frameModelSchema, data);
}

export function readModelFile(file: InputFile): Validated<FrameModel> {
  const { value, diagnostics } = withinFile(file.name, () => parseModel(readJson(file)));
  return { value, diagnostics: [...strayByteWarnings(file), ...placed(diagnostics, { file: file.name })] };
}
