import type { Text } from '../model/text';
import type { CheckedValue, Origin } from '../model/validation-results';

export interface Expectation {
  /** Names the computed value; several expectations of different origins may share one. */
  key: string;
  /** The key if absent. Symbols and numbers only, since it is not translated. */
  label?: string;
  unit?: string;
  origin: Origin;
  expected: number;
  /** A share of `expected`. With `absolute` too, the wider of the two holds. */
  tolerance?: number;
  absolute?: number;
  curve?: CheckedValue['curve'];
  note?: Text;
}

export type Computed = Record<string, number>;

/** One run, and the values expected of it. */
export interface Case {
  source: string;
  id: string;
  title: Text;
  /** Left to `validate`: the test suite skips it. */
  slow?: boolean;
  run(): Computed | Promise<Computed>;
  values: readonly Expectation[];
}

/** What a file of cases/ exports by default. */
export const cases = (source: string, list: readonly Omit<Case, 'source'>[]): Case[] =>
  list.map((each) => ({ source, ...each }));

export interface Curve {
  /** Such as `w`, with the values' unit. */
  name: string;
  unit: string;
  /** Such as `P`, with its unit and the places where there are values. */
  along: string;
  alongUnit: string;
  at: readonly number[];
}

const keyAt = ({ name, along }: Curve, x: number): string => `${name}(${along}=${x})`;

/** The computed side of a curve. */
export const computedAlong = (curve: Curve, value: (x: number, index: number) => number): Computed =>
  Object.fromEntries(curve.at.map((x, index) => [keyAt(curve, x), value(x, index)]));

/** The expected side of a curve: one value for each place, or null where there is none. */
export function expectedAlong(
  curve: Curve,
  origin: Origin,
  expected: readonly (number | null)[],
  tolerance: number | ((x: number) => number),
  absolute?: number,
): Expectation[] {
  if (expected.length !== curve.at.length) throw new RangeError(`${curve.name} needs a value for each place`);
  const xLabel = curve.alongUnit ? `${curve.along} (${curve.alongUnit})` : curve.along;
  return curve.at.flatMap((x, index) => {
    const value = expected[index];
    if (value === null) return [];
    return {
      key: keyAt(curve, x),
      label: `${curve.name}, ${curve.along} = ${x} ${curve.alongUnit}`.trim(),
      unit: curve.unit,
      origin,
      expected: value,
      tolerance: typeof tolerance === 'number' ? tolerance : tolerance(x),
      absolute,
      curve: { name: curve.name, x, xLabel },
    };
  });
}

/** Values that share an origin, a tolerance and a unit. */
export const expectedAll = (
  origin: Origin,
  within: Pick<Expectation, 'tolerance' | 'absolute' | 'unit' | 'note'>,
  values: Computed,
): Expectation[] => Object.entries(values).map(([key, expected]) => ({ key, origin, expected, ...within }));
