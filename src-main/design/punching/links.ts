import type { Ring } from '../../model/geometry/polygon';
import { toGlobal } from '../../model/geometry/vector';
import { minBy, present, range } from '../../model/lists';
import type { PunchingLinks } from '../../model/punching-results';
import type { BarType } from '../../model/results';
import { CM, MM, tidy } from '../../model/units';
import { barArea, STEEL_DENSITY, steelOf } from '../../nbr6118/materials';
import { largestPunchingStirrup, LINK_LIMITS, linkStrength, type LinkRing } from '../../nbr6118/punching';
import { wholeCentimetres, slabLeg } from '../slabs/layout/slab-scan';
import { usableBars } from '../slabs/steel-layer';
import type { Contour } from './contour';
import type { Joint } from './joint';
import { isEffective, linkLines, linksOn, outerLength, type RingPattern } from './link-lines';

const STUDS: BarType[] = [10, 12.5, 16, 20].map((size) => {
  const diameter = tidy(size * MM);
  return { diameter, grade: 'CA-50', mass: Number((barArea(diameter) * STEEL_DENSITY).toFixed(3)) };
});
/** Lines closer than this on the last ring leave no room to place and compact the concrete. */
const CLOSEST_LINES = 0.08;

/** Concrete of one thickness around a loaded area. */
export interface Zone {
  area: Ring;
  h: number;
  d: number;
  around: PunchingLinks['around'];
}

export function ringReaches(d: number, rings: number): number[] {
  const [first, spacing] = [LINK_LIMITS.first, LINK_LIMITS.radial].map((limit) =>
    Math.max(CM, wholeCentimetres(limit * d)),
  );
  return range(rings).map((ring) => tidy(first + ring * spacing));
}

function linkTypes({ criteria }: Joint, kind: PunchingLinks['kind'], h: number): BarType[] {
  // A stud's head is three diameters wide, and must fit among the bars.
  if (kind === 'studs') return STUDS.filter(({ diameter }, index) => index === 0 || diameter <= h / 10);
  const bars = usableBars(criteria);
  return bars.filter(({ diameter }, index) => index === 0 || diameter <= largestPunchingStirrup(h));
}

export interface ChosenLinks {
  links: PunchingLinks;
  ring: LinkRing;
  /** The lines that make up the ring's area. */
  effective: number;
}

/** The fewest lines, then the thinnest links, that suffice; else the strongest that fit. */
export function chooseLinks(
  joint: Joint,
  { area, h, d, around }: Zone,
  kind: PunchingLinks['kind'],
  rings: number,
  crossed: { contour: Contour; reach: number },
  suffices: (ring: LinkRing) => boolean,
): ChosenLinks {
  const reaches = ringReaches(d, rings);
  const pattern: RingPattern = { area, reaches, widestGap: wholeCentimetres(LINK_LIMITS.tangential * d) };
  const spacing = tidy(reaches[1] - reaches[0]);
  const quarter = outerLength(pattern) / 4;
  const fewest = Math.max(2, Math.ceil(quarter / pattern.widestGap));
  const tried: ChosenLinks[] = [];

  for (
    let perQuarter = fewest;
    perQuarter === fewest || quarter / perQuarter >= CLOSEST_LINES;
    perQuarter++
  ) {
    const lines = linkLines(pattern, 4 * perQuarter);
    const effective = lines.filter((line) =>
      isEffective(joint, pattern, line, crossed.contour, crossed.reach),
    ).length;
    const placed = lines
      .map((line) => linksOn(joint, pattern, line).map((point) => toGlobal(joint.frame, point)))
      .filter((points) => points.length > 0);
    for (const type of linkTypes(joint, kind, h)) {
      const strength = linkStrength(kind, h, steelOf(type.grade, joint.criteria).fyd);
      const ring = { area: effective * barArea(type.diameter), spacing, strength };
      const height = slabLeg(h, joint.slab.covers);
      const { widestGap } = pattern;
      const links = {
        kind,
        type,
        height,
        h,
        around,
        first: reaches[0],
        spacing,
        rings,
        widestGap,
        lines: placed,
      };
      if (suffices(ring)) return { links, ring, effective };
      tried.push({ links, ring, effective });
    }
  }
  return present(minBy(tried, ({ ring }) => -ring.area));
}
