import { sum } from '../../model/lists';
import type { Fibre } from './fibre-section';

/**
 * Alves and Lubliner's (1992) variables, about the centroid of the fibres, with H half the depth:
 * N = EA·(1 − w0)·δ + EAH·w1·κ and M = EAH·w1·δ + EI·(1 − w2)·κ.
 */
export function sectionalDamage(
  fibres: readonly (Fibre & { damage: number })[],
  halfDepth: number,
): { w0: number; w1: number; w2: number } {
  const whole = sum(fibres, ({ area }) => area);
  return {
    w0: sum(fibres, ({ area, damage }) => area * damage) / whole,
    w1: sum(fibres, ({ y, area, damage }) => y * area * damage) / (whole * halfDepth),
    w2:
      sum(fibres, ({ y, area, damage }) => y * y * area * damage) /
      sum(fibres, ({ y, area }) => y * y * area),
  };
}
