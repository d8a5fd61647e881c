import { contains, distanceToRegion } from '../../model/geometry/polygon';
import {
  along,
  centreOf,
  cornersOf,
  cross,
  directionOf,
  distance,
  distanceToSegment,
  dot,
  lengthOf,
  move,
  subtract,
  toGlobal,
  type Box,
  type Point,
} from '../../model/geometry/vector';
import { clamp, minBy, range, sum } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { NEAR, type WallBand } from '../../model/plan/members';
import type { ColumnAction, WallReaction } from '../../model/punching-results';
import { jointActions } from './column-joints';
import type { Joint, JointSide } from './joint';
import type { FloorAround } from './surroundings';

/** The length of wall that punches, in slab thicknesses: a little over the 1.5·d of the fib Model Code 2010. */
const END_LENGTH = 1.5;

/** The walls that leave each free end or corner, turned to start there. */
function wallTips({ walls, beams, bearing }: FloorPlan): WallBand[][] {
  const legs = walls.flatMap((band) => [band, { ...band, from: band.to, to: band.from }]);
  return legs.flatMap((leg) => {
    const meeting = legs.filter(({ from }) => distance(from, leg.from) < leg.b / 2 + NEAR);
    const touching = walls.filter((band) => distanceToSegment(band, leg.from) < band.b / 2 + NEAR);
    const isHeld = [...beams, ...bearing].some(({ ring }) => distanceToRegion([ring], leg.from) < NEAR);
    const isCorner = meeting.length === 2 && dot(directionOf(meeting[0]), directionOf(meeting[1])) > -0.5;
    const isTip =
      meeting[0] === leg && touching.length <= meeting.length && (meeting.length === 1 || isCorner);
    return isTip && !isHeld ? [meeting] : [];
  });
}

/** Each node's reaction is spread half-way to its neighbours, so that the sum does not jump with the mesh. */
function forcesWithin(legs: WallBand[], length: number, reactions: WallReaction[]): Joint['actions'] {
  const shares = legs.flatMap((leg) => {
    const nodes = reactions
      .filter(({ at }) => distanceToSegment(leg, at) < leg.b / 2 + NEAR)
      .filter(({ at }) => minBy(legs, (other) => distanceToSegment(other, at)) === leg)
      .map((reaction) => ({ reaction, station: along(leg, reaction.at) }));
    return nodes.map(({ reaction, station }) => {
      const others = nodes.map((node) => node.station - station);
      const before = Math.max(-station, ...others.filter((gap) => gap < -NEAR));
      const after = Math.min(lengthOf(leg) - station, ...others.filter((gap) => gap > NEAR));
      return {
        reaction,
        share: clamp((length - station - before / 2) / Math.max((after - before) / 2, 1e-9), 0, 1),
      };
    });
  });
  const total = (of: (reaction: WallReaction) => number): ColumnAction => ({
    force: sum(shares, ({ reaction, share }) => share * of(reaction)),
    moment: [0, 0],
  });
  return {
    permanent: total(({ permanent }) => permanent),
    live: range(reactions[0].live.length).map((part) => total(({ live }) => live[part])),
  };
}

function tipJoint(floor: FloorAround, legs: WallBand[], reactions: WallReaction[]): Joint | undefined {
  const [first, second] = legs as [WallBand, WallBand?];
  const tip = { origin: first.from, axis: directionOf(first) };
  const half = first.b / 2;
  const inPlan = (box: Box): Point[] => cornersOf(box).map((corner) => toGlobal(tip, corner));
  const slabs = floor.slabsOn([inPlan({ min: [-half - NEAR, -half - NEAR], max: [half, half + NEAR] })]);
  if (slabs.length === 0 || slabs.some(({ design }) => !design)) return undefined;

  const h = Math.min(...slabs.map((slab) => slab.h));
  const length = Math.min(Math.max(END_LENGTH * h, first.b), ...legs.map((leg) => lengthOf(leg) / 2));
  const turn = second && cross(tip.axis, directionOf(second)) < 0 ? -1 : 1;
  const box: Box = second
    ? { min: [-second.b / 2, turn > 0 ? -half : -length], max: [length, turn > 0 ? length : half] }
    : { min: [0, -half], max: [length, half] };
  const centre = centreOf(box);
  const frame = { origin: toGlobal(tip, centre), axis: tip.axis };
  const near = floor.near(frame, inPlan(box), slabs);
  const sides: JointSide[] = [{ axis: 0, sign: 1 }, ...(second ? [{ axis: 1, sign: turn } as const] : [])];

  // Where the slab stops at the tip, the wall is a line support, and the slab's shear check covers it.
  const beyond = sides.map(({ axis, sign }) =>
    move(subtract([0, 0], centre), axis ? [0, sign] : [sign, 0], -half - 2 * h),
  );
  if (!beyond.every((point) => contains(near.plate, point))) return undefined;
  return {
    ...near,
    ...jointActions(frame, forcesWithin(legs, length, reactions)),
    id: first.id,
    frame,
    area: cornersOf(box).map((corner) => subtract(corner, centre)),
    wall: { position: second ? 'wall-corner' : 'wall-end', sides },
    hasBeam: false,
    criteria: near.slab.criteria,
  };
}

/** The ends and corners of walls that have slab beyond them. */
export function wallJoints(plan: FloorPlan, floor: FloorAround, reactions: WallReaction[]): Joint[] {
  return reactions.length === 0
    ? []
    : wallTips(plan).flatMap((legs) => tipJoint(floor, legs, reactions) ?? []);
}
