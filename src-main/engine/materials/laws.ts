import type { LawMaterial, MaterialOf } from '../../model/frames/materials';
import { ElasticLaw } from './elastic';
import type { UniaxialLaw } from './law';
import { MazarsLaw } from './mazars';
import { SteelLaw } from './steel';

type Registry = { [Name in LawMaterial['law']]?: new (material: MaterialOf<Name>) => UniaxialLaw };

const LAWS: Registry = { elastic: ElasticLaw, steel: SteelLaw, mazars: MazarsLaw };

/** The law of a material as the model file gives it. */
export function createLaw(material: LawMaterial): UniaxialLaw {
  return new (LAWS[material.law] as new (material: LawMaterial) => UniaxialLaw)(material);
}
