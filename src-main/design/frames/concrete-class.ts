import { fitMazars } from '../../engine/materials/mazars-fit';
import { resolveCriteria } from '../../model/criteria';
import type { LawMaterial, Material, MaterialOf } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { concreteOf } from '../../nbr6118/materials';

/** Mazars's law with the mean properties of a class: Ecs, fctm, and fcm at Eurocode 2's peak strain. */
export function fittedToClass(given: MaterialOf<'concrete'>): MaterialOf<'mazars'> {
  const { fck, nu, G, density, maxElongation } = given;
  const standard = concreteOf(resolveCriteria({ concrete: { fck } }));
  const {
    E = standard.Ecs / MPA,
    fc = fck + 8,
    fct = standard.fctm / MPA,
    maxShortening = standard.ultimateStrain,
  } = given;
  // The curve cannot peak before its elastic line reaches fc.
  const peakStrain = Math.max(Math.min(2.8, 0.7 * fc ** 0.31) / 1000, (1.1 * fc) / E);
  const curves = fitMazars({ E, fc, fct, peakStrain, nu });
  return {
    law: 'mazars',
    E,
    G,
    density,
    maxElongation,
    maxShortening,
    histories: 2,
    lateral: 'free',
    ...curves,
  };
}

export const resolveMaterial = (material: Material): LawMaterial =>
  material.law === 'concrete' ? fittedToClass(material) : material;
