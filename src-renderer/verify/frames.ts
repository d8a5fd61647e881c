import type { Point } from '@main/model/geometry/vector';
import { compose, text, type Text } from '@main/model/text';
import { formatFixed } from '@main/model/units';
import { surfacesAt } from '@main/model/verify-maps';
import { STAGE_NAMES, type VerifyFrame, type VerifyMesh } from '@main/model/verify-results';
import { valueAt } from '../analysis/sample-map';

export const YEAR = 365;

/** One for each frame; nothing off the slabs. */
export function deflectionsAt(meshes: VerifyMesh[], frames: readonly VerifyFrame[], point: Point): number[] {
  return frames.flatMap((frame) => valueAt(surfacesAt(meshes, frame, 'deflection'), point)?.value ?? []);
}

const ageName = (days: number): Text =>
  days < 2 * YEAR
    ? text(`${days} days`, `${days} dias`)
    : text(`${Math.round(days / YEAR)} years`, `${Math.round(days / YEAR)} anos`);

export const frameName = ({ stage, age, factor }: VerifyFrame): Text =>
  compose((language) =>
    [
      STAGE_NAMES[stage][language],
      ...(age === undefined ? [] : [ageName(age)[language]]),
      `${formatFixed(factor, 2, language)}·(g + q)`,
    ].join(' · '),
  );
