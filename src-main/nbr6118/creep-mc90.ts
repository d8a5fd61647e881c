import type { Cement, ConcreteInTime, DryingMember } from './creep';

const CEMENTS: Record<Cement, { power: number; shrinking: number }> = {
  slow: { power: -1, shrinking: 4 },
  normal: { power: 0, shrinking: 5 },
  rapid: { power: 1, shrinking: 8 },
};

/** Creep and shrinkage by the CEB-FIP Model Code 1990, at 20 °C. */
export function mc90({ fck, humidity, thickness, cement }: DryingMember): ConcreteInTime {
  const { power, shrinking } = CEMENTS[cement];
  const [fcm, moisture, size] = [fck + 8, humidity / 100, thickness / 0.1];
  const notional = ((1 + (1 - moisture) / (0.46 * Math.cbrt(size))) * 16.8) / Math.sqrt(fcm);
  const pace = Math.min(1500, 150 * (1 + (1.2 * moisture) ** 18) * size + 250);
  const byHumidity = humidity < 99 ? -1.55 * (1 - moisture ** 3) : 0.25;
  const finalShrinkage = (160 + shrinking * (90 - fcm)) * 1e-6 * byHumidity;
  return {
    creep(age, loadedAt) {
      const held = Math.max(0, age - loadedAt);
      const maturity = Math.max(0.5, loadedAt * (9 / (2 + loadedAt ** 1.2) + 1) ** power);
      return (notional / (0.1 + maturity ** 0.2)) * (held / (pace + held)) ** 0.3;
    },
    shrinkage(age, dryFrom) {
      const drying = Math.max(0, age - dryFrom);
      return finalShrinkage * Math.sqrt(drying / (350 * size ** 2 + drying));
    },
  };
}
