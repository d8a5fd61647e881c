import type { RunOptions } from '../../engine/frames/frame-run';
import type { AgeingRule } from '../../engine/frames/long-term-analysis';
import type { ResolvedModel } from '../../engine/frames/prepared-section';
import { runModel } from '../../engine/frames/run-model';
import { longestBand } from '../../engine/materials/fracture-energy';
import { type Diagnostic, error, hasErrors, Refusal } from '../../model/diagnostic';
import { checkModel } from '../../model/frames/check-model';
import { divisionsOf, type FrameModel, memberLength, memberName } from '../../model/frames/frame-model';
import type { ModelResult } from '../../model/frames/frame-results';
import { shapeOf } from '../../model/frames/section-shape';
import { text } from '../../model/text';
import { spell } from '../../model/units';
import { ageingRule } from './ageing';
import { resolveMaterial } from './concrete-class';

function bandErrors(model: ResolvedModel): Diagnostic[] {
  return model.members.flatMap((member) =>
    shapeOf(model.sections[member.section]).strips.flatMap(({ material: name }) => {
      const material = model.materials[name];
      const band = ('lch' in material && material.lch) || memberLength(model, member) / divisionsOf(member);
      if (band < longestBand(material)) return [];
      const [found, most] = [spell(band, 'span'), spell(longestBand(material), 'span')];
      const message = text(
        `A crack band of ${found.en} stores more than Gf before it cracks; it must be under ${most.en}.`,
        `Uma banda de fissuração de ${found.pt} armazena mais que Gf antes de fissurar; ela deve ter menos de ${most.pt}.`,
      );
      return error('band-too-long', message, { element: memberName(member), field: `materials.${name}.Gf` });
    }),
  );
}

/** Checks a model, fits its concrete classes, and refuses it if it cannot be run. */
export function resolveModel(given: FrameModel): { model: ResolvedModel; diagnostics: Diagnostic[] } {
  const diagnostics = checkModel(given);
  if (hasErrors(diagnostics)) throw new Refusal(...diagnostics);
  const materials = Object.entries(given.materials).map(
    ([name, material]) => [name, resolveMaterial(material)] as const,
  );
  const model = { ...given, materials: Object.fromEntries(materials) };
  const errors = bandErrors(model);
  if (errors.length > 0) throw new Refusal(errors[0]);
  return { model, diagnostics };
}

const noAgeing: AgeingRule = () => {
  throw new Error('Only a long-term analysis ages its sections');
};

export function analyzeModel(given: FrameModel, options: Partial<RunOptions> = {}): ModelResult {
  const { model, diagnostics } = resolveModel(given);
  const unknown = options.nodes?.find((node) => !Object.hasOwn(model.nodes, node));
  if (unknown !== undefined)
    throw new Refusal(
      error('unknown-node', text(`There is no node "${unknown}".`, `Não existe o nó "${unknown}".`), {
        field: '--nodes',
      }),
    );
  const ageing = model.analysis.type === 'long-term' ? ageingRule(model.analysis) : noAgeing;
  const result = runModel(model, ageing, { snapshots: false, ...options });
  return { ...result, diagnostics: [...result.diagnostics, ...diagnostics] };
}
