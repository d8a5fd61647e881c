import { type CurvePoint, fitToCurve } from '../../engine/materials/curve-fit';
import { scaledToBand } from '../../engine/materials/fracture-energy';
import { createLaw } from '../../engine/materials/laws';
import { MaterialPoint, peakOf } from '../../engine/materials/material-point';
import { Refusal } from '../../model/diagnostic';
import { materialProblems } from '../../model/frames/material-checks';
import type { LawMaterial, Material } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { resolveMaterial } from './concrete-class';

const STEPS_PER_LEG = 300;
/** Stands in for the element, where a law has a fracture energy but no length of its own. */
const BAND = 0.1;

/** Stresses in MPa. */
export interface BenchResult {
  points: { strain: number; stress: number; damage: number }[];
  /** Absent for a law that has no peak. */
  strengths?: Record<'tension' | 'compression', { strain: number; stress: number }>;
  /** kJ/m³ */
  work: number;
}

function checked(given: Material): LawMaterial {
  const problems = materialProblems(given, 'material');
  if (problems.length > 0) throw new Refusal(...problems);
  return resolveMaterial(given);
}

/** Drives one point of a material through the strains of `path` in turn. */
export function benchMaterial(given: Material, path: readonly number[]): BenchResult {
  const material = checked(given);
  const law = createLaw(scaledToBand(material, BAND));
  const point = new MaterialPoint(law);
  const points = [{ strain: 0, stress: 0, damage: 0 }];
  for (const target of path) {
    point.moveTo(target, STEPS_PER_LEG, () => {
      const { stress } = point.response;
      const damage = law.damage(point.state, 0, stress >= 0 ? 'tension' : 'compression');
      points.push({ strain: point.strain, stress: stress / MPA, damage });
    });
  }
  const [tension, compression] = (['tension', 'compression'] as const).map((side) => {
    const { strain, stress } = peakOf(law, side);
    return { strain, stress: stress / MPA };
  });
  const hasPeak = material.law !== 'elastic' && material.law !== 'steel';
  return { points, work: point.work, ...(hasPeak && { strengths: { tension, compression } }) };
}

/** A concrete class becomes the Mazars law that it stands for. A fracture energy would undo the fit, so it goes. */
export function fittedMaterial(given: Material, curve: readonly CurvePoint[]): LawMaterial {
  const material = checked(given);
  return fitToCurve('Gf' in material ? { ...material, Gf: undefined } : material, curve);
}
