import type { Criteria } from '../model/criteria';
import { recordOf } from '../model/lists';
import type { Load } from '../model/project';

const COMBINATIONS = ['characteristic', 'ultimate', 'frequent', 'quasiPermanent', 'permanent'] as const;
export type Combination = (typeof COMBINATIONS)[number];
export type ByCombination<T = number> = Record<Combination, T>;

export function byCombination<T>(value: (combination: Combination) => T): ByCombination<T> {
  return recordOf(COMBINATIONS, value);
}

/** The factors on permanent and live load of tables 11.3 and 11.4, for one live action. */
export function combinationFactors({ gammaG, gammaQ, psi1, psi2 }: Criteria['loads']): ByCombination<Load> {
  return {
    characteristic: { g: 1, q: 1 },
    ultimate: { g: gammaG, q: gammaQ },
    frequent: { g: 1, q: psi1 },
    quasiPermanent: { g: 1, q: psi2 },
    permanent: { g: 1, q: 0 },
  };
}

export const combine = (load: Load, factors: Load): number => load.g * factors.g + load.q * factors.q;

/** 14.6.6.3: live load may lie on all spans at once up to 5 kN/m² and half the total. */
export const needsPatternedLoad = ({ g, q }: Load): boolean => q > 5 || q > g;
