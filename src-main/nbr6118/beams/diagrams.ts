import type { BeamDiagram, BeamForces } from '../../model/beam-results';
import type { Load } from '../../model/project';

/** One force along some stations: under the permanent load, then under each part of the live load. */
export type Cases = number[][];

/** Reads a beam's diagrams at places given in rising order. Past the last station a value is held. */
export function sampler(forces: BeamForces, places: readonly number[]): (key: keyof BeamDiagram) => Cases {
  const { stations } = forces;
  let index = 0;
  const weights = places.map((at) => {
    while (index < stations.length - 2 && stations[index + 1] < at) index++;
    const length = stations[index + 1] - stations[index];
    const share = length > 0 ? (at - stations[index]) / length : Number(at > stations[index]);
    return { index, share: Math.min(1, Math.max(0, share)) };
  });
  return (key) =>
    [forces.permanent, ...forces.live].map(({ [key]: values }) =>
      weights.map(({ index: at, share }) => values[at] + share * (values[at + 1] - values[at])),
    );
}

/** With all the live load on. */
export function combined(cases: Cases, { g, q }: Load): number[] {
  return cases[0].map((permanent, at) => {
    let total = g * permanent;
    for (let part = 1; part < cases.length; part++) total += q * cases[part][at];
    return total;
  });
}

/** The largest value at each station, or with `sign` -1 the largest of the opposite sign. */
export function envelope(cases: Cases, { g, q }: Load, sign: 1 | -1): number[] {
  return cases[0].map((permanent, at) => {
    let total = sign * g * permanent;
    for (let part = 1; part < cases.length; part++) total += q * Math.max(0, sign * cases[part][at]);
    return total;
  });
}

export const larger = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((value, at) => Math.max(value, b[at]));

export const magnitude = (cases: Cases, factors: Load): number[] =>
  larger(envelope(cases, factors, 1), envelope(cases, factors, -1));

export function valueAt(places: readonly number[], values: readonly number[], at: number): number {
  const next = places.findIndex((place) => place >= at);
  if (next <= 0) return values[next < 0 ? values.length - 1 : 0];
  const share = (at - places[next - 1]) / (places[next] - places[next - 1]);
  return values[next - 1] + share * (values[next] - values[next - 1]);
}

/** The largest value within `shift` of each place. */
export function shifted(places: readonly number[], values: readonly number[], shift: number): number[] {
  const between = (a: number, b: number, at: number): number =>
    values[a] + ((values[b] - values[a]) * (at - places[a])) / (places[b] - places[a]);
  let [first, last] = [0, 0];
  return places.map((at) => {
    while (places[first] < at - shift) first++;
    while (last + 1 < places.length && places[last + 1] <= at + shift) last++;
    let most = first > 0 ? between(first - 1, first, at - shift) : -Infinity;
    for (let index = first; index <= last; index++) most = Math.max(most, values[index]);
    return last + 1 < places.length ? Math.max(most, between(last, last + 1, at + shift)) : most;
  });
}

/** The running integral, by trapezia. */
export function integral(places: readonly number[], values: readonly number[]): number[] {
  let total = 0;
  return values.map((value, at) =>
    at > 0 ? (total += ((value + values[at - 1]) * (places[at] - places[at - 1])) / 2) : 0,
  );
}
