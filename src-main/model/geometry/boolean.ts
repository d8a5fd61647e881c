import { Clipper, ClipType, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts';
import { regionBox, type Region } from './polygon';
import { boxesTouch, boxOf, type Point } from './vector';

// Clipper works on integers: micrometres, about a nearby origin so that survey coordinates lose nothing.
const STEPS_PER_METRE = 1e6;

function encode(region: Region, origin: Point): Paths64 {
  return region.map((ring) =>
    ring.map(([x, y]) => ({
      x: Math.round((x - origin[0]) * STEPS_PER_METRE),
      y: Math.round((y - origin[1]) * STEPS_PER_METRE),
    })),
  );
}

function decode(paths: Paths64, origin: Point): Region {
  return Clipper.simplifyPaths(paths, 3)
    .filter((path) => path.length > 2)
    .map((path) =>
      path.map(({ x, y }): Point => [origin[0] + x / STEPS_PER_METRE, origin[1] + y / STEPS_PER_METRE]),
    );
}

function combine(operation: ClipType, subject: Region, clip: Region): Region {
  if (subject.length === 0) return [];
  const origin = subject[0][0];
  const box = regionBox(subject);
  const nearby = clip.filter((ring) => boxesTouch(box, boxOf(ring)));
  return decode(
    Clipper.booleanOp(operation, encode(subject, origin), encode(nearby, origin), FillRule.Positive),
    origin,
  );
}

/** Merges rings that may overlap. */
export const union = (rings: Region): Region => combine(ClipType.Union, rings, []);
export const difference = (subject: Region, clip: Region): Region =>
  combine(ClipType.Difference, subject, clip);
export const intersection = (subject: Region, clip: Region): Region =>
  combine(ClipType.Intersection, subject, clip);

/** Grows the region, or shrinks it if `margin` is negative, keeping corners sharp. */
export function offset(region: Region, margin: number): Region {
  if (region.length === 0) return [];
  const origin = region[0][0];
  const delta = margin * STEPS_PER_METRE;
  return decode(
    Clipper.inflatePaths(encode(region, origin), delta, JoinType.Miter, EndType.Polygon, 8),
    origin,
  );
}

/** Half the width of the hairline gaps and slivers that near misses in a plan leave. */
const HAIRLINE = 0.003;

export const closeGaps = (rings: Region): Region => offset(offset(union(rings), HAIRLINE), -HAIRLINE);
export const dropSlivers = (region: Region): Region => offset(offset(region, -HAIRLINE), HAIRLINE);
