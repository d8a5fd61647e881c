import { shapeOf } from '../../model/frames/section-shape';
import type { BarSection, HingeSide } from '../../model/frames/sections';
import { maxBy, sum } from '../../model/lists';
import { CM2, MPA } from '../../model/units';
import { plasticLengthRatio } from '../elements/riva-cohn';
import { createLaw } from '../materials/laws';
import { peakOf } from '../materials/material-point';
import { SectionPoint } from '../sections/section-point';
import { fibreSectionOf, type Materials } from './prepared-section';

/** The limits of NBR 6118, for materials that state none. */
const [SHORTENING, ELONGATION] = [0.0035, 0.01];
/** Each curvature of the sweep over the one before. */
const GROWTH = 1.01;

/** The landmarks of a moment-curvature curve of one sign, as sizes. */
export interface BendingCurve {
  Mcr: number;
  Mp: number;
  Mu: number;
  yieldCurvature: number;
  ultimateCurvature: number;
  /** The inelastic curvature at failure times Riva and Cohn's length, for each metre to the contraflexure. */
  rotationByLength: number;
}

/** Undefined if no bar yields before the section fails. `sign` is 1 for sagging. */
export function bendingCurve(
  given: BarSection,
  materials: Materials,
  sign: number,
  length: number,
): BendingCurve | undefined {
  const shape = shapeOf(given);
  const concrete = materials[given.material];
  const law = createLaw(concrete);
  const [pulled, pushed] = sign > 0 ? [shape.bottom, shape.top] : [shape.top, shape.bottom];
  const ties = shape.bars.flatMap(({ area, y, material: name }) => {
    const material = materials[name];
    return material.law === 'steel' && sign * y < 0 ? [{ area: area * CM2, y, ...material }] : [];
  });
  const tie = maxBy(ties, ({ y }) => Math.abs(y));
  if (!tie) return undefined;

  const point = new SectionPoint(fibreSectionOf(given, materials, length).section, given.hinge.N);
  const cracking = peakOf(law, 'tension').strain;
  const shortening = concrete.maxShortening ?? SHORTENING;
  const elongation = tie.maxElongation ?? ELONGATION;
  const path: { curvature: number; M: number; cracked: number; yielded: number; failed: number }[] = [];
  for (
    let curvature = 1e-5 / (shape.top - shape.bottom);
    (path.at(-1)?.failed ?? 0) < 1;
    curvature *= GROWTH
  ) {
    const M = sign * point.bendTo(sign * curvature);
    if (Number.isNaN(M)) return undefined;
    const strainAt = (y: number): number => point.strain.axial - y * sign * curvature;
    const failed = Math.max(-strainAt(pushed) / shortening, strainAt(tie.y) / elongation);
    path.push({
      curvature,
      M,
      cracked: strainAt(pulled) / cracking,
      yielded: (strainAt(tie.y) * tie.E) / tie.fy,
      failed,
    });
  }
  const [cracked, yielded, failed] = (['cracked', 'yielded', 'failed'] as const).map((event) => {
    const index = path.findIndex((each) => each[event] >= 1);
    if (index < 1) return undefined;
    const [a, b] = [path[index - 1], path[index]];
    const share = (1 - a[event]) / (b[event] - a[event]);
    return {
      index,
      M: a.M + share * (b.M - a.M),
      curvature: a.curvature + share * (b.curvature - a.curvature),
    };
  });
  if (!yielded || !failed || yielded.curvature >= failed.curvature) return undefined;

  const Mu = Math.max(failed.M, yielded.M, ...path.slice(yielded.index, -1).map(({ M }) => M));
  const EI = (path[1].M - path[0].M) / (path[1].curvature - path[0].curvature);
  const [atYield, atFailure] = [yielded, failed].map(({ M, curvature }) => curvature - M / EI);
  const web = Math.min(...shape.strips.map(({ b }) => b));
  const [tensionFace, compressionFace] = (sign > 0 ? [0, -1] : [-1, 0]).map(
    (index) => shape.strips.at(index)?.b ?? web,
  );
  const block = compressionFace * Math.abs(pushed - tie.y) * -peakOf(law, 'compression').stress;
  const zone = {
    diagram: given.hinge.diagram,
    q: sum(ties, ({ area, fy }) => area * fy * MPA) / block,
    tensionFlange: tensionFace / web,
    compressionFlange: compressionFace / web,
    ultimate: atFailure / atYield,
  };
  // The hinge needs Mcr ≤ Mp < Mu. A section too flat or too lightly reinforced for that gives up the lower ones.
  const Mp = Math.min(yielded.M, 0.99 * Mu);
  return {
    Mcr: Math.min(cracked?.M ?? 0, Mp),
    Mp,
    Mu,
    yieldCurvature: yielded.curvature,
    ultimateCurvature: failed.curvature,
    rotationByLength: atFailure * plasticLengthRatio(zone, zone.ultimate),
  };
}

/** The point of contraflexure is taken at the middle of the element. */
export const hingeSideOf = ({ Mcr, Mp, Mu, rotationByLength }: BendingCurve, length: number): HingeSide => ({
  Mcr,
  Mp,
  Mu,
  phiPu: (rotationByLength * length) / 2,
});
