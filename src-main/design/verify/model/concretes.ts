import { AraujoConcrete, peakStrainOf, type AraujoParameters } from '../../../engine/materials/araujo';
import type { LayerLaw } from '../../../engine/materials/layer-law';
import type { MazarsCurves } from '../../../engine/materials/mazars-damage';
import { fitMazars } from '../../../engine/materials/mazars-fit';
import { MazarsLayer } from '../../../engine/materials/mazars-layer';
import type { Criteria } from '../../../model/criteria';
import { MPA } from '../../../model/units';
import { concreteOf, POISSON } from '../../../nbr6118/materials';

export interface Strengths {
  E: number;
  fc: number;
  fct: number;
}

/** What a run is made of. */
export interface Materials {
  /** `share` is the part of the plan that ribs fill, where a layer stands for them; otherwise 1. */
  law(criteria: Criteria, share: number): LayerLaw;
  /** Design strengths, no fillers, and the safe rule for tension. */
  isUltimate: boolean;
}

/** α = 0.15·fct, with fct in MPa. In a layer of ribs Araújo takes the smeared strength. */
const DECAY = 0.15 / MPA;

export const tangentModulus = (criteria: Criteria): number =>
  concreteOf(criteria).Ecs / Math.min(1, 0.8 + criteria.concrete.fck / 400);

export function meanStrengths(criteria: Criteria): Strengths {
  const { Ecs, fctm } = concreteOf(criteria);
  const { fck, alphaE } = criteria.concrete;
  const moduli = {
    secant: Ecs,
    tangent: tangentModulus(criteria),
    mc90: alphaE * 21500 * Math.cbrt((fck + 8) / 10) * MPA,
  };
  return { E: moduli[criteria.nonlinear.modulus], fc: (fck + 8) * MPA, fct: fctm };
}

export function designStrengths(criteria: Criteria): Strengths {
  const { Ecs, blockStress, fctd } = concreteOf(criteria);
  return { E: Ecs, fc: blockStress, fct: fctd };
}

export const araujo = (
  strengths: Strengths,
  share: number,
  options: Partial<AraujoParameters> = {},
): LayerLaw =>
  new AraujoConcrete({
    ...strengths,
    nu: POISSON,
    decay: DECAY * share * strengths.fct,
    cracks: 'rotating',
    poisson: 'fades',
    remembers: true,
    ...options,
  });

export const mazarsCurves = (strengths: Strengths): MazarsCurves =>
  fitMazars({ ...strengths, nu: POISSON, peakStrain: peakStrainOf(strengths.E, strengths.fc) });

export const IN_SERVICE: Materials = {
  isUltimate: false,
  law(criteria, share) {
    const strengths = meanStrengths(criteria);
    const { model, cracks } = criteria.nonlinear;
    return model === 'mazars'
      ? new MazarsLayer(strengths.E, mazarsCurves(strengths))
      : araujo(strengths, share, { cracks });
  },
};

export const AT_COLLAPSE: Materials = {
  isUltimate: true,
  law: (criteria, share) => araujo(designStrengths(criteria), share, { remembers: false }),
};
