import { chords } from '../../model/geometry/polygon';
import { distanceToSegment, lengthOf, middleOf, pointAlong } from '../../model/geometry/vector';
import { clamp, consecutivePairs, minBy, present, sum } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { BeamBand } from '../../model/plan/members';
import type { SelfWeights } from '../self-weight';
import type { SupportLoad } from '../support-loads';

/** A band's weight, spread over its lengths outside columns. */
function weightLoads(plan: FloorPlan, band: BeamBand, weight: number): SupportLoad[] {
  const length = lengthOf(band);
  const inColumns = plan.bearing.flatMap(({ ring }) => chords([ring], band));
  const cuts = [0, length, ...inColumns.flat().map((at) => clamp(at, 0, length))].sort((a, b) => a - b);
  const outside = consecutivePairs(cuts).filter(
    ([from, to]) =>
      to > from && !inColumns.some(([start, end]) => start < (from + to) / 2 && (from + to) / 2 < end),
  );
  const spans = outside.length > 0 ? outside : [[0, length]];
  const total = sum(spans, ([from, to]) => to - from);
  return spans.map(([from, to]) => ({
    support: { kind: 'beam', band },
    from: pointAlong(band, from),
    to: pointAlong(band, to),
    g: (weight * (to - from)) / total,
    q: 0,
  }));
}

const PIECE = 0.25;

/** Self-weight and the loads placed on the beams themselves. */
export function beamLoads(plan: FloorPlan, weights: SelfWeights): SupportLoad[] {
  const whole = plan.beams.flatMap((band): SupportLoad[] => {
    const { from, to, beam } = band;
    const [g, q] = [beam.loads.g * lengthOf(band), beam.loads.q * lengthOf(band)];
    return [
      ...weightLoads(plan, band, weights.ofBeam(band)),
      { support: { kind: 'beam', band }, from, to, g, q },
    ];
  });
  const partial = plan.floor.beams.flatMap((beam) => {
    const bands = plan.beams.filter((band) => band.beam === beam);
    return beam.lineLoads.flatMap((line) => {
      // In pieces, since a load may run over several sections of its beam.
      const count = bands.length > 1 ? Math.ceil(lengthOf(line) / PIECE) : 1;
      const length = lengthOf(line) / count;
      return Array.from({ length: count }, (_, index): SupportLoad => {
        const piece = { from: pointAlong(line, index * length), to: pointAlong(line, (index + 1) * length) };
        const band = present(minBy(bands, (each) => distanceToSegment(each, middleOf(piece))));
        return { ...piece, support: { kind: 'beam', band }, g: line.g * length, q: line.q * length };
      });
    });
  });
  return [...whole, ...partial];
}
