import { clamp } from '../model/lists';
import { CM } from '../model/units';

// Ages are in days, at 20 °C.

/** CP III and IV; CP I and II; CP V. */
export type Cement = 'slow' | 'normal' | 'rapid';

export interface DryingMember {
  /** MPa */
  fck: number;
  /** Relative, in per cent. */
  humidity: number;
  /** 2·Ac/u, in metres. */
  thickness: number;
  cement: Cement;
}

export interface ConcreteInTime {
  /** φ, on the tangent modulus at 28 days. */
  creep(age: number, loadedAt: number): number;
  /** Negative. */
  shrinkage(age: number, dryFrom: number): number;
}

const HARDENING: Record<Cement, number> = { slow: 0.38, normal: 0.25, rapid: 0.2 };
/** Table A.2 */
const AGEING: Record<Cement, number> = { slow: 1, normal: 2, rapid: 3 };

/** β1 of 12.3.3: the strength at an age over that at 28 days. */
export const strengthGain = (age: number, cement: Cement): number =>
  Math.exp(HARDENING[cement] * (1 - Math.sqrt(28 / age)));

const polynomial = (x: number, ...terms: number[]): number =>
  terms.reduce((total, term) => total * x + term, 0);

/** Annex A, for a slump of 5 to 9 cm. */
export function annexA({ fck, humidity: U, thickness, cement }: DryingMember): ConcreteInTime {
  const notional = (1 + Math.exp(-7.8 + 0.1 * U)) * thickness;
  const [h, centimetres] = [clamp(notional, 0.05, 1.6), notional / CM];
  const flowShare = (age: number): number => {
    const t = Math.max(3, AGEING[cement] * age);
    return (
      polynomial(t, 1, polynomial(h, 42, -350, 588, 113), polynomial(h, 768, -3060, 3234, -23)) /
      polynomial(t, 1, polynomial(h, -200, 13, 1090, 183), polynomial(h, 7579, -31916, 35343, 1931))
    );
  };
  const shrinkageShare = (age: number): number =>
    polynomial(age / 100, 1, 40, polynomial(h, 116, -282, 220, -4.8), 0) /
    polynomial(
      age / 100,
      1,
      polynomial(h, 2.5, 0, -8.8, 40.7),
      polynomial(h, -75, 585, 496, -6.8),
      polynomial(h, -169, 88, 584, -39, 0.8),
    );
  const isStrong = fck >= 50;
  const flow = ((isStrong ? 0.45 : 1) * (4.45 - 0.035 * U) * (42 + centimetres)) / (20 + centimetres);
  const byHumidity = 1e-4 * polynomial(U, 1 / 7608150, -1 / 133765, -1 / 2284, 1 / 15, -8.09);
  const finalShrinkage = (byHumidity * (33 + 2 * centimetres)) / (20.8 + 3 * centimetres);
  return {
    creep(age, loadedAt) {
      if (age <= loadedAt) return 0;
      const rapid =
        (isStrong ? 1.4 : 0.8) * (1 - strengthGain(loadedAt, cement) / strengthGain(Infinity, cement));
      const held = AGEING[cement] * (age - loadedAt);
      return rapid + flow * (flowShare(age) - flowShare(loadedAt)) + (0.4 * (held + 20)) / (held + 70);
    },
    shrinkage: (age, dryFrom) =>
      age > dryFrom ? finalShrinkage * (shrinkageShare(age) - shrinkageShare(dryFrom)) : 0,
  };
}
