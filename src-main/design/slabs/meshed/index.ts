import { MeshFailure } from '../../../engine/mesh/planar-graph';
import type { FloorAnalysis } from '../../../model/analysis-results';
import { resolveCriteria, type CriteriaOverrides } from '../../../model/criteria';
import { error, Refusal } from '../../../model/diagnostic';
import { distanceToRegion } from '../../../model/geometry/polygon';
import { present, unique } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { supportId } from '../../../model/plan/slab-edges';
import type { PunchingResult } from '../../../model/punching-results';
import { isFailure } from '../../../model/results';
import { ribsOf } from '../../../model/ribs/rib-section';
import { text } from '../../../model/text';
import { CM, tidy } from '../../../model/units';
import { failedChecks, term, type Chapter } from '../../../model/working';
import type { Progress } from '../../progress';
import { designPunching } from '../../punching/design-punching';
import type { SelfWeights } from '../../self-weight';
import type { SizedSlab } from '../layout/slab-scan';
import type { SlabContext } from '../slab-context';
import type { MethodDesign, SlabOutcome } from '../slab-method';
import { beamCracking } from './beam-cracking';
import { beamForces, solvedBars } from './beam-forces';
import { nodalDeflections } from './deflection';
import { FloorAnalyser } from './model/floor-analysis';
import { meshFloor } from './model/floor-mesh';
import { directionSharer, slabField } from './slab-field';
import { slabMap } from './slab-map';
import { leastThicknessOf, refusedOutcome, slabOutcome } from './slab-outcome';
import { slabSpans, type SlabSpans } from './slab-spans';
import { floorSteel } from './steel/floor-steel';
import { supportForces } from './support-forces';

const THICKEST = 0.6;
/** No thickness of the slab mends these. */
const INCURABLE = [
  'concrete-class',
  'cover',
  'topping',
  'rib-width',
  'rib-spacing',
  'integrity',
  'punching-solid',
];
const DEFLECTIONS = ['deflection', 'live-deflection', 'masonry-deflection'];

function analysisChapter({ equations, meshSize, loadCases }: FloorAnalysis, isGrillage: boolean): Chapter {
  const model = isGrillage
    ? text('Equivalent grillage of Timoshenko bars.', 'Grelha equivalente de barras de Timoshenko.')
    : text(
        'DKMT plate triangles (Katili, 1993), finer at columns.',
        'Triângulos de placa DKMT (Katili, 1993), menores junto aos pilares.',
      );
  return {
    title: text('Analysis', 'Análise'),
    entries: [
      { ...term('s', meshSize, 'length'), label: text('Size of the mesh', 'Tamanho da malha'), note: model },
      { ...term('n', equations, 'count'), label: text('Equations', 'Equações') },
      {
        ...term('n_{c}', loadCases, 'count'),
        label: text('Load cases', 'Casos de carga'),
        clause: '14.6.6.3',
      },
    ],
  };
}

function designAt(
  analyser: FloorAnalyser,
  slabs: SizedSlab[],
  spans: SlabSpans[],
  weights: SelfWeights,
): MethodDesign {
  const solved = analyser.solve(slabs);
  const { structure } = solved;
  const { plan, loose, inherited } = structure;
  const share = directionSharer(structure);
  const fields = slabs.map((slab, index) =>
    loose.slabs.has(index) ? undefined : slabField(solved, index, slab, spans[index], share),
  );
  const designed = fields.filter((field) => field !== undefined);
  const deflections = new Map(
    designed.map((field) => [field, nodalDeflections(field, solved.displacements)]),
  );
  const { steel, bars } = floorSteel(designed);
  const supports = supportForces(solved);
  const beamBars = solvedBars(solved);
  const beams = beamCracking(beamBars, solved.stiffness);

  const outcomes = fields.map((field, index) =>
    field
      ? slabOutcome(field, {
          steel: present(steel.get(field)),
          deflections: present(deflections.get(field)),
          beams,
          weight: weights.ofSlab(field.slab, field.slab.h),
          supportLoads: supports.slabLoads[index],
        })
      : refusedOutcome(slabs[index], structure.parts[index].triangles.length > 0),
  );
  const punching = designPunching({
    plan,
    forces: supports.columns,
    wallReactions: supports.walls,
    slabs: outcomes,
    bars,
    inherited,
  });
  const analysis: FloorAnalysis = {
    equations: solved.plate.equations,
    solver: solved.plate.solverName,
    meshSize: structure.size,
    loadCases: solved.displacements.length,
    slabs: [...deflections].map(([field, values]) => slabMap(field, values)),
    beams: beamForces(beamBars),
  };
  return {
    outcomes: outcomes.map((outcome) => withPunching(outcome, punching.punching)),
    bars: [...bars, ...punching.bars],
    reactions: supports.reactions,
    looseBeams: [...loose.beams],
    forces: analysis.beams,
    punching: punching.punching,
    analysis,
    working: [analysisChapter(analysis, structure.isGrillage)],
    diagnostics: punching.diagnostics,
  };
}

