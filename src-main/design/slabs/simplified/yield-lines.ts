import { sum } from '../../../model/lists';

/** A rectangle supported on four sides, with `short` ≤ `long`. The sagging moment along `long` is μ times the other. */
export interface YieldingSlab {
  pressure: number;
  short: number;
  long: number;
  mu: number;
}

/** Sides 1 and 3 are the short ones, 2 and 4 the long ones. */
export type BySide = readonly [number, number, number, number];

/** The sagging moment across the short span with every edge pinned, by yield lines at 45°. */
export function pinnedMoment({ pressure, short, long, mu }: YieldingSlab): number {
  const lambda = long / short;
  return (pressure * short ** 2 * (3 * lambda - 1)) / (24 * (lambda + mu));
}

/** Method I: the hogging moment over the pinned sagging one, by the number of fixed edges. */
export const hoggingShare = (fixedEdges: number): number => [0, 0.6, 0.52, 0.46, 0.42][fixedEdges];

/** Method I (Rocha): what is left for the span once the edges have taken their moments. */
export function methodOne(slab: YieldingSlab, hogging: BySide): number {
  const { short, long, mu } = slab;
  const work = sum(hogging.entries(), ([index, moment]) => moment * (index % 2 === 0 ? short : long));
  return Math.max(0, pinnedMoment(slab) - work / (2 * (long + mu * short)));
}

/** Method II (Rocha): `ratios` are each edge's hogging moment over the sagging one that meets it. */
export function methodTwo(slab: YieldingSlab, ratios: BySide): number {
  const [c1, c2, c3, c4] = ratios.map((ratio) => Math.sqrt(1 + ratio));
  const [a, b] = [(2 * slab.short) / (c2 + c4), (2 * slab.long) / (c1 + c3)];
  if (a <= b) return pinnedMoment({ ...slab, short: a, long: b });
  return pinnedMoment({ ...slab, short: b, long: a, mu: 1 / slab.mu }) / slab.mu;
}

/** The roof pattern whose ridge runs along `length`; ξ is the part of that length under the two end triangles. */
function roof(
  pressure: number,
  [width, length]: [number, number],
  mu: number,
  [m1, m2, m3, m4]: BySide,
): { moment: number; xi: number } | undefined {
  const momentAt = (xi: number): number => {
    const load = pressure * (3 - 2 * xi);
    const shift = (3 * (m4 - m2)) / (load * width);
    return (load * (width / 2 + shift) ** 2) / 6 - m4;
  };
  const excess = (xi: number): number =>
    sum([m1, m3], (edge) => Math.sqrt(Math.max(0, (6 * (mu * momentAt(xi) + edge)) / pressure))) / length -
    xi;
  if (excess(1) > 1e-12) return undefined;
  let [low, high] = [0, 1];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return { moment: Math.max(0, momentAt(high)), xi: high };
}

/** Method III (Santos, 1989): the worst roof pattern. `isTurned` is his ruptura eventual, with the ridge across. */
export function methodThree(
  { pressure, short, long, mu }: YieldingSlab,
  hogging: BySide,
): { moment: number; xi: number; isTurned: boolean } {
  const usual = roof(pressure, [short, long], mu, hogging);
  if (usual) return { ...usual, isTurned: false };
  const [m1, m2, m3, m4] = hogging;
  const turned = roof(pressure, [long, short], 1 / mu, [m2, m1, m4, m3]);
  // Neither ridge fits only where the edges carry the load with no help from the span.
  return { moment: (turned?.moment ?? 0) / mu, xi: turned?.xi ?? 1, isTurned: true };
}
