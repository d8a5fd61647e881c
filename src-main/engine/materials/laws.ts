import type { LawMaterial, MaterialOf } from '../../model/frames/materials';
import { CerveraLaw } from './cervera';
import { ElasticLaw } from './elastic';
import { LaBorderieLaw } from './la-borderie';
import type { UniaxialLaw } from './law';
import { MazarsLaw } from './mazars';
import { PitubaLaw } from './pituba';
import { SlidingLaw } from './sliding';
import { SteelLaw } from './steel';

const LAWS: { [Name in LawMaterial['law']]: new (material: MaterialOf<Name>) => UniaxialLaw } = {
  elastic: ElasticLaw,
  steel: SteelLaw,
  mazars: MazarsLaw,
  cervera: CerveraLaw,
  'la-borderie': LaBorderieLaw,
  pituba: PitubaLaw,
  sliding: SlidingLaw,
};

/** The law of a material as the model file gives it. */
export function createLaw(material: LawMaterial): UniaxialLaw {
  return new (LAWS[material.law] as new (material: LawMaterial) => UniaxialLaw)(material);
}
