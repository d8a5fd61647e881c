import type { BeamDesign, BeamForces, BeamLayout } from '../../model/beam-results';
import { along, areParallel, boxesTouch, lengthOf } from '../../model/geometry/vector';
import { minBy } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { CM, tidy } from '../../model/units';
import { sectionAt } from '../../nbr6118/beams/context';
import { combined, sampler } from '../../nbr6118/beams/diagrams';
import { contacts } from './beam-network';
import { boxAround, pathLength, type Leg } from './beam-supports';

/** A beam passes through a crossing if it goes on this far at both sides. */
const THROUGH = 0.5;
/** The thinnest stirrup, under which the top bars start. */
const STIRRUP = 0.005;
const USUAL_BAR = 0.0125;

export interface DesignedBeam {
  legs: Leg[];
  design: BeamDesign;
}

/**
 * Where two beams pass through each other and both hog, their top bars cannot share a level. The beam designed
 * later, whose moment is the smaller, goes under the first layer of the other.
 */
export function extraTopCover(
  plan: FloorPlan,
  legs: Leg[],
  layout: BeamLayout,
  forces: BeamForces,
  earlier: Map<string, DesignedBeam>,
): number {
  const passes = (path: Leg[], at: number): boolean => at > THROUGH && at < pathLength(path) - THROUGH;
  const needs = legs.flatMap(({ band, start }) =>
    plan.beams.flatMap((other) => {
      const crossed = earlier.get(other.id);
      if (!crossed || areParallel(band, other) || !boxesTouch(boxAround(band), boxAround(other))) return [];
      return contacts(band, other).flatMap((point) => {
        const at = start + Math.min(along(band, point), lengthOf(band));
        const there = (crossed.legs.find((leg) => leg.band === other)?.start ?? 0) + along(other, point);
        if (
          !passes(legs, at) ||
          !passes(crossed.legs, there) ||
          combined(sampler(forces, [at])('moment'), { g: 1, q: 1 })[0] >= 0
        )
          return [];
        const above = crossed.design.bars.filter(
          ({ face, layer, from, to }) => face === 'top' && layer === 1 && from < there && there < to,
        );
        const thickest = minBy(above, ({ type }) => -type.diameter);
        if (!thickest) return [];
        const [[, level]] = thickest.spots;
        const radius = thickest.type.diameter / 2;
        const own = sectionAt(layout, at).drop + layout.cover + STIRRUP;
        return own + USUAL_BAR <= level - radius ? [] : [level + radius - own];
      });
    }),
  );
  return tidy(Math.ceil(Math.max(0, ...needs) / (CM / 2) - 1e-6) * (CM / 2)) || 0;
}
