import { Option, type Command } from 'commander';
import { join } from 'node:path';
import { GRILLAGE_MODELS, type GrillageModel, isGrillageModel } from '../../../model/frames/grillage-models';
import { CRITERIA, METHODS, type Criteria, type Method } from '../../../model/criteria';
import { warning, type Diagnostic } from '../../../model/diagnostic';
import { present } from '../../../model/lists';
import type { DesignResult, FloorResult } from '../../../model/results';
import { text } from '../../../model/text';
import { formatQuantity, type Notation } from '../../../model/units';
import type { FloorVerification, SlabVerification } from '../../../model/verify-results';
import { BENDING_ONLY, deflectionTable, describeStrain } from '../../../model/verify-words';
import { designTasks } from '../../../service/tasks/design';
import { verifyTasks } from '../../../service/tasks/verify';
import { writeFiles } from '../../shared/write-files';
import { floorJson } from '../design-json';
import { numberWithin, parseMesh, showProgress, withFloors, withOptions } from '../floor-options';
import { inputFiles, refuseWritingInto } from '../input-files';
import { answerWith, tableLines, type CommonOptions } from '../output';
import { refuseForGrillage, verifyGrillage } from '../verify-grillage';

interface Options extends CommonOptions {
  model?: Criteria['nonlinear']['model'] | GrillageModel;
  method?: Method;
  creep?: number;
  collapse?: boolean;
  thicken?: boolean;
  mesh?: number;
  out?: string;
}

// The names in the document of `verify --json` are public: add to them, never change them.

function slabFields({ status, deflection, crackWidth, linear, extraThickness }: SlabVerification): object {
  const none = { immediate: null, longTerm: null, limit: null };
  const branson = linear && { immediate: linear.immediate, longTerm: linear.longTerm };
  return {
    status,
    deflection: { ...(deflection ?? none), elastic: linear?.elastic ?? null, branson },
    crackWidth,
    extraThickness,
  };
}

/** The design's own document, with what the check found in place of its deflections and statuses. */
function verifiedJson(verified: FloorVerification, designed: FloorResult): object {
  const { model, converged, equations, iterations, load, reaction, collapse, frequencies } = verified;
  const base = floorJson(designed) as { slabs: { id: string; status: string }[] };
  return {
    ...base,
    model,
    converged,
    equations,
    iterations,
    quasiPermanent: { load, reaction },
    frequencies,
    slabs: base.slabs.map((slab) => ({
      ...slab,
      designStatus: slab.status,
      ...slabFields(present(verified.slabs.find(({ id }) => id === slab.id))),
    })),
    ...(collapse && {
      collapseFactor: collapse.factor,
      collapse: {
        ...collapse,
        otherChecks: collapse.otherChecks.map(({ element, check: { code, demand, limit, passed } }) => ({
          element,
          code,
          ratio: demand.value / limit.value,
          passed,
        })),
      },
    }),
  };
}

function floorLines({ name, slabs, collapse, frequencies }: FloorVerification, notation: Notation): string[] {
  const { header, units, rows } = deflectionTable(slabs, notation);
  const notes = collapse?.factor
    ? [describeStrain(collapse), BENDING_ONLY].map((note) => note[notation.language])
    : [];
  const [cracked, intact] = [frequencies?.cracked, frequencies?.intact].map((list) =>
    formatQuantity(list?.at(0) ?? NaN, 'frequency', notation),
  );
  const first = frequencies?.cracked.length
    ? [
        text(`f1 = ${cracked}; without cracks, ${intact}`, `f1 = ${cracked}; sem fissuras, ${intact}`)[
          notation.language
        ],
      ]
    : [];
  return [name, ...(rows.length > 0 ? tableLines([header, units, ...rows]) : []), ...first, ...notes, ''];
}

/** The exit status is the check's own, so what the design refuses comes along as a warning. */
const ofDesign = ({ diagnostics }: DesignResult): Diagnostic[] =>
  diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message, floor, element }) =>
      warning('design-fails', text(`In the design: ${message.en}`, `No dimensionamento: ${message.pt}`), {
        floor,
        element,
      }),
    );

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('run every floor with its bars: cracked, over time and to collapse')
    .argument('<input>', 'a project file, an .LDF or a legacy folder')
    .addOption(
      new Option('--model <model>', 'the law of the layered plate, or a grillage of the beams alone').choices(
        [...Object.keys(CRITERIA.nonlinear.model.options), ...GRILLAGE_MODELS],
      ),
    )
    .addOption(new Option('--method <method>', 'the method that designs the bars').choices(METHODS))
    .option(
      '--creep <phi>',
      'impose the creep coefficient, with no shrinkage',
      numberWithin('a number', CRITERIA.nonlinear.creep),
    )
    .option('--collapse', 'go on to the collapse factor, at design strengths')
    .option('--thicken', 'find the least extra thickness of each slab that fails')
    .option('--mesh <metres>', 'the size of the finite elements', parseMesh)
    .option('--out <folder>', 'write the report, with the chapter of this check');

  answerWith(
    command,
    async (
      input: string,
      { model, method, creep, mesh, collapse = false, thicken = false, out, lang }: Options,
    ) => {
      if (isGrillageModel(model)) refuseForGrillage({ collapse, thicken, mesh, out });
      if (out) refuseWritingInto(input, out);
      const read = designTasks.read(await inputFiles(input));
      const project = withOptions(withFloors(read.value, input), {
        analysis: { method },
        nonlinear: {
          model: isGrillageModel(model) ? undefined : model,
          meshSize: mesh,
          creep,
          time: creep === undefined ? undefined : 'given',
        },
      });
      const design = designTasks.design(project, () => undefined);
      const notation: Notation = { language: lang, units: 'kN' };
      if (isGrillageModel(model)) {
        const answer = await verifyGrillage(project, design, model, notation);
        return { ...answer, diagnostics: [...read.diagnostics, ...answer.diagnostics, ...ofDesign(design)] };
      }
      const verification = verifyTasks.verify({ project, design, collapse, thicken }, showProgress);
      const { floors, diagnostics } = verification;
      const writers = out ? await import('../../../service/exports') : undefined;
      const { files: published = [] } =
        (await writers?.publish(
          { project, design, notation, verification, issue: { date: writers.today(), checked: false } },
          ['report'],
        )) ?? {};
      const files = published.map(({ name, bytes }) => ({ path: join(out ?? '', name), bytes }));
      await writeFiles(files);
      const paths = files.map(({ path }) => path);
      return {
        fields: {
          files: paths,
          floors: floors.map((floor) =>
            verifiedJson(floor, present(design.floors.find(({ name }) => name === floor.name))),
          ),
        },
        lines: [...floors.flatMap((floor) => floorLines(floor, notation)), ...paths],
        diagnostics: [...read.diagnostics, ...diagnostics, ...ofDesign(design)],
      };
    },
  );
}
