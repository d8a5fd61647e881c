import type { LawMaterial } from '../../model/frames/materials';
import { MPA } from '../../model/units';

/** The length over which the elastic energy at cracking is already Gf; Infinity if the law is not scaled. */
export function longestBand(material: LawMaterial): number {
  if (!('Gf' in material) || material.Gf === undefined) return Infinity;
  const onset = material.law === 'mazars' ? material.ed0 : material.ft0 / material.E;
  return (2 * material.Gf) / (material.E * MPA * onset ** 2);
}

/** The law whose tensile curve encloses Gf/lch (the crack band); `length` stands in for an absent `lch`. */
export function scaledToBand(material: LawMaterial, length: number): LawMaterial {
  if (!('Gf' in material) || material.Gf === undefined) return material;
  // The elastic energy at cracking over the whole.
  const share = (material.lch ?? length) / longestBand(material);
  if (material.law === 'cervera')
    return { ...material, At: material.softening === 'linear' ? share : (2 * share) / (1 - share) };
  const softening = (1 / share - 1) / 2;
  // With At below 1 a stress would remain for ever, and the energy would have no bound.
  return { ...material, At: 1, Bt: (1 + Math.sqrt(1 + 4 * softening)) / (2 * softening * material.ed0) };
}
