import type { BeamForces, BeamLayout, BeamSpan, BeamSupport } from '../../model/beam-results';
import type { Criteria } from '../../model/criteria';
import type { Interval } from '../../model/geometry/polygon';
import { cross, directionOf, dot, lengthOf } from '../../model/geometry/vector';
import { clamp, consecutivePairs, range, splitRuns } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { DEGREE } from '../../model/units';
import { isCantilever } from '../../nbr6118/beams/context';
import { beamCover } from '../../nbr6118/beams/durability';
import { flangeOf, type SlabBeside } from './beam-flanges';
import { RIGID_ZONE_DEPTH } from './beam-network';
import { beamSupports, LEAST_OVERHANG, legAt, pathLength, type Leg } from './beam-supports';

/** A smaller turn in plan is a slip of the drawing. */
const LEAST_BEND = 2 * DEGREE;

/** The length that a hook's bend takes at a free end. */
const TIP = 0.05;

function bendsOf(legs: Leg[]): BeamLayout['bends'] {
  return consecutivePairs(legs)
    .map(([before, after]) => {
      const [a, b] = [before, after].map(({ band }) => directionOf(band));
      return { at: after.start, angle: Math.atan2(cross(a, b), dot(a, b)) };
    })
    .filter(({ angle }) => Math.abs(angle) > LEAST_BEND);
}

function sectionsOf(legs: Leg[]): BeamLayout['sections'] {
  return splitRuns(legs, ([{ band: a }], { band: b }) => a.b === b.b && a.h === b.h && a.drop === b.drop).map(
    (run) => {
      const [{ start, band }, last] = [run[0], run[run.length - 1]];
      return { from: start, to: last.start + lengthOf(last.band), b: band.b, h: band.h, drop: band.drop };
    },
  );
}

function spansOf(legs: Leg[], supports: BeamSupport[], extent: Interval, cover: number): BeamSpan[] {
  const length = pathLength(legs);
  const endAt = (support: BeamSupport | undefined, inwards: number): [theoretical: number, face: number] => {
    if (!support) {
      const [tip, concrete] = inwards > 0 ? [0, extent[0]] : [length, extent[1]];
      // Bars are anchored from the tip, or from the axis of a beam that the tip carries.
      return [tip, tip + inwards * Math.max(0, cover + TIP - Math.abs(concrete - tip))];
    }
    const face = inwards > 0 ? support.to : support.from;
    const half = (support.to - support.from) / 2;
    const inset =
      support.kind === 'beam'
        ? half
        : Math.min(half, RIGID_ZONE_DEPTH * legAt(legs, face + inwards * 0.01).band.h);
    return [clamp(face - inwards * inset, 0, length), clamp(face, 0, length)];
  };
  return range(supports.length + 1).flatMap((index): BeamSpan[] => {
    const [left, right] = [supports[index - 1], supports[index]] as (BeamSupport | undefined)[];
    const [[from, start], [to, end]] = [endAt(left, 1), endAt(right, -1)];
    if ((left && right ? end - start : (right?.from ?? length) - (left?.to ?? 0) - LEAST_OVERHANG) <= 0.01)
      return [];
    return [{ from, to, clear: [start, end], supports: [left ? index - 1 : null, right ? index : null] }];
  });
}

/** Recognises a beam's supports, spans and flanges from the plan. Its forces tell which of two beams holds the other. */
export function beamLayout(
  plan: FloorPlan,
  slabs: SlabBeside[],
  legs: Leg[],
  forces: BeamForces,
  criteria: Criteria,
): BeamLayout {
  const { beam } = legs[0].band;
  const cover = beamCover(beam, criteria);
  const length = pathLength(legs);
  const { supports, carried } = beamSupports(plan, legs, forces, cover);
  const all = [...supports, ...carried];
  const extent: Interval = [
    Math.min(0, ...all.map(({ from }) => from)),
    Math.max(length, ...all.map(({ to }) => to)),
  ];
  const bends = bendsOf(legs);
  const bare = spansOf(legs, supports, extent, cover);
  const spans = bare.map((span, index): BeamSpan => {
    const continuous = Number(index > 0) + Number(index < bare.length - 1);
    const zeroMoments = (isCantilever(span) ? 2 : [1, 0.75, 0.6][continuous]) * (span.to - span.from);
    const { flange, hung, slabTorque } = flangeOf(slabs, legs, span.clear, zeroMoments);
    const turns = bends.some(({ at }) => at > span.from - 0.1 && at < span.to + 0.1);
    return {
      ...span,
      ...(flange && criteria.beams.flanges && { flange }),
      ...(hung && { hung }),
      ...((slabTorque || turns) && { twisted: true }),
      ...(slabTorque && { slabTorque }),
    };
  });
  return {
    extent,
    sections: sectionsOf(legs),
    supports,
    spans,
    carried,
    bends,
    holes: beam.holes ?? [],
    cover,
    extraTopCover: beam.extraTopCover ?? 0,
    storeyHeight: plan.floor.height,
  };
}
