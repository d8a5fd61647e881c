import { resolveCriteria, type CriteriaOverrides, type Method } from '../model/criteria';
import { error, placed, warning, type Diagnostic } from '../model/diagnostic';
import { centroidOf } from '../model/geometry/polygon';
import { lengthOf } from '../model/geometry/vector';
import { sum } from '../model/lists';
import { floorPlan, type FloorPlan } from '../model/plan/floor-plan';
import type { Floor, Load } from '../model/project';
import { FACES, type FloorResult } from '../model/results';
import { assignPositions } from '../model/steel-schedule';
import { text } from '../model/text';
import { spell } from '../model/units';
import { term, type Chapter } from '../model/working';
import { carryToSupports } from './beams/beam-grillage';
import { beamLoads } from './beams/beam-loads';
import type { Progress } from './progress';
import { SelfWeights } from './self-weight';
import { localLoadTotal } from './slabs/local-loads';
import { designMeshed } from './slabs/meshed';
import { designSimplified } from './slabs/simplified';
import { slabContext, type SlabContext } from './slabs/slab-context';
import type { MethodDesign, SlabOutcome } from './slabs/slab-method';
import { slabResult } from './slabs/slab-result';
import { designBeams } from './beams/design-beams';

const total = ({ g, q }: Load): number => g + q;

/** From the input alone, so that it checks the path of the loads. */
function loadChapter(
  plan: FloorPlan,
  outcomes: SlabOutcome[],
  weights: SelfWeights,
): { chapter: Chapter; load: number } {
  const parts = [
    [
      text('Self-weight of slabs', 'Peso próprio das lajes'),
      sum(outcomes, ({ slab, h }) => weights.ofSlab(slab, h)),
    ],
    [text('Self-weight of beams', 'Peso próprio das vigas'), sum(plan.beams, (band) => weights.ofBeam(band))],
    [
      text('Loads on slabs', 'Cargas sobre as lajes'),
      sum(outcomes, ({ slab }) => slab.area * total(slab.slab.loads) + total(localLoadTotal(slab))),
    ],
    [
      text('Loads on beams', 'Cargas sobre as vigas'),
      sum(plan.beams, (band) => lengthOf(band) * total(band.beam.loads)) +
        sum(plan.floor.beams, ({ lineLoads }) => sum(lineLoads, (line) => lengthOf(line) * total(line))),
    ],
  ] as const;
  const entries = parts.map(([label, value], index) => ({
    ...term(`F_{${index + 1}}`, value, 'force'),
    label,
  }));
  const chapter = { title: text('Loads of the floor', 'Cargas do pavimento'), entries };
  return { chapter, load: sum(entries, ({ value }) => value) };
}

function supportProblems(plan: FloorPlan, { looseBeams, reactions }: MethodDesign): Diagnostic[] {
  const loose = looseBeams.map((element) =>
    error(
      'beam-loose',
      text(
        'Nothing holds this beam up, so its load reaches no column.',
        'Nada sustenta esta viga, e sua carga não chega aos pilares.',
      ),
      {
        element,
        remedy: text(
          'Take it to a column, a wall or another beam.',
          'Leve-a até um pilar, uma parede ou outra viga.',
        ),
      },
    ),
  );
  const standing = plan.columns
    .filter((shape) => !plan.bearing.includes(shape))
    .map(({ column }) =>
      warning(
        'column-starts',
        text(
          'It starts on this floor, and the load that it brings from above is not included.',
          'Nasce neste pavimento, e a carga que traz de cima não está incluída.',
        ),
        { element: column.id },
      ),
    );
  const lifted = [...reactions]
    .filter(([, load]) => total(load) < -1)
    .map(([element, load]) => {
      const force = spell(-total(load), 'force');
      return warning(
        'uplift',
        text(`The floor pulls it up with ${force.en}.`, `O pavimento o traciona com ${force.pt}.`),
        { element },
      );
    });
  return [...loose, ...standing, ...lifted];
}

/** Each slab alone, and then the beams under what the slabs put on them. */
function designByPanels(
  plan: FloorPlan,
  slabs: SlabContext[],
  weights: SelfWeights,
  inherited: CriteriaOverrides[],
  progress: Progress,
): MethodDesign {
  const design = designSimplified(plan, slabs, weights, progress);
  const loads = [...beamLoads(plan, weights), ...design.outcomes.flatMap((outcome) => outcome.loads)];
  return {
    ...design,
    ...carryToSupports(plan, loads, inherited),
    punching: [],
    working: [],
    diagnostics: [],
  };
}

const DESIGNERS: Record<Method, typeof designByPanels> = {
  plate: designMeshed,
  grillage: designMeshed,
  simplified: designByPanels,
  'flexible-beams': designByPanels,
};

export function designFloor(
  floor: Floor,
  projectCriteria: CriteriaOverrides,
  progress: Progress,
): { result: FloorResult; diagnostics: Diagnostic[] } {
  const inherited = [projectCriteria, floor.criteria];
  const criteria = resolveCriteria(...inherited);
  const plan = floorPlan(floor);
  const weights = new SelfWeights(plan, criteria.concrete.unitWeight);
  const contexts = plan.slabs.map((shape) => slabContext(plan, shape, inherited));
  const design = DESIGNERS[criteria.analysis.method](plan, contexts, weights, inherited, progress);
  const { outcomes, bars, analysis } = design;
  const slabs = outcomes.map((outcome) => slabResult(outcome, plan, design.looseBeams));
  const { chapter, load } = loadChapter(plan, outcomes, weights);
  const reactionAt = (id: string): Load => design.reactions.get(id) ?? { g: 0, q: 0 };

  const numbered = assignPositions(FACES.flatMap((face) => bars.filter((group) => group.face === face)));
  const beams = designBeams({
    plan,
    forces: design.forces,
    slabs: slabs.map((slab) => slab.result),
    inherited,
    firstPosition: Math.max(0, ...numbered.map(({ position }) => position)) + 1,
  });
  const result: FloorResult = {
    name: floor.name,
    method: criteria.analysis.method,
    slabs: slabs.map((slab) => slab.result),
    columns: plan.columns.map(({ column: { id }, ring }) => ({
      id,
      at: centroidOf(ring),
      ...reactionAt(id),
    })),
    walls: floor.walls.map(({ id }) => ({ id, ...reactionAt(id) })),
    bars: numbered,
    beams: beams.beams,
    punching: design.punching,
    ...(analysis && { analysis }),
    totalLoad: load,
    totalReaction: sum(design.reactions.values(), total),
    working: [chapter, ...design.working],
  };
  const diagnostics = [
    ...slabs.flatMap((slab) => slab.diagnostics),
    ...design.diagnostics,
    ...beams.diagnostics,
    ...supportProblems(plan, design),
  ];
  return { result, diagnostics: placed(diagnostics, { floor: floor.name }) };
}
