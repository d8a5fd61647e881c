import type { BeamSpan } from '../../model/beam-results';
import { type Criteria, type CriteriaOverrides, resolveCriteria } from '../../model/criteria';
import { type Diagnostic, placed } from '../../model/diagnostic';
import { describeFailures } from '../../model/failures';
import { analysisSchema, type Analysis } from '../../model/frames/analyses';
import type { ModelResult, Snapshot } from '../../model/frames/frame-results';
import { maxBy, present } from '../../model/lists';
import type { Floor } from '../../model/project';
import type { FloorResult } from '../../model/results';
import { text } from '../../model/text';
import { check, term } from '../../model/working';
import { valueAt } from '../../nbr6118/beams/diagrams';
import { creepFactor } from '../../nbr6118/service';
import { analyzeModel } from './analyze-model';
import { beamsModel, type BeamsModel } from './beams-model';
import type { GrillageModel } from '../../model/frames/grillage-models';

const STEPS = 5;
const DAYS_IN_MONTH = 30;

type Deflection = Record<'immediate' | 'longTerm' | 'limit', number>;

export interface BeamsVerification {
  converged: boolean;
  equations: number;
  iterations: number;
  /** Each with the deflections of the span that uses most of its limit; none if the run stopped. */
  beams: { id: string; status: 'passed' | 'failed' | 'unconverged'; deflection?: Deflection }[];
  diagnostics: Diagnostic[];
}

function analysisOf(model: GrillageModel, { analysis, concrete, nonlinear }: Criteria): Analysis {
  const solving = { steps: STEPS, tolerance: 1e-5 };
  if (model === 'damage-grillage') return analysisSchema.parse({ type: 'static', ...solving });
  return analysisSchema.parse({
    type: 'long-term',
    ...solving,
    timeSteps: 3,
    loadedAt: Math.max(1, DAYS_IN_MONTH * analysis.loadAge),
    fck: Math.min(concrete.fck, 80),
    humidity: nonlinear.humidity,
    cement: nonlinear.cement,
    phi: nonlinear.time === 'given' ? nonlinear.creep : undefined,
  });
}

/** The largest sag of a span from the line through its supports, or of a cantilever from its root. */
function sagOf(
  beam: string,
  span: BeamSpan,
  { places }: BeamsModel,
  { mesh }: ModelResult,
  { displacements }: Snapshot,
): number {
  const line = [...Map.groupBy(mesh.elements, ({ member }) => member)].flatMap(([member, own]) => {
    const place = places[member];
    if (place?.beam !== beam) return [];
    const points = [own[0].ends[0], ...own.map(({ ends }) => ends[1])];
    return points.map((point, k) => ({
      at: place.from + ((place.to - place.from) * k) / own.length,
      w: -displacements[3 * point],
    }));
  });
  const [ats, ws] = [line.map(({ at }) => at), line.map(({ w }) => w)];
  const held = [span.from, span.to].flatMap((at, side) =>
    span.supports[side] === null ? [] : valueAt(ats, ws, at),
  );
  const [first = 0, last = first] = held;
  const inside = line.filter(({ at }) => at >= span.from - 1e-6 && at <= span.to + 1e-6);
  return Math.max(
    0,
    ...inside.map(({ at, w }) => w - first - ((last - first) * (at - span.from)) / (span.to - span.from)),
  );
}

/** The beams of a floor as a nonlinear grillage, with their drawn bars, under the quasi-permanent load. */
export function verifyBeams(
  floor: Floor,
  projectCriteria: CriteriaOverrides,
  designed: FloorResult,
  name: GrillageModel,
): BeamsVerification {
  if (floor.beams.length === 0)
    return { converged: true, equations: 0, iterations: 0, beams: [], diagnostics: [] };
  const criteria = resolveCriteria(projectCriteria, floor.criteria);
  const isDamage = name === 'damage-grillage';
  const built = beamsModel(floor, projectCriteria, designed.beams, {
    live: criteria.loads.psi2,
    response: isDamage ? 'fibres' : name,
  });
  const members = built.model.members.map((member) => ({
    ...member,
    theory: isDamage ? ('timoshenko' as const) : member.theory,
  }));
  const result = analyzeModel(
    { ...built.model, members, analysis: analysisOf(name, criteria) },
    { snapshots: true },
  );
  // The damage laws do not creep, so their deflection is multiplied.
  const { time, creep } = criteria.nonlinear;
  const growth = !isDamage
    ? 1
    : 1 + (time === 'given' ? creep : creepFactor(criteria.analysis.loadAge).value);

  const failures: Diagnostic[] = [];
  const beams = designed.beams.map(({ id, design }): BeamsVerification['beams'][number] => {
    if (!result.converged) return { id, status: 'unconverged' };
    const { layout, spans } = present(design);
    const loaded = present(result.snapshots.find(({ step }) => result.steps[step].factor === 1));
    const found = layout.spans.map((span, k) => ({
      immediate: sagOf(id, span, built, result, loaded),
      longTerm: growth * sagOf(id, span, built, result, present(result.snapshots.at(-1))),
      limit: spans[k].deflection.limit,
    }));
    const deflection = maxBy(found, ({ longTerm, limit }) => longTerm / limit);
    if (!deflection) return { id, status: 'passed' };
    const title = text('Long-term deflection', 'Flecha total');
    const entry = check(
      'nonlinear-deflection',
      title,
      '13.3',
      term('a_{∞}', deflection.longTerm, 'deflection'),
      term('ℓ/250', deflection.limit, 'deflection'),
    );
    failures.push(...describeFailures(id, [{ title, entries: [entry] }]));
    return { id, status: entry.passed ? 'passed' : 'failed', deflection };
  });
  const { converged, equations, iterations } = result;
  return {
    converged,
    equations,
    iterations,
    beams,
    diagnostics: placed([...result.diagnostics, ...failures], { floor: floor.name }),
  };
}
