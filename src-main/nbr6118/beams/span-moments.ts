import type { BeamSpan } from '../../model/beam-results';
import type { Load } from '../../model/project';
import {
  ENDS,
  isCantilever,
  isEndSupport,
  middleSection,
  spanBeyond,
  supportOf,
  type BeamContext,
  type End,
} from './context';
import { combined, envelope, integral, larger, magnitude, type Cases } from './diagrams';

/** Under this fraction of their stiffness, the analysis has in effect left the columns out. */
const PINNED_COLUMNS = 0.1;

export interface SpanEnvelope {
  sagging: number[];
  /** Positive where it stretches the top. */
  hogging: number[];
  shear: number[];
  /** The least δ of its two ends. */
  delta: number;
  /** Whether a minimum of 14.6.6.1 raised the largest moment of each sign. */
  raised: Record<'sagging' | 'hogging', boolean>;
}

const last = (values: readonly number[]): number => values[values.length - 1];

/** Whether the beam runs on to another support beyond this end. */
function isInner({ layout }: BeamContext, span: BeamSpan, end: End): boolean {
  const beyond = spanBeyond(layout, span, end);
  return beyond !== undefined && !isCantilever(beyond);
}

/** The span's diagram under its whole load, had the chosen ends been fixed and the others kept their moments. */
function withFixedEnds(fractions: number[], total: number[], fixed: boolean[]): number[] {
  const free = total.map(
    (moment, at) => moment - total[0] * (1 - fractions[at]) - last(total) * fractions[at],
  );
  const b = last(
    integral(
      fractions,
      free.map((moment, at) => moment * fractions[at]),
    ),
  );
  const a = last(integral(fractions, free)) - b;
  let [left, right] = [total[0], last(total)];
  if (fixed[0] && fixed[1]) [left, right] = [2 * b - 4 * a, 2 * a - 4 * b];
  else if (fixed[0]) left = -3 * a - right / 2;
  else if (fixed[1]) right = -3 * b - left / 2;
  return free.map((moment, at) => moment + left * (1 - fractions[at]) + right * fractions[at]);
}

/** 14.6.6.1 b) and c): the share of the fixed-end moment that an end must resist. */
function leastFixity(context: BeamContext, span: BeamSpan, end: End): number {
  const { layout, criteria } = context;
  const support = supportOf(layout, span, end);
  if (support?.kind !== 'column') return 0;
  if (isInner(context, span, end)) return Number(support.to - support.from > layout.storeyHeight / 4);
  if (!isEndSupport(layout, span, end) || criteria.analysis.columnFixity >= PINNED_COLUMNS) return 0;
  const { b, h } = middleSection(layout, span);
  const columns = support.stiffness ?? 0;
  return columns / (columns + (b * h ** 3) / 12 / (span.to - span.from));
}

/** The design envelope of a span, after redistribution (14.6.4.3) and the minimum moments. */
export function spanEnvelope(
  context: BeamContext,
  span: BeamSpan,
  places: number[],
  moment: Cases,
  shear: Cases,
  factors: Load,
): SpanEnvelope {
  const result: SpanEnvelope = {
    sagging: envelope(moment, factors, 1),
    hogging: envelope(moment, factors, -1),
    shear: magnitude(shear, factors),
    delta: 1,
    raised: { sagging: false, hogging: false },
  };
  if (span.supports.includes(null)) return result;
  const { layout, criteria } = context;
  const length = last(places) - places[0];
  const fractions = places.map((at) => (at - places[0]) / length);
  const total = combined(moment, factors);

  const released = ENDS.map((end) => {
    // A cantilever's moment is needed for equilibrium, and a supporting beam was designed for the elastic reaction.
    const mayTurn =
      supportOf(layout, span, end)?.kind !== 'beam' &&
      (isInner(context, span, end) || isEndSupport(layout, span, end));
    return mayTurn && (end ? last(total) : total[0]) < 0 ? 1 - criteria.beams.delta : 0;
  });
  let redistributed = total;
  if (released.some((share) => share > 0)) {
    const changes = moment.map((values) => [-released[0] * values[0], -released[1] * last(values)]);
    const moved = moment.map((values, part) =>
      values.map(
        (value, at) => value + changes[part][0] * (1 - fractions[at]) + changes[part][1] * fractions[at],
      ),
    );
    const tilted = shear.map((values, part) =>
      values.map((value) => value + (changes[part][1] - changes[part][0]) / length),
    );
    result.sagging = larger(result.sagging, envelope(moved, factors, 1));
    result.hogging = envelope(moved, factors, -1);
    result.shear = larger(result.shear, magnitude(tilted, factors));
    redistributed = combined(moved, factors);
    result.delta = criteria.beams.delta;
  }

  const inner = ENDS.map((end) => isInner(context, span, end));
  if (inner.includes(true)) {
    const least = withFixedEnds(fractions, total, inner);
    result.raised.sagging = Math.max(...least) > 1.001 * Math.max(0, ...result.sagging);
    result.sagging = larger(result.sagging, least);
  }
  for (const end of ENDS) {
    const share = leastFixity(context, span, end);
    if (share === 0) continue;
    const fixed = withFixedEnds(fractions, total, inner.with(end, true));
    const at = end ? total.length - 1 : 0;
    if (-share * fixed[at] <= result.hogging[at]) continue;
    // The line that closes the diagram is lifted at this end only.
    const lift = redistributed[at] - share * fixed[at];
    const least = redistributed.map(
      (value, index) => lift * (end ? fractions[index] : 1 - fractions[index]) - value,
    );
    result.hogging = larger(result.hogging, least);
    result.raised.hogging = true;
  }
  return result;
}
