import { error, hasErrors, warning, type Diagnostic } from '../../model/diagnostic';
import { intersection } from '../../model/geometry/boolean';
import { areaOf } from '../../model/geometry/polygon';
import { sum } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { supportId } from '../../model/plan/slab-edges';
import type { SlabResult, SlabStatus } from '../../model/results';
import { text } from '../../model/text';
import { spell } from '../../model/units';
import { describeFailures } from '../../model/failures';
import { hasStrayLoads } from './local-loads';
import type { SlabOutcome } from './slab-method';

/** Near misses in a plan overlap by less than this, in m². */
const NEGLIGIBLE_OVERLAP = 0.05;

function inputProblems({ slab }: SlabOutcome, plan: FloorPlan): Diagnostic[] {
  const element = slab.id;
  const overlaps = plan.slabs
    .filter((other) => other.slab !== slab.slab)
    .map((other) => ({ id: other.slab.id, area: areaOf(intersection(slab.clear, other.clear)) }))
    .filter(({ area }) => area > NEGLIGIBLE_OVERLAP)
    .map(({ id, area }) => {
      const size = spell(area, 'area');
      return error(
        'slabs-overlap',
        text(`It overlaps ${id} by ${size.en}.`, `Sobrepõe-se a ${id} em ${size.pt}.`),
        { element },
      );
    });
  const stray = text(
    'A load lies partly off the slab. Point and line loads count whole; an area load counts only where it is on the slab.',
    'Há carga parcialmente fora da laje. As concentradas e lineares contam por inteiro; a de área, só onde está sobre a laje.',
  );
  return [...overlaps, ...(hasStrayLoads(slab) ? [warning('load-off-slab', stray, { element })] : [])];
}

function statusOf({ design }: SlabOutcome, diagnostics: Diagnostic[]): SlabStatus {
  if (!design) return 'refused';
  if (hasErrors(diagnostics)) return 'failed';
  return diagnostics.length > 0 ? 'approximate' : 'passed';
}

/** Gives a slab its verdict. `looseBeams` have nothing to hold them up. */
export function slabResult(
  outcome: SlabOutcome,
  plan: FloorPlan,
  looseBeams: string[],
): { result: SlabResult; diagnostics: Diagnostic[] } {
  const { slab, h, design, working, loads } = outcome;
  const reactions = [...Map.groupBy(loads, ({ support }) => supportId(support))].map(([support, parts]) => ({
    support,
    load: sum(parts, ({ g, q }) => g + q),
  }));
  const onLoose = reactions
    .filter(({ support }) => looseBeams.includes(support))
    .map(({ support }) =>
      error(
        'support-loose',
        text(
          `It rests on ${support}, which is not held up.`,
          `Apoia-se em ${support}, que não tem sustentação.`,
        ),
        {
          element: slab.id,
        },
      ),
    );
  const diagnostics = [
    ...outcome.diagnostics,
    ...inputProblems(outcome, plan),
    ...onLoose,
    ...describeFailures(slab.id, working),
  ];
  const status = statusOf(outcome, diagnostics);
  return {
    result: {
      id: slab.id,
      status,
      h,
      area: slab.area,
      working,
      ...(design && { design: { ...design, reactions } }),
    },
    diagnostics,
  };
}
