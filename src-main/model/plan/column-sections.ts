import { centroidOf, type Ring } from '../geometry/polygon';
import { distance, heading, move, type Point } from '../geometry/vector';
import { range } from '../lists';

const ROUND_SIDES = 24;

/** A round column is the polygon inscribed in it, which has 99 % of its area. */
export function roundOutline(centre: Point, diameter: number): Point[] {
  return range(ROUND_SIDES).map((index) =>
    move(centre, heading((2 * Math.PI * index) / ROUND_SIDES), diameter / 2),
  );
}

/** The diameter of the circle that an outline stands for, if it stands for one. */
export function roundDiameter(outline: Ring): number | undefined {
  if (outline.length < 12) return undefined;
  const centre = centroidOf(outline);
  const radii = outline.map((point) => distance(point, centre));
  const isRound = Math.max(...radii) - Math.min(...radii) < 5e-4;
  return isRound ? Math.round(2e4 * radii[0]) / 1e4 : undefined;
}

/** With its heel at the lower left corner of a box `b` by `h` about the origin. */
export function lOutline(b: number, h: number, thickness: number): Point[] {
  const corners: Point[] = [
    [0, 0],
    [b, 0],
    [b, thickness],
    [thickness, thickness],
    [thickness, h],
    [0, h],
  ];
  return corners.map(([x, y]) => [x - b / 2, y - h / 2]);
}
