import { difference } from '../../model/geometry/boolean';
import {
  chords,
  contains,
  distanceToOutline,
  edgesOf,
  normalizeRing,
  type Region,
  type Ring,
} from '../../model/geometry/polygon';
import {
  angleOf,
  between,
  boxesTouch,
  boxOf,
  cross,
  dot,
  heading,
  lengthOf,
  middleOf,
  move,
  pointAlong,
  scale,
  sizeOf,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import type { PunchingPosition } from '../../model/punching-results';
import { openingReach, reducedSide } from '../../nbr6118/punching';
import { convexHull, parallelRing } from './convex';
import type { Joint, JointSide } from './joint';

/** A side on which the contour does not close, but runs on for `overhang` to the slab's edge. */
export type OpenSide = JointSide & { overhang: number };

/** A critical contour, in the joint's axes. */
export interface Contour {
  position: PunchingPosition;
  /** The sides of the loaded area. */
  sides: Point;
  /** At most one for each axis. */
  freeEdges: OpenSide[];
  /** What counts for the force: the reduced perimeter at edges and corners. */
  pieces: Segment[];
  perimeter: number;
  centroid: Point;
  /** ∫|x|·dℓ and ∫|y|·dℓ about the support's centroid, before the reduction. */
  plasticModuli: Point;
  /** The length that the shadows of openings take. */
  shadowed: number;
  /** The length that falls outside solid concrete. */
  inRibs: number;
  /** Whether the middle of the long faces of a wall-column is left out. */
  isShortened: boolean;
}

const AXES = [0, 1] as const;
const FAR = 1e3;
/** Keeps contour C off the outline of a slab that is drawn round the column. */
const SKIN = 1e-5;
/** From this ratio of sides a column is a wall-column (14.4.2.4). */
export const WALL_COLUMN = 5;

export const directionOfSide = ({ axis, sign }: JointSide): Point => (axis === 0 ? [sign, 0] : [0, sign]);
export const faceOf = (area: Ring, side: JointSide): number =>
  Math.max(...area.map((point) => dot(point, directionOfSide(side))));

/** How far the concrete goes on beyond a face, on the longest of three rays across the contour's width. */
function overhangOf({ body }: Joint, area: Ring, side: JointSide, reach: number): number {
  const { min, max } = boxOf(area);
  const across = 1 - side.axis;
  const ends = [min[across] - reach, 0, max[across] + reach].map((at) => {
    const from: Point = side.axis === 0 ? [0, at] : [at, 0];
    const inside = chords(body, { from, to: move(from, directionOfSide(side), 1) });
    return inside.find(([start, end]) => start <= SKIN && end >= -SKIN)?.[1] ?? 0;
  });
  return Math.max(0, Math.max(...ends) - faceOf(area, side));
}

/** A contour runs to an edge where that is shorter than closing it. */
function openSides(joint: Joint, area: Ring, reach: number): OpenSide[] {
  if (joint.wall) return joint.wall.sides.map((side) => ({ ...side, overhang: 0 }));
  const sides = sizeOf(boxOf(area));
  return AXES.flatMap((axis) => {
    const open = ([1, -1] as const)
      .map((sign) => ({ axis, sign, overhang: overhangOf(joint, area, { axis, sign }, reach) }))
      .filter(({ overhang }) => overhang < (sides[1 - axis] + Math.PI * reach) / 2);
    // Across a narrow slab the failure would be one-way shear; the closed contour stays while it fits.
    return open.length === 2 ? open.filter(({ overhang }) => overhang < reach) : open;
  });
}

/** What lies between the tangents from the centroid to each opening within 8·d (19.5.2.6). */
function shadows({ openings }: Joint, area: Ring, d: number): Region {
  const isNear = (ring: Ring): boolean =>
    ring.some((point) => distanceToOutline([area], point) < openingReach(d)) ||
    area.some((point) => distanceToOutline([ring], point) < openingReach(d));
  return openings
    .filter(isNear)
    .flatMap(edgesOf)
    .map(({ from, to }) => {
      const turn = Math.atan2(cross(from, to), dot(from, to));
      return normalizeRing([
        [0, 0],
        ...range(5).map((step) => scale(heading(angleOf(from) + (turn * step) / 4), 50)),
      ]);
    });
}

function within(region: Region, pieces: Segment[]): Segment[] {
  const reach = boxOf(pieces.flatMap(({ from, to }) => [from, to]));
  const borders = region
    .flatMap(edgesOf)
    .map(({ from, to }) => boxOf([from, to]))
    .filter((box) => boxesTouch(box, reach));
  if (borders.length === 0) return contains(region, reach.min) ? pieces : [];
  return pieces.flatMap((piece) => {
    const box = boxOf([piece.from, piece.to]);
    if (!borders.some((border) => boxesTouch(border, box)))
      return contains(region, piece.from) ? [piece] : [];
    return chords(region, piece)
      .map(([start, end]) => [Math.max(start, 0), Math.min(end, lengthOf(piece))])
      .filter(([start, end]) => end - start > 1e-7)
      .map(([start, end]) => ({ from: pointAlong(piece, start), to: pointAlong(piece, end) }));
  });
}

/** Leaves out what lies from `low` to `high` along a direction. */
function without(pieces: Segment[], direction: Point, low: number, high: number): Segment[] {
  return pieces.flatMap(({ from, to }) => {
    const [start, end] = [dot(from, direction), dot(to, direction)];
    if (Math.max(start, end) <= low || Math.min(start, end) >= high) return [{ from, to }];
    const [enter, leave] = (start < end ? [low, high] : [high, low]).map(
      (at) => (at - start) / (end - start),
    );
    const isAcross = Math.abs(end - start) > 1e-12;
    return [
      ...(isAcross && enter > 1e-7 ? [{ from, to: between(from, to, enter) }] : []),
      ...(isAcross && leave < 1 - 1e-7 ? [{ from: between(from, to, leave), to }] : []),
    ];
  });
}

const lengthOfAll = (pieces: Segment[]): number => sum(pieces, lengthOf);

function plasticModulus(pieces: Segment[], axis: 0 | 1): number {
  return sum(pieces, (piece) => {
    const [a, b] = [piece.from[axis], piece.to[axis]];
    return (lengthOf(piece) * (a * b >= 0 ? Math.abs(a + b) : (a * a + b * b) / Math.abs(a - b))) / 2;
  });
}

/** The contour at `reach` from a convex area. At no reach it is C, which opens on the same sides as C′. */
export function contourAt(joint: Joint, area: Ring, reach: number, d: number): Contour {
  const box = boxOf(area);
  const sides = sizeOf(box);
  const open = openSides(joint, area, reach || 2 * d);
  const stretched = open.reduce<Ring>(
    (ring, side) => [
      ...ring,
      ...ring.map((point) => move(point, directionOfSide(side), side.overhang + sides[side.axis])),
    ],
    area,
  );
  let drawn = edgesOf(parallelRing(convexHull(stretched), reach || SKIN));
  for (const side of open)
    drawn = without(drawn, directionOfSide(side), faceOf(area, side) + side.overhang, FAR);

  const long = sides[0] > sides[1] ? 0 : 1;
  const middle = sides[long] / 2 - Math.max((WALL_COLUMN / 2) * sides[1 - long], 1.5 * d);
  const centre = (box.min[long] + box.max[long]) / 2;
  if (middle > 0)
    drawn = without(drawn, directionOfSide({ axis: long, sign: 1 }), centre - middle, centre + middle);

  const inSlab = within(joint.plate, drawn);
  const hidden = reach > 0 ? shadows(joint, joint.area, d) : [];
  const whole = hidden.length > 0 ? within(difference(joint.plate, hidden), inSlab) : inSlab;

  const freeEdges = joint.wall
    ? []
    : open.filter((side) => open.every((other) => other === side || other.axis !== side.axis));
  const pieces = freeEdges.reduce((kept, side) => {
    const [face, length] = [faceOf(area, side), sides[side.axis]];
    return without(kept, directionOfSide(side), face - length + reducedSide(length, d), face);
  }, whole);
  const perimeter = lengthOfAll(pieces);
  const mean = (axis: 0 | 1): number =>
    sum(pieces, (piece) => lengthOf(piece) * middleOf(piece)[axis]) / (perimeter || 1);
  return {
    position:
      joint.wall?.position ?? (freeEdges.length === 2 ? 'corner' : open.length > 0 ? 'edge' : 'interior'),
    sides,
    freeEdges,
    pieces,
    perimeter,
    centroid: [mean(0), mean(1)],
    plasticModuli: [plasticModulus(whole, 0), plasticModulus(whole, 1)],
    shadowed: lengthOfAll(inSlab) - lengthOfAll(whole),
    inRibs: joint.ribbed.length > 0 ? lengthOfAll(within(joint.ribbed, pieces)) : 0,
    isShortened: middle > 0,
  };
}
