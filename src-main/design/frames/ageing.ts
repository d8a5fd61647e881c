import type { AgeingRule } from '../../engine/frames/long-term-analysis';
import type { AnalysisOf } from '../../model/frames/analyses';
import type { SectionShape } from '../../model/frames/section-shape';
import { sum } from '../../model/lists';
import { strengthGain } from '../../nbr6118/creep';
import { mc90 } from '../../nbr6118/creep-mc90';

type Compliance = (age: number, loadedAt: number) => number;

const RELAXATION_STEPS = 60;

/** χ, from the relaxation under a unit strain found step by step (Bažant, 1972). */
export function ageingCoefficient(
  compliance: Compliance,
  age: number,
  loadedAt: number,
  steps = RELAXATION_STEPS,
): number {
  const elastic = compliance(loadedAt, loadedAt);
  const phi = compliance(age, loadedAt) / elastic - 1;
  if (phi < 1e-6) return 1;
  const changes = [{ at: loadedAt, stress: 1 / elastic }];
  let start = loadedAt;
  for (let step = 1; step <= steps; step++) {
    // Creep is steepest just after loading, so the steps grow with the time under load.
    const end = loadedAt + (age - loadedAt) * 1e-4 ** (1 - step / steps);
    const at = (start + end) / 2;
    const strain = sum(changes, (change) => change.stress * compliance(end, change.at));
    changes.push({ at, stress: (1 - strain) / compliance(end, at) });
    start = end;
  }
  return 1 / (1 - elastic * sum(changes, ({ stress }) => stress)) - 1 / phi;
}

function notionalThickness({ strips, area }: SectionShape, exposed: number): number {
  const widths = [0, ...strips.map(({ b }) => b), 0];
  const ledges = sum(widths.slice(1).entries(), ([i, b]) => Math.abs(b - widths[i]));
  return (2 * area) / (exposed * (ledges + 2 * sum(strips, ({ top, bottom }) => top - bottom)));
}

/** MC90 for a section's own thickness. Values that the analysis gives scale it, and keep its shape in time. */
export function ageingRule(analysis: AnalysisOf<'long-term'>): AgeingRule {
  const { fck, humidity, cement, temperature, until, dryingFrom } = analysis;
  const maturity = Math.exp(4000 / 293 - 4000 / (273 + temperature));
  const strength = (age: number): number => strengthGain(age * maturity, cement);
  const modulus = (age: number): number => Math.sqrt(strength(age));

  return ({ shape }, age, loadings) => {
    const concrete = mc90({ fck, humidity, cement, thickness: notionalThickness(shape, analysis.exposed) });
    const [first] = loadings;
    const byCode: Compliance = (at, from) => concrete.creep(from * maturity + at - from, from * maturity);
    const scale =
      analysis.phi === undefined || until <= first
        ? 1
        : analysis.phi / (byCode(until, first) * modulus(first));
    const compliance: Compliance = (at, from) => 1 / modulus(from) + scale * byCode(at, from);
    const shrunk = (at: number): number =>
      concrete.shrinkage(at, dryingFrom) - concrete.shrinkage(first, dryingFrom);
    const given = analysis.shrinkage ?? (analysis.phi === undefined ? undefined : 0);
    return {
      loadings: loadings.map((from) => ({
        modulus: modulus(from),
        phi: scale * byCode(age, from) * modulus(from),
        chi: analysis.chi ?? ageingCoefficient(compliance, age, from),
      })),
      shrinkage: given === undefined ? shrunk(age) : (given * shrunk(age)) / (shrunk(until) || 1),
      strength: strength(loadings[loadings.length - 1]),
      sustained: age > first,
    };
  };
}
