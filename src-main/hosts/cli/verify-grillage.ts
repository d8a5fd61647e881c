import type { GrillageModel } from '../../model/frames/grillage-models';
import { error, info, Refusal } from '../../model/diagnostic';
import type { Project } from '../../model/project';
import type { DesignResult } from '../../model/results';
import { text } from '../../model/text';
import { formatValue, type Notation } from '../../model/units';
import { VERIFY_STATUS_NAMES } from '../../model/verify-results';
import { floorJson } from './design-json';
import { type Answer, tableLines } from './output';

const NONE = { immediate: null, longTerm: null, limit: null };
const HEADER = [
  text('Beam', 'Viga'),
  text('Immediate (mm)', 'Imediata (mm)'),
  text('Long-term (mm)', 'Total (mm)'),
  text('Limit (mm)', 'Limite (mm)'),
  text('', ''),
];

/** A grillage has no slabs, no design strengths and no mesh, so it refuses the options that need them. */
export function refuseForGrillage(options: Record<string, unknown>): void {
  const [name] = Object.entries(options).find(([, value]) => value !== undefined && value !== false) ?? [];
  if (!name) return;
  const message = text(
    `--${name} does not apply to a grillage of beams.`,
    `--${name} não se aplica a uma grelha de vigas.`,
  );
  throw new Refusal(error('invalid-option', message, { field: `--${name}` }));
}

/** The design's own document, with the deflections of its beams. The slabs are marked as not analysed. */
export async function verifyGrillage(
  project: Project,
  design: DesignResult,
  model: GrillageModel,
  notation: Notation,
): Promise<Answer> {
  const { beamTasks } = await import('../../service/tasks/verify-beams');
  const { language } = notation;
  const runs = beamTasks.verifyBeams({ project, design, model });
  const floors = runs.map(({ converged, equations, iterations, beams }, index) => {
    const base = floorJson(design.floors[index]) as Record<
      'slabs' | 'beams',
      { id: string; status: string }[]
    >;
    return {
      ...base,
      model,
      converged,
      equations,
      iterations,
      slabs: base.slabs.map((slab) => ({
        ...slab,
        designStatus: slab.status,
        status: 'skipped',
        deflection: NONE,
      })),
      beams: base.beams.map((beam) => ({
        ...beam,
        designStatus: beam.status,
        deflection: NONE,
        ...beams.find(({ id }) => id === beam.id),
      })),
    };
  });
  const lines = runs.flatMap(({ beams }, index) => {
    const rows = beams.map(({ id, status, deflection }) => [
      id,
      ...(['immediate', 'longTerm', 'limit'] as const).map((key) =>
        deflection ? formatValue(deflection[key], 'deflection', notation) : '–',
      ),
      VERIFY_STATUS_NAMES[status][language],
    ]);
    return [project.floors[index].name, ...tableLines([HEADER.map((title) => title[language]), ...rows]), ''];
  });
  const scope = info(
    'beams-only',
    text('This model checks the beams alone.', 'Este modelo verifica apenas as vigas.'),
  );
  return {
    fields: { files: [], floors },
    lines,
    diagnostics: [...runs.flatMap(({ diagnostics }) => diagnostics), scope],
  };
}
