import { designed } from './floors';

/** A beam along x over columns at `xs`. It is pinned on them unless the criteria say otherwise. */
export function beamOn(xs, beam = {}, criteria = {}, column = {}) {
  const floor = {
    columns: xs.map((x, index) => ({ id: `P${index + 1}`, at: [x, 0], b: 0.2, h: 0.2, ...column })),
    beams: [
      {
        id: 'V1',
        path: [
          [xs[0], 0],
          [xs.at(-1), 0],
        ],
        b: 0.2,
        h: 0.5,
        ...beam,
      },
    ],
  };
  const outcome = designed(floor, { ...criteria, analysis: { columnFixity: 0.001, ...criteria.analysis } });
  return { ...outcome, beam: outcome.result.beams[0], design: outcome.result.beams[0].design };
}

/** The steps and checks of a beam's working that have a symbol or a code. */
export const entriesOf = ({ working }, name) =>
  working.flatMap(({ entries }) => entries).filter(({ symbol, code }) => symbol === name || code === name);
