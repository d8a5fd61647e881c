import { recordOf } from '../../model/lists';
import { FACES } from '../../model/results';
import type { BeamSteel } from '../../model/schema/beam-detailing';
import { MM } from '../../model/units';
import { failedChecks } from '../../model/working';
import { stirrupLimits } from '../../nbr6118/beam-shear';
import { judgeBeam, type BeamVerdict } from '../../nbr6118/beams/check-beam';
import { nominalDepth, webOf, type BeamContext } from '../../nbr6118/beams/context';
import type { BeamDemand, ByFace, Station } from '../../nbr6118/beams/demand';
import { reinforced, type Reinforced } from '../../nbr6118/beams/detailing';
import { lapsOf } from '../../nbr6118/beams/laps';
import { placeBars, placeStirrups, thickestStirrup } from '../../nbr6118/beams/placement';
import { cracksOf } from '../../nbr6118/beams/service-checks';
import { crackWidthLimit } from '../../nbr6118/durability';
import { MOST_LAYERS } from './bar-choice';
import { sizesBetween } from './bar-runs';
import { faceBars } from './main-bars';
import { legsFor, sideBars, stirrupsOf } from './web-steel';

const MOST_TRIES = 6;
/** A moment raised by more than this is beyond what more steel can do. */
const LARGEST_MARGIN = 2;
const CRACK_STEP = 1.15;

/** Raises the moments wherever the bars fall short in strength or crack too widely. Says whether any did. */
function raiseMargins(beam: Reinforced, margins: ByFace<number[]>): boolean {
  const { stations, spans } = beam.demand;
  let isRaised = false;
  const raise = (face: 'bottom' | 'top', index: number, factor: number): void => {
    isRaised ||= margins[face][index] < LARGEST_MARGIN;
    margins[face][index] = Math.min(LARGEST_MARGIN, margins[face][index] * factor);
  };
  for (const face of FACES) {
    stations.forEach(({ demand }, index) => {
      const { moment } = beam.resisted[face][index];
      if (demand[face] > moment)
        raise(face, index, Math.min(1.3, (1.03 * demand[face]) / Math.max(moment, 1e-6)));
    });
  }
  const limit = crackWidthLimit(beam.context.criteria.durability);
  for (const { face, station, width } of spans.flatMap((span) => cracksOf(beam, span))) {
    if (width.value <= limit) continue;
    const wanted = Math.max(
      CRACK_STEP,
      beam.resisted[face][stations.indexOf(station)].moment /
        station.demand[face] /
        margins[face][stations.indexOf(station)] +
        0.05,
    );
    stations.forEach(({ span }, index) => span === station.span && raise(face, index, wanted));
  }
  return isRaised;
}

interface DesignedSteel {
  steel: BeamSteel;
  verdict: BeamVerdict;
}

/** Chooses a beam's bars, and tries again with what their real depths and the real stirrups turn out to be. */
function settleSteel(context: BeamContext, demand: BeamDemand): DesignedSteel {
  const { stations } = demand;
  const margins = recordOf(FACES, () => stations.map(() => 1));
  const legsAt = ({ section, shear }: Station): number =>
    legsFor(
      context,
      section.b,
      stirrupLimits(shear, webOf(context, section, nominalDepth(context.layout, section))).across,
    );
  let stirrup = sizesBetween(context, 5, 1)[0] * MM;
  for (let tries = 1; ; tries++) {
    const main = FACES.flatMap((face) => faceBars(context, face, { stations, margins, stirrup, legsAt }));
    const beam = reinforced(context, demand, placeBars(context, main, stirrup));
    const stirrups = stirrupsOf(beam);
    const thickest = thickestStirrup(stirrups);
    const isCrushed = beam.webs.some(({ strutUse }) => strutUse > 1);
    const isOverfull = main.some(({ layer }) => layer >= MOST_LAYERS);
    const isSettled = thickest <= stirrup + 1e-9 && (isCrushed || isOverfull || !raiseMargins(beam, margins));
    if (!isSettled && tries < MOST_TRIES) {
      stirrup = Math.max(stirrup, thickest);
      continue;
    }
    const steel = { bars: [...main, ...sideBars(beam)], stirrups };
    const isSame = Math.abs(thickest - stirrup) < 1e-9;
    const bars =
      isSame && steel.bars.length === main.length ? beam.bars : placeBars(context, steel.bars, thickest);
    const final = isSame
      ? { ...beam, bars, laps: lapsOf(context, bars, stations) }
      : reinforced(context, demand, bars);
    return { steel, verdict: judgeBeam({ ...final, stirrups: placeStirrups(context, stirrups) }) };
  }
}

/** Failures of bars that are strong enough but in each other's way. */
const CROWDING = ['bar-gap', 'lap', 'side-steel'];

/** Where crowding is a beam's only fault, fewer and thicker bars may cure it. */
export function designSteel(context: BeamContext, demand: BeamDemand): DesignedSteel {
  const first = settleSteel(context, demand);
  const failed = failedChecks(first.verdict.working);
  if (failed.length === 0 || !failed.every(({ code }) => CROWDING.includes(code))) return first;
  const { criteria } = context;
  for (const minDiameter of sizesBetween(context, criteria.beams.minDiameter + 1, 0.02)) {
    const thicker = settleSteel(
      { ...context, criteria: { ...criteria, beams: { ...criteria.beams, minDiameter } } },
      demand,
    );
    if (failedChecks(thicker.verdict.working).length === 0) return thicker;
  }
  return first;
}
