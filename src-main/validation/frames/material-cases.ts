import { envelopeStress, peakOf } from '../../engine/materials/material-point';
import type { MaterialInput } from '../../model/frames/materials';
import { MPA } from '../../model/units';
import { computedAlong, type Computed, type Curve } from '../case';
import { lawOf } from './run';

/** Strains in ‰. */
export const stressCurve = (name: string, at: readonly number[]): Curve => ({
  name,
  unit: 'MPa',
  along: 'ε',
  alongUnit: '‰',
  at,
});

export const envelopeAlong = (curve: Curve, material: MaterialInput): Computed =>
  computedAlong(curve, (strain) => envelopeStress(lawOf(material), strain / 1000) / MPA);

/** `ft` and `fc` in MPa, with their signs. */
export const strengthsOf = (material: MaterialInput, suffix = ''): Computed => ({
  [`ft${suffix}`]: peakOf(lawOf(material), 'tension').stress / MPA,
  [`fc${suffix}`]: peakOf(lawOf(material), 'compression').stress / MPA,
});
