import { chords, type Ring } from '../../model/geometry/polygon';
import { leftOf, move, scale, toGlobal, type Point, type Segment } from '../../model/geometry/vector';
import { maxBy, present, range, sum } from '../../model/lists';
import type { BarType } from '../../model/results';
import { text } from '../../model/text';
import { CM } from '../../model/units';
import { check, term, type Chapter } from '../../model/working';
import { basicAnchorage } from '../../nbr6118/anchorage';
import { barArea, steelOf } from '../../nbr6118/materials';
import { integritySteel } from '../../nbr6118/punching';
import { largestSlabBar } from '../../nbr6118/slabs';
import type { LaidGroup } from '../slabs/layout/bar-groups';
import { slabLeg, wholeCentimetres } from '../slabs/layout/slab-scan';
import { usableBars } from '../slabs/steel-layer';
import { extentAlong, parallelRing } from './convex';
import type { Joint } from './joint';

/** 20.3.1 */
const LEAST_BARS = 2;
/** Between axes: wanted, and the least that lets concrete through. */
const PITCHES = [0.07, 0.045];
const WIDEST_PITCH = 0.15;

/** The strip through a column in which bars of one direction can lie. */
interface Passage {
  direction: Point;
  /** Across the direction, inside the covers. */
  low: number;
  high: number;
  /** The faces beyond which the slab holds the bars. */
  faces: number;
}

function runAt({ body }: Joint, direction: Point, y: number): number[] | undefined {
  const from = scale(leftOf(direction), y);
  return chords(body, { from, to: move(from, direction, 1) }).find(([start, end]) => start <= 0 && end >= 0);
}

/** Of a column that stands out of the slab, only the part with slab behind it takes bars. */
function passageOf(joint: Joint, direction: Point, held: number): Passage {
  const { beamCover } = joint.slab.covers;
  const [near, far] = extentAlong(joint.area, direction);
  const [right, left] = extentAlong(joint.area, leftOf(direction));
  const facesAt = (y: number): number => {
    const [start, end] = runAt(joint, direction, y) ?? [0, 0];
    return Number(start <= near - held) + Number(end >= far + held);
  };
  const lanes = range(Math.round((left - right) / CM))
    .map((index) => right + (index + 0.5) * CM)
    .map((y) => ({ y, faces: facesAt(y) }));
  const faces = Math.max(0, ...lanes.map((lane) => lane.faces));
  // The longest unbroken run of the best lanes.
  let [low, high, start] = [0, 0, right];
  for (const lane of lanes) {
    if (lane.faces < faces) start = lane.y + CM / 2;
    else if (lane.y + CM / 2 - start > high - low) [low, high] = [start, lane.y + CM / 2];
  }
  const margin = Math.min(beamCover + CM, (high - low) / 2);
  return { direction, low: low + margin, high: high - margin, faces };
}

/** How many bars each passage takes, the least crowded first, until they give the area or fill all. */
function countBars(passages: Passage[], type: BarType, pitch: number, area: number): number[] {
  const room = passages.map(({ low, high, faces }) =>
    faces > 0 ? Math.floor((high - low) / pitch + 1e-6) + 1 : 0,
  );
  const counts = room.map((most) => Math.min(LEAST_BARS, most));
  while (crossingArea(passages, type, counts) < area) {
    const next = present(maxBy(counts.keys(), (index) => (room[index] - counts[index]) / (room[index] || 1)));
    if (counts[next] === room[next]) break;
    counts[next]++;
  }
  return counts;
}

const crossingArea = (passages: Passage[], type: BarType, counts: number[]): number =>
  sum(counts.keys(), (index) => counts[index] * passages[index].faces) * barArea(type.diameter);

function layBars(
  joint: Joint,
  { direction, low, high }: Passage,
  type: BarType,
  count: number,
  beyond: Ring,
): LaidGroup {
  const { covers, concrete } = joint.slab;
  const anchorage = basicAnchorage({
    diameter: type.diameter,
    concrete,
    steel: steelOf(type.grade, joint.criteria),
    bond: 'good',
  }).value;
  const spacing =
    count > 1
      ? Math.floor(Math.min(WIDEST_PITCH, (high - low) / (count - 1)) / (CM / 2) + 1e-6) * (CM / 2)
      : WIDEST_PITCH;
  const lanes = range(count).map((index) => (low + high) / 2 + (index - (count - 1) / 2) * spacing);
  const runs = lanes.map((y) => runAt(joint, direction, y) ?? [0, 0]);
  const wanted = extentAlong(beyond, direction).map((at, end) => at + (end ? 1 : -1) * (anchorage + CM));
  const start = Math.max(wanted[0], ...runs.map(([at]) => at + covers.beamCover));
  const end = Math.min(wanted[1], ...runs.map(([, at]) => at - covers.beamCover));
  const leg = slabLeg(joint.h, covers);
  const pointAt = (x: number, y: number): Point =>
    toGlobal(joint.frame, toGlobal({ origin: [0, 0], axis: direction }, [x, y]));
  return {
    slabs: joint.slabIds,
    face: 'bottom',
    role: 'integrity',
    type,
    spacing,
    bars: lanes.map((y): Segment => ({
      from: pointAt(start, y),
      to: pointAt(start + wholeCentimetres(end - start), y),
    })),
    hooks: [start > wanted[0] ? leg : 0, end < wanted[1] ? leg : 0],
  };
}

/** Bottom bars through the column, anchored beyond the outermost contour, at `reach` from `area` (19.5.4). */
export function integrityBars(
  joint: Joint,
  area: Ring,
  reach: number,
): { bars: LaidGroup[]; chapter: Chapter } {
  const { permanent, live } = joint.actions;
  const force = permanent.force + sum(live, (part) => Math.max(0, part.force));
  const passages = (
    [
      [1, 0],
      [0, 1],
    ] as const
  ).map((direction) => passageOf(joint, direction, 3 * joint.h));
  const all = usableBars(joint.criteria);
  const types = all.filter(({ diameter }, index) => index === 0 || diameter <= largestSlabBar(joint.h));
  const options = PITCHES.flatMap((pitch) =>
    types.map((type) => {
      const required = integritySteel(force, steelOf(type.grade, joint.criteria).fyd);
      const counts = countBars(passages, type, pitch, required.value);
      return { type, required, counts, provided: crossingArea(passages, type, counts) };
    }),
  );
  const { type, required, counts, provided } =
    options.find((option) => option.provided >= option.required.value) ?? present(options.at(-1));
  const title = text('Steel against progressive collapse', 'Armadura contra colapso progressivo');
  const beyond = parallelRing(area, reach);
  return {
    bars: passages.flatMap((passage, index) =>
      counts[index] > 0 ? [layBars(joint, passage, type, counts[index], beyond)] : [],
    ),
    chapter: {
      title,
      entries: [
        required,
        check('integrity', title, '19.5.4', required, term('A_{s,ef}', provided, 'steelArea')),
      ],
    },
  };
}
