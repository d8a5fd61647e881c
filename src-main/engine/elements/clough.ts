export interface CloughParameters {
  stiffness: number;
  /** The share of the stiffness left after yield. */
  hardening: number;
  /** Sizes, under a positive and under a negative moment. */
  yields: readonly [number, number];
  /** The share of a reloading that passes before the moment builds up. */
  pinching?: number;
}

/** The moment, the inelastic deformation, then for each sign: the moment past yield, and where reloading starts. */
export const CLOUGH = { moment: 0, inelastic: 1, excess: 2, origin: 4, size: 6 } as const;

/** Clough's hysteresis, driven by the moment: unloading is elastic, and reloading aims at the largest excursion. */
export function followClough(
  { stiffness, hardening, yields, pinching }: CloughParameters,
  moment: number,
  committed: Float64Array,
  trial: Float64Array,
  at: number,
): void {
  for (let i = at; i < at + CLOUGH.size; i++) trial[i] = committed[i];
  trial[at + CLOUGH.moment] = moment;
  const before = committed[at + CLOUGH.moment];
  const [side, sign] = moment >= 0 ? [0, 1] : [1, -1];
  const size = sign * moment;
  if (size <= sign * before) return;

  const inelastic = sign * committed[at + CLOUGH.inelastic];
  // After a partial unloading the old reloading line still holds; after a reversal a new one starts.
  if (sign * before <= 0) trial[at + CLOUGH.origin + side] = inelastic;
  const origin = trial[at + CLOUGH.origin + side];
  const excess = (trial[at + CLOUGH.excess + side] = Math.max(
    committed[at + CLOUGH.excess + side],
    size - yields[side],
  ));
  const plastic = (1 / hardening - 1) / stiffness;
  const peak = yields[side] + committed[at + CLOUGH.excess + side];
  const aim = committed[at + CLOUGH.excess + side] * plastic;

  let share = size / peak;
  if (pinching !== undefined) {
    const knee = Math.min(yields[0], yields[1], peak / 2);
    share =
      size < knee ? (pinching * size) / knee : pinching + ((1 - pinching) * (size - knee)) / (peak - knee);
  }
  const reached = size >= peak ? excess * plastic : origin + share * (aim - origin);
  trial[at + CLOUGH.inelastic] = sign * Math.max(inelastic, reached);
}
