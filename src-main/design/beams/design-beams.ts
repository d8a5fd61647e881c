import type { BeamDesign, BeamForces, BeamResult } from '../../model/beam-results';
import { numberBeamBars } from '../../model/beam-schedule';
import { resolveCriteria, type CriteriaOverrides } from '../../model/criteria';
import { hasErrors, type Diagnostic } from '../../model/diagnostic';
import { present } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { SlabResult } from '../../model/results';
import { failedChecks } from '../../model/working';
import { checkBeam } from '../../nbr6118/beams/check-beam';
import { beamContext } from '../../nbr6118/beams/context';
import { beamDemand } from '../../nbr6118/beams/demand';
import { beamDiagnostics } from './beam-diagnostics';
import { slabsBeside } from './beam-flanges';
import { beamLayout } from './beam-layout';
import { designSteel } from './beam-steel';
import { legsOf } from './beam-supports';
import { extraTopCover, type DesignedBeam } from './crossing-covers';
import { isOfSection, leastSection } from './least-section';

export interface BeamsInput {
  plan: FloorPlan;
  /** A beam with none is not designed; whoever left it out says why. */
  forces: BeamForces[];
  slabs: SlabResult[];
  /** The criteria of the project and the floor. */
  inherited: CriteriaOverrides[];
  /** The first steel position that the slabs left free. */
  firstPosition: number;
}

const largestHogging = ({ permanent }: BeamForces): number =>
  Math.round(-100 * Math.min(...permanent.moment));

export function designBeams({ plan, forces, slabs, inherited, firstPosition }: BeamsInput): {
  beams: BeamResult[];
  diagnostics: Diagnostic[];
} {
  const bands = Map.groupBy(plan.beams, ({ id }) => id);
  const beside = slabsBeside(plan, slabs, resolveCriteria(...inherited).concrete.unitWeight);
  const designed = new Map<string, DesignedBeam & { result: BeamResult; diagnostics: Diagnostic[] }>();

  // Where top bars cross, the beam that hogs more keeps the upper level.
  for (const own of forces.toSorted((a, b) => largestHogging(b) - largestHogging(a))) {
    const { id } = own;
    const legs = legsOf(present(bands.get(id)));
    const { beam } = legs[0].band;
    const criteria = resolveCriteria(...inherited, beam.criteria);
    const layout = beamLayout(plan, beside, legs, own, criteria);
    layout.extraTopCover = beam.extraTopCover ?? extraTopCover(plan, legs, layout, own, designed);
    const context = beamContext(layout, criteria);
    const { steel, verdict } = beam.steel
      ? { steel: beam.steel, verdict: checkBeam(context, own, beam.steel) }
      : designSteel(context, beamDemand(context, own));
    const { bars, spans, working } = verdict;
    const least =
      !beam.steel && failedChecks(working).some(isOfSection) ? leastSection(context, own) : undefined;
    const design: BeamDesign = {
      layout,
      steel,
      edited: beam.steel !== undefined,
      bars,
      stirrups: verdict.beam.stirrups,
      spans,
      ...(least && { leastSection: least }),
    };
    const diagnostics = beamDiagnostics(id, design, working);
    const status = hasErrors(diagnostics)
      ? 'failed'
      : diagnostics.some(({ severity }) => severity === 'warning')
        ? 'approximate'
        : 'passed';
    designed.set(id, { legs, design, diagnostics, result: { id, status, forces: own, design, working } });
  }

  const beams = plan.floor.beams.map(
    ({ id }): BeamResult => designed.get(id)?.result ?? { id, status: 'refused', working: [] },
  );
  numberBeamBars(
    beams.flatMap(({ design }) => design ?? []),
    firstPosition,
  );
  return { beams, diagnostics: beams.flatMap(({ id }) => designed.get(id)?.diagnostics ?? []) };
}
