import type { Ageing } from '../../engine/sections/layered-section';
import type { Criteria } from '../../model/criteria';
import { range, recordOf, sum } from '../../model/lists';
import type { StageName } from '../../model/verify-results';
import { combinationFactors, type Combination } from '../../nbr6118/combinations';
import { annexA, strengthGain, type ConcreteInTime } from '../../nbr6118/creep';
import { mc90 } from '../../nbr6118/creep-mc90';
import { meanStrengths, tangentModulus } from './model/concretes';
import type { MemberSection } from './model/floor-sections';
import { LOAD_PARTS, type ByPart, type LoadPart } from './model/staged-loads';

/** One state to bring the floor to. */
export interface Moment {
  stage: StageName;
  /** Absent at first loading, which takes the concrete of 28 days. */
  age?: number;
  /** With the floor's ψ. `live` says how much of which combination that is, for slabs with a ψ of their own. */
  factors: ByPart;
  live: { combination: Combination; share: number };
  /** The deflection after the masonry is counted from the last of these. */
  isBeforeMasonry: boolean;
}

const YEAR = 365;
export const SERVICE_LIFE = 50 * YEAR;
const LATER_AGES = [3 * YEAR, SERVICE_LIFE];
/** With a given φ no stage lies between. */
const AGES_OF_GIVEN = [60, 180, YEAR, ...LATER_AGES];
const END_OF_CURING = 7;

const sustained = ({ loads }: Criteria): ByPart => ({
  striking: 1,
  masonry: 1,
  finishes: 1,
  use: loads.psi2,
});
export const loadOf = (factors: ByPart, totals: ByPart): number =>
  sum(LOAD_PARTS, (part) => factors[part] * totals[part]);

export function loadingAges({ nonlinear }: Criteria): ByPart {
  const { strikingAge: striking, masonryAge, finishesAge, useAge, time } = nonlinear;
  const ages = { striking, masonry: masonryAge, finishes: finishesAge, use: useAge };
  return recordOf(LOAD_PARTS, (part) => (time === 'given' ? striking : Math.max(striking, ages[part])));
}

/** Each part of the load in turn, up to the quasi-permanent combination. */
function building(criteria: Criteria, totals: ByPart, steps: number, ages?: ByPart): Moment[] {
  const full = sustained(criteria);
  const whole = loadOf(full, totals);
  const order = LOAD_PARTS.toSorted((a, b) => (ages ? ages[a] - ages[b] : 0));
  const upTo = (part: LoadPart, share: number): ByPart =>
    recordOf(
      LOAD_PARTS,
      (each) => full[each] * (each === part ? share : order.indexOf(each) < order.indexOf(part) ? 1 : 0),
    );
  return order.flatMap((part) => {
    const weight = (full[part] * totals[part]) / whole;
    const count = totals[part] > 1e-9 * whole ? Math.max(1, Math.round(steps * weight)) : 0;
    const isBeforeMasonry = order.indexOf(part) < order.indexOf('masonry');
    const age = ages?.[part];
    const liveUpTo = (share: number): Moment['live'] => ({
      combination: 'quasiPermanent',
      share: part === 'use' ? share : order.indexOf('use') < order.indexOf(part) ? 1 : 0,
    });
    const waiting: Moment[] =
      ages && part === 'masonry'
        ? [{ stage: 'waiting', age, factors: upTo(part, 0), live: liveUpTo(0), isBeforeMasonry: true }]
        : [];
    return [
      ...waiting,
      ...range(count).map((step) => ({
        stage: part,
        age,
        factors: upTo(part, (step + 1) / count),
        live: liveUpTo((step + 1) / count),
        isBeforeMasonry,
      })),
    ];
  });
}

export const firstLoading = (criteria: Criteria, totals: ByPart): Moment[] =>
  building(criteria, totals, criteria.nonlinear.steps);

/** With a given φ it goes on from the first loading; otherwise it starts from a new floor. The frequent load comes last. */
export function lifetime(criteria: Criteria, totals: ByPart): Moment[] {
  const { time, crackingLoad, steps } = criteria.nonlinear;
  const [ages, combinations] = [loadingAges(criteria), combinationFactors(criteria.loads)];
  const built = Math.max(...Object.values(ages));
  const at = (stage: StageName, age: number, combination: Combination = 'quasiPermanent'): Moment => ({
    stage,
    age,
    factors: { ...sustained(criteria), use: combinations[combination].q },
    live: { combination, share: 1 },
    isBeforeMasonry: false,
  });
  return [
    ...(time === 'given' ? [at('use', built)] : building(criteria, totals, steps / 2, ages)),
    ...(crackingLoad === 'quasiPermanent' ? [] : [at('peak', built, crackingLoad)]),
    ...(time === 'given' ? AGES_OF_GIVEN : LATER_AGES)
      .filter((age) => age > built)
      .map((age) => at('waiting', age)),
    at('frequent', SERVICE_LIFE, 'frequent'),
  ];
}

export const factorsOf = ({ loads }: Criteria, { factors, live }: Moment): ByPart => ({
  ...factors,
  use: live.share * combinationFactors(loads)[live.combination].q,
});

export function concreteInTime({
  criteria,
  thickness,
}: Pick<MemberSection, 'criteria' | 'thickness'>): ConcreteInTime {
  const { time, humidity, cement } = criteria.nonlinear;
  const model = (time === 'nbr6118' ? annexA : mc90)({
    fck: criteria.concrete.fck,
    humidity,
    thickness,
    cement,
  });
  if (time !== 'given') return model;
  // MC90 lends its pace.
  return {
    creep: (age, loadedAt) =>
      (criteria.nonlinear.creep * model.creep(age, loadedAt)) / model.creep(SERVICE_LIFE, loadedAt),
    shrinkage: () => 0,
  };
}

export const dryingStart = ({ nonlinear }: Criteria): number =>
  Math.min(END_OF_CURING, nonlinear.strikingAge);

/**
 * Each part of the load creeps from its own age, and the member takes the mean of their compliances, weighed by
 * the loads that it carries (Concrete Society, TR 58). Live load above the sustained part does not creep.
 */
export function ageingOf(
  member: Pick<MemberSection, 'criteria' | 'thickness' | 'creeps'>,
  moment: Moment,
  loads: ByPart,
): Ageing {
  const [{ criteria }, { age }] = [member, moment];
  const factors = factorsOf(criteria, moment);
  if (age === undefined) return { compliance: 1, shrinkage: 0, strength: 1 };
  const { time, cement } = criteria.nonlinear;
  const [concrete, ages, lasting] = [concreteInTime(member), loadingAges(criteria), sustained(criteria)];
  const gain = (at: number): number => (time === 'given' ? 1 : Math.min(1, strengthGain(at, cement)));
  const onTangent = time === 'given' ? 1 : meanStrengths(criteria).E / tangentModulus(criteria);
  const excess = sum(LOAD_PARTS, (part) => {
    const compliance = 1 / Math.sqrt(gain(ages[part])) + onTangent * concrete.creep(age, ages[part]);
    return Math.min(factors[part], lasting[part]) * loads[part] * (compliance - 1);
  });
  return {
    compliance: member.creeps ? 1 + excess / (loadOf(factors, loads) || 1) : 1,
    shrinkage: concrete.shrinkage(age, dryingStart(criteria)),
    strength: gain(age) ** (2 / 3),
  };
}
