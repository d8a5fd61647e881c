import { analyzeModel } from '../../design/frames/analyze-model';
import { fittedMaterial } from '../../design/frames/material-bench';
import type { Progress } from '../../design/progress';
import { readModelFile } from '../../formats/model/model-file';
import type { InputFile } from '../../formats/text/decode-text';
import { placed, withinFile } from '../../model/diagnostic';
import type { FrameModel } from '../../model/frames/frame-model';
import type { Material } from '../../model/frames/materials';
import { runValidation, validationSources } from '../../validation/run-cases';

export const modelTasks = {
  validationSources,
  validate: ({ source }: { source?: string }, progress?: Progress) => runValidation(source, progress),

  analyze: (model: FrameModel, progress?: Progress) => analyzeModel(model, { snapshots: true, progress }),

  fitMaterial: ({ material, curve }: { material: Material; curve: [number, number][] }) =>
    fittedMaterial(material, curve),

  analyzeFile({ file, nodes }: { file: InputFile; nodes?: string[] }, progress?: Progress) {
    const { value: model, diagnostics } = readModelFile(file);
    const result = withinFile(file.name, () => analyzeModel(model, { nodes, progress }));
    return {
      model,
      result: {
        ...result,
        diagnostics: [...placed(result.diagnostics, { file: file.name }), ...diagnostics],
      },
    };
  },
};
