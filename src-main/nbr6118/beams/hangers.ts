import type { BeamForces, BeamSpan } from '../../model/beam-results';
import { clamp } from '../../model/lists';
import type { Load } from '../../model/project';
import { ENDS, sectionAt, supportOf, type BeamContext } from './context';
import { envelope, sampler, type Cases } from './diagrams';

/** A design force that stirrups lift to the top of the beam, between two places. */
export interface Hanger {
  /** The other beam. */
  id: string;
  from: number;
  to: number;
  force: number;
}

/** The downward force that a beam takes between two places, as the fall of its shear. Beyond a free end there is none. */
export function forceBetween(forces: BeamForces, from: number, to: number, length: number): Cases {
  return sampler(forces, [from, to])('shear').map(([before, after]) => [
    (from > 0.01 ? before : 0) - (to < length - 0.01 ? after : 0),
  ]);
}

/** 18.3.6. A carried beam hands over its load at its soffit; the share of the depth under that needs no lifting. */
export function hangersOf(
  { layout }: BeamContext,
  span: BeamSpan,
  forces: BeamForces,
  factors: Load,
): Hanger[] {
  const [start, end] = span.clear;
  const length = layout.sections[layout.sections.length - 1].to;
  const carried = layout.carried
    .filter(
      ({ from, to }) =>
        (from + to) / 2 > span.from - 0.1 && (from + to) / 2 < span.to + 0.1 && to > start && from < end,
    )
    .map(({ id, from, to, levels }) => {
      const at = (from + to) / 2;
      const { h, drop } = sectionAt(layout, at);
      const reach = Math.max(h, to - from) / 2;
      // The shear inside a support is not the span's.
      const [a, b] = [
        span.supports[0] === null ? from : Math.max(from, span.from + 1e-3),
        span.supports[1] === null ? to : Math.min(to, span.to - 1e-3),
      ];
      const [force] = envelope(forceBetween(forces, a, b, length), factors, 1);
      return {
        id,
        from: Math.max(start, at - reach),
        to: Math.min(end, at + reach),
        force: force * clamp((levels[1] - drop) / h, 0, 1),
      };
    });
  // Where it hangs under the beam that supports it, it must lift its own reaction.
  const hanging = ENDS.flatMap((side) => {
    const support = supportOf(layout, span, side);
    const { h, drop } = sectionAt(layout, span.clear[side]);
    if (!support?.levels || drop + h < support.levels[1] + 0.01) return [];
    const [force] = envelope(sampler(forces, [span.clear[side]])('shear'), factors, side ? -1 : 1);
    const [from, to] = side ? [Math.max(start, end - h / 2), end] : [start, Math.min(end, start + h / 2)];
    return [{ id: support.id, from, to, force }];
  });
  return [...carried, ...hanging].filter(({ force }) => force > 0.5);
}
