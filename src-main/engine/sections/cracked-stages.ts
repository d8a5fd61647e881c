import { sum } from '../../model/lists';
import { rootBetween } from '../linalg/roots';

/** A section seen from its compressed face: `depth`, `from` and `to` run from that face. */
export interface BentSection {
  strips: readonly { b: number; from: number; to: number }[];
  bars: readonly { area: number; depth: number; E: number }[];
  h: number;
}

/** What time has done to a concrete since one loading. */
export interface Ageing {
  /** At the loading. */
  E: number;
  /** Referred to that modulus. */
  phi: number;
  chi: number;
  /** Negative for a shortening. */
  shrinkage: number;
}

/** The area, and its first and second moments about the compressed face. */
type Moments = [number, number, number];

const about = ([area, first, second]: Moments, depth: number): number =>
  second - 2 * depth * first + depth * depth * area;

/** Of the gross concrete above `x`. */
export function concreteAbove({ strips }: BentSection, x: number): Moments {
  const moments: Moments = [0, 0, 0];
  for (const { b, from, to } of strips) {
    const end = Math.max(from, Math.min(to, x));
    moments[0] += b * (end - from);
    moments[1] += (b * (end * end - from * from)) / 2;
    moments[2] += (b * (end * end * end - from * from * from)) / 3;
  }
  return moments;
}

/** Of the net concrete above `x`, with every bar counted Es/E times. */
function transformed(section: BentSection, x: number, E: number): Moments {
  const moments = concreteAbove(section, x);
  for (const bar of section.bars) {
    const area = bar.area * (bar.E / E - (bar.depth < x ? 1 : 0));
    moments[0] += area;
    moments[1] += area * bar.depth;
    moments[2] += area * bar.depth ** 2;
  }
  return moments;
}

/** Stage I or II, and its curvature in time by the age-adjusted modulus: `flexibility · M + free`. */
export interface Stage {
  x: number;
  inertia: number;
  flexibility: number;
  free: number;
}

function stage(section: BentSection, working: number, { E, phi, chi, shrinkage }: Ageing): Stage {
  const atLoading = transformed(section, working, E);
  const x = atLoading[1] / atLoading[0];
  const inertia = about(atLoading, x);
  const adjusted = transformed(section, working, E / (1 + chi * phi));
  const centre = adjusted[1] / adjusted[0];
  const concrete = transformed(section, working, Infinity);
  const offset = concrete[1] - centre * concrete[0];
  const restraint = about(adjusted, centre);
  const growth = (phi * (about(concrete, centre) + (centre - x) * offset)) / restraint;
  return { x, inertia, flexibility: (1 + growth) / (E * inertia), free: (shrinkage * offset) / restraint };
}

export const uncrackedStage = (section: BentSection, ageing: Ageing): Stage =>
  stage(section, section.h, ageing);

export function crackedStage(section: BentSection, ageing: Ageing): Stage {
  const imbalance = (x: number): number => {
    const [area, first] = transformed(section, x, ageing.E);
    return x * area - first;
  };
  // With no bars at all, a sliver of concrete keeps the numbers finite.
  const hasBars = sum(section.bars, ({ area }) => area) > 0;
  return stage(section, hasBars ? rootBetween(imbalance, 0, section.h) : section.h / 20, ageing);
}