/** A wall's results belong to the slabs at its ends. */
function punchingOf({ slab, loads }: SlabOutcome, results: PunchingResult[]): PunchingResult[] {
  return results.filter(({ id, at }) =>
    loads.some(
      ({ support }) =>
        supportId(support) === id &&
        (support.kind === 'column' || distanceToRegion(slab.region, at) < support.band.b),
    ),
  );
}

/** A slab that a column or wall punches through has not passed. */
function withPunching(outcome: SlabOutcome, results: PunchingResult[]): SlabOutcome {
  const own = punchingOf(outcome, results);
  const names = unique(own.filter(({ status }) => isFailure(status)).map(({ id }) => id)).join(', ');
  if (!names) return outcome;
  const message = text(`It fails in punching at ${names}.`, `Não atende à punção em ${names}.`);
  return {
    ...outcome,
    diagnostics: [...outcome.diagnostics, error('slab-punching', message, { element: outcome.slab.id })],
  };
}

/** How much thicker a slab must be tried. Deflection falls no faster than the sixth power of the depth, cracking included. */
function thickening(outcome: SlabOutcome, punching: PunchingResult[]): number {
  const { slab, h, design } = outcome;
  if (!design || slab.slab.h !== undefined || h >= THICKEST) return 0;
  const working = [outcome, ...punchingOf(outcome, punching)].flatMap((each) => each.working);
  const failures = failedChecks(working).filter(({ code }) => !INCURABLE.includes(code));
  const excess = Math.max(
    1,
    ...failures
      .filter(({ code }) => DEFLECTIONS.includes(code))
      .map(({ demand, limit }) => demand.value / limit.value),
  );
  if (failures.length === 0) return 0;
  return Math.min(THICKEST - h, CM * Math.max(1, Math.floor((h * (excess ** (1 / 6) - 1)) / CM)));
}

function startingThickness(slab: SlabContext, spans: SlabSpans): number {
  const ribs = ribsOf(slab.slab);
  return Math.max(leastThicknessOf(slab, spans), ribs ? tidy(Math.ceil(ribs.topping / CM) * CM + 5 * CM) : 0);
}

/** Plates or an equivalent grillage, with the beams and columns in the same model. */
export function designMeshed(
  plan: FloorPlan,
  contexts: SlabContext[],
  weights: SelfWeights,
  inherited: CriteriaOverrides[],
  progress: Progress,
): MethodDesign {
  const { method, meshSize } = resolveCriteria(...inherited).analysis;
  let analyser: FloorAnalyser;
  try {
    analyser = new FloorAnalyser(
      meshFloor(plan, contexts, method === 'grillage', meshSize),
      inherited,
      weights,
    );
  } catch (thrown) {
    if (!(thrown instanceof MeshFailure)) throw thrown;
    const message = text(
      'The floor could not be meshed: its outlines cross in a tangle.',
      'Não foi possível gerar a malha: os contornos se cruzam em um emaranhado.',
    );
    const remedy = text(
      'Look for outlines drawn over each other, or try another mesh size.',
      'Procure contornos sobrepostos, ou tente outro tamanho de malha.',
    );
    throw new Refusal(error('mesh-failed', message, { floor: plan.floor.name, remedy }));
  }
  const spans = slabSpans(analyser.structure);
  let slabs = contexts.map((slab, index) => ({
    ...slab,
    h: slab.slab.h ?? startingThickness(slab, spans[index]),
  }));
  for (let attempt = 1; ; attempt++) {
    progress(1 - 0.8 ** attempt);
    const design = designAt(analyser, slabs, spans, weights);
    const steps = design.outcomes.map((outcome) => thickening(outcome, design.punching));
    if (steps.every((step) => step === 0)) return design;
    slabs = slabs.map((slab, index) => ({ ...slab, h: tidy(slab.h + steps[index]) }));
  }
}
