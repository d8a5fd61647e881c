import { range, sum } from '../../model/lists';
import { type GaussPoint, gaussPoints } from '../linalg/gauss';
import { lobattoPoints } from '../linalg/lobatto';
import type { Fibre } from './fibre-section';

/** A rectangular part of a section. */
export interface Strip {
  b: number;
  bottom: number;
  top: number;
}

export type Rule = 'pairs' | 'layers' | 'gauss' | 'lobatto';

/**
 * About `count` points on the unit interval. `layers` samples the middle of equal layers. `pairs` puts two Gauss
 * points in each, which counts the layer's own inertia and is exact while the section is elastic.
 */
export function quadrature(rule: Rule, count: number): GaussPoint[] {
  if (rule === 'gauss') return gaussPoints(count);
  if (rule === 'lobatto') return lobattoPoints(count);
  const inLayer = gaussPoints(rule === 'pairs' ? 2 : 1);
  const layers = Math.ceil(count / inLayer.length);
  return range(layers).flatMap((i) =>
    inLayer.map(({ at, weight }) => ({ at: (i + at) / layers, weight: weight / layers })),
  );
}

/** About `count` fibres, shared among the strips by depth; each strip gets at least two. */
export function fibresOf(strips: readonly Strip[], count: number, rule: Rule = 'layers'): Fibre[] {
  const depth = sum(strips, ({ top, bottom }) => top - bottom);
  return strips.flatMap(({ b, bottom, top }) => {
    const h = top - bottom;
    return quadrature(rule, Math.max(rule === 'lobatto' ? 3 : 2, Math.round((count * h) / depth))).map(
      ({ at, weight }) => ({
        y: bottom + at * h,
        area: b * h * weight,
      }),
    );
  });
}
