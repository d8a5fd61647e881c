import type { HingeOptions } from '../../model/frames/sections';

const ROWS = {
  span: { A: 0.58, B: 3, C: 3.5, D: 3, E: 5, F: 6.5, G: 0.5 },
  linear: { A: 0.39, B: 7, C: 6.5, D: 5.5, E: 5.4, F: 0, G: 0.75 },
  support: { A: 0.25, B: 7, C: 8, D: 6, E: 2.8, F: 0, G: 0.8 },
};

/** The fit turns negative near 0.02 to 0.03, so lighter steel is taken as this. */
const LEAST_RATIO = 0.05;

export interface PlasticZone {
  diagram: HingeOptions['diagram'];
  /** The mechanical ratio of tension steel. */
  q: number;
  /** The prestress index; 0 for reinforced concrete. */
  prestress?: number;
  /** Widths over that of the web. */
  tensionFlange?: number;
  compressionFlange?: number;
  /** The inelastic curvature at failure, over that at yield. */
  ultimate: number;
}

/** Riva and Cohn's (1990) plastic length over the distance to the point of contraflexure, at a ductility `ratio`. */
export function plasticLengthRatio(zone: PlasticZone, ratio: number): number {
  const { diagram, prestress = 0, tensionFlange = 1, compressionFlange = 1, ultimate } = zone;
  const { A, B, C, D, E, F, G } = ROWS[diagram];
  const q = Math.max(zone.q, LEAST_RATIO);
  const byPrestress =
    diagram === 'support'
      ? 1 - 0.8 * prestress
      : (1 - (diagram === 'span' ? 0.5 : 0.75) * prestress ** 1.5) ** (1 / (10 * q));
  const base = (A - B / (1000 * q)) * compressionFlange ** (-D / (1000 * q * q)) * byPrestress;
  if (ratio <= 1) return base * ratio ** (C / (100 * q));
  const yielded = base * Math.min(ratio, 7) ** (0.8 * prestress - 0.9);
  if (ratio <= 7) return yielded;
  const last = (E / 100 + (F * ultimate) / 1000) * tensionFlange ** G;
  return yielded + (last - yielded) * Math.min(1, (ratio - 7) / (ultimate - 7));
}
