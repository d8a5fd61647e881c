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

export type Rule = 'layers' | 'gauss' | 'lobatto' | 'boundaries';

/** `count` points on the unit interval. `boundaries` takes the stress as linear in each of `count` layers. */
export function quadrature(rule: Rule, count: number): GaussPoint[] {
  if (rule === 'gauss') return gaussPoints(count);
  if (rule === 'lobatto') return lobattoPoints(count);
  if (rule === 'layers') return range(count).map((i) => ({ at: (i + 0.5) / count, weight: 1 / count }));
  // The weights of a linear stress, and the heights at which they give its moment exactly at the ends.
  return range(count + 1).map((i) => ({ at: i / count, weight: (i % count === 0 ? 0.5 : 1) / count }));
}

/** About `count` fibres, shared among the strips by depth; each strip gets at least two. */
export function fibresOf(strips: readonly Strip[], count: number, rule: Rule = 'layers'): Fibre[] {
  const depth = sum(strips, ({ top, bottom }) => top - bottom);
  return strips.flatMap(({ b, bottom, top }) => {
    const h = top - bottom;
    return quadrature(rule, Math.max(2, Math.round((count * h) / depth))).map(({ at, weight }) => ({
      y: bottom + at * h,
      area: b * h * weight,
    }));
  });
}
