import type { Locator } from '../../../engine/mesh/locator';
import { nextCorner, type Triangles } from '../../../engine/mesh/triangles';
import {
  contains,
  distanceToRegion,
  edgesOf,
  regionBox,
  signedArea,
  type Ring,
} from '../../../model/geometry/polygon';
import {
  boxesTouch,
  boxOf,
  centreOf,
  cornersOf,
  cross,
  directionOf,
  distance,
  dot,
  grow,
  heading,
  lengthOf,
  move,
  sizeOf,
  toGlobal,
  toLocal,
  type Box,
  type Frame,
  type Point,
} from '../../../model/geometry/vector';
import { clamp, range } from '../../../model/lists';
import { capitalRing } from '../../../model/plan/capitals';
import { NEAR, type ColumnShape } from '../../../model/plan/members';
import type { SizedSlab } from '../layout/slab-scan';
import { placeOf, type FloorStructure } from './model/floor-structure';

// Elastic moments are infinite at a column's corner or a wall's end, so their nodal values follow the mesh. Their
// integral over a strip does not, and it is what the bars must resist.

/** A column, part of a long one, or a point where moments peak. */
export interface Peak {
  points: Ring;
  /** Of a whole column. */
  area?: number;
}

const STRIP_OVER_DEPTH = 3;
/** A longer column peaks at each of its ends instead. */
const LONGEST_COMPACT = 1.25;
const SHARP_TURN = Math.sin((35 * Math.PI) / 180);
const STATIONS = 4;

/** How far a strip goes past a peak on every side. It is narrower than the column strip of 14.7.8. */
export const stripReach = (h: number, span: number): number =>
  clamp(STRIP_OVER_DEPTH * h, span / 10, span / 5);

const isCompact = (ring: Ring): boolean =>
  edgesOf(ring).every((edge) => lengthOf(edge) <= LONGEST_COMPACT) && signedArea(ring) < LONGEST_COMPACT ** 2;

function peaksOfColumn({ ring }: ColumnShape): Peak[] {
  if (isCompact(ring)) return [{ points: ring, area: signedArea(ring) }];
  const clusters: Point[][] = [];
  for (const corner of ring) {
    const near = clusters.find(([first]) => distance(first, corner) < LONGEST_COMPACT / 2);
    if (near) near.push(corner);
    else clusters.push([corner]);
  }
  return clusters.map((points) => ({ points }));
}

/** A slab runs on unbroken past the hinge of a beam, and must follow its kink. */
function hingesAt(structure: FloorStructure, slab: SizedSlab): Point[] {
  return structure.bars.flatMap(({ nodes, hinges, band }) =>
    nodes
      .filter((_, side) => hinges[side])
      .map((node) => placeOf(structure, node))
      .filter((point) => distanceToRegion(slab.region, point) < band.b),
  );
}

export function peaksOf(structure: FloorStructure, slab: SizedSlab, columns: ColumnShape[]): Peak[] {
  const { plan } = structure;
  const box = grow(regionBox(slab.region), NEAR);
  const bands = [...plan.beams, ...plan.walls].filter(({ ring }) => boxesTouch(box, boxOf(ring)));
  const ends = bands.flatMap((band) =>
    [band.from, band.to].filter(
      (end) =>
        !bands.some(
          (other) =>
            other !== band &&
            Math.min(distance(other.from, end), distance(other.to, end)) < NEAR &&
            Math.abs(cross(directionOf(other), directionOf(band))) < SHARP_TURN,
        ),
    ),
  );
  const corners = slab.region.flatMap((ring) =>
    edgesOf(ring).flatMap((edge, index, edges) => {
      const [before, after] = [edge, edges[(index + 1) % edges.length]].map(directionOf);
      return Math.abs(cross(before, after)) > SHARP_TURN || dot(before, after) < 0 ? [edge.to] : [];
    }),
  );
  // A corner of 90° or less has no peak.
  const isOpen = (point: Point): boolean =>
    range(24).filter((step) =>
      contains(slab.region, move(point, heading(((step + 0.37) * Math.PI) / 12), 5 * NEAR)),
    ).length > 7;
  const isClearOf = (shapes: ColumnShape[], point: Point): boolean =>
    shapes.every(({ ring }) => distanceToRegion([ring], point) > NEAR);
  const compact = columns.filter(({ ring }) => isCompact(ring));
  const points = [...ends, ...corners, ...columns.flatMap((shape) => capitalRing(shape) ?? [])];
  return [
    ...columns.flatMap(peaksOfColumn),
    ...[
      ...points.filter((point) => isOpen(point) && isClearOf(columns, point)),
      ...hingesAt(structure, slab).filter((point) => isClearOf(compact, point)),
    ].map((point) => ({ points: [point] })),
  ];
}

/** A slab's mesh in the axes of one direction of bars, which run along x. */
export interface StripMesh {
  mesh: Triangles;
  frame: Frame;
  /** The section at each node. A strip never mixes two. */
  labels: Int32Array;
  /** Finds the triangles in axes of its own. */
  locator: Locator;
  locatorFrame: Frame;
}

/** A column that is round or askew counts as the rectangle of its area. */
function coreOf({ points, area }: Peak, frame: Frame): Box {
  const box = boxOf(points.map((point) => toLocal(frame, point)));
  const shrink = area ? Math.sqrt(area / (sizeOf(box)[0] * sizeOf(box)[1])) / 2 : 0.5;
  return { min: move(centreOf(box), sizeOf(box), -shrink), max: move(centreOf(box), sizeOf(box), shrink) };
}

/** The mean of each field along the line at `x`, inside the strip; nothing if the line misses the triangles. */
function meansAcross(
  { points, triangles }: Triangles,
  among: number[],
  x: number,
  strip: Box,
  fields: Float64Array[],
): number[] | undefined {
  const totals = fields.map(() => 0);
  let width = 0;
  for (let k = 0; k < among.length; k++) {
    const at = 3 * among[k];
    const isLeft = points[2 * triangles[at]] <= x;
    const isSecondAcross = points[2 * triangles[at + 1]] <= x !== isLeft;
    const isThirdAcross = points[2 * triangles[at + 2]] <= x !== isLeft;
    if (!isSecondAcross && !isThirdAcross) continue;
    // The line cuts the two sides that leave the corner which is alone on its side.
    const lone = at + (isSecondAcross === isThirdAcross ? 0 : isSecondAcross ? 1 : 2);
    const a = triangles[lone];
    const b = triangles[nextCorner(lone)];
    const c = triangles[nextCorner(nextCorner(lone))];
    const towardsB = (x - points[2 * a]) / (points[2 * b] - points[2 * a]);
    const towardsC = (x - points[2 * a]) / (points[2 * c] - points[2 * a]);
    const start = points[2 * a + 1] + towardsB * (points[2 * b + 1] - points[2 * a + 1]);
    const end = points[2 * a + 1] + towardsC * (points[2 * c + 1] - points[2 * a + 1]);
    const from = clamp(start, strip.min[1], strip.max[1]);
    const to = clamp(end, strip.min[1], strip.max[1]);
    if (from === to) continue;
    const far = ((from + to) / 2 - start) / (end - start);
    width += Math.abs(to - from);
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      const rise = (1 - far) * towardsB * (field[b] - field[a]) + far * towardsC * (field[c] - field[a]);
      totals[index] += Math.abs(to - from) * (field[a] + rise);
    }
  }
  return width > 1e-3 ? totals.map((total) => total / width) : undefined;
}

type Means = number[] | undefined;

/** The section at the face cuts through the singular corners, so its means are extended from the next two. */
function withFace([face, first, second, ...rest]: Means[]): Means[] {
  if (!face || !first || !second) return [face, first, second, ...rest];
  const extended = face.map((measured, index) => {
    const value = 2 * first[index] - second[index];
    return value * first[index] > 0 ? value : measured;
  });
  return [extended, first, second, ...rest];
}

/**
 * Replaces the values near each peak by their mean across its strip. Beside a column they are those at its faces,
 * which are the critical sections. Returns the width of the strip that each node lies in, or zero.
 */
export function averageOverStrips(
  run: StripMesh,
  peaks: Peak[],
  reach: number,
  fields: Float64Array[],
): Float64Array {
  const { mesh, frame, labels } = run;
  const { points, triangles } = mesh;
  const widths = new Float64Array(labels.length);
  if (peaks.length === 0) return widths;
  const raw = fields.map((field) => field.slice());
  const nearest = new Float64Array(labels.length).fill(reach + 1e-6);

  /** `sides` are the means at the stations before and after the core. */
  function replace(node: number, { min, max }: Box, sides: Means[][]): void {
    const beyond = Math.max(min[0] - points[2 * node], points[2 * node] - max[0]);
    const away = Math.max(beyond, min[1] - points[2 * node + 1], points[2 * node + 1] - max[1]);
    if (away >= nearest[node] - 1e-9) return;
    const position = clamp((beyond / reach) * STATIONS, 0, STATIONS - 1e-9);
    const step = Math.floor(position);
    const own = sides[points[2 * node] < min[0] ? 0 : 1];
    const near = beyond > 1e-3 ? own[step] : sides[0][0];
    const far = beyond > 1e-3 ? own[step + 1] : sides[1][0];
    const a = near ?? far;
    const b = far ?? near;
    if (!a || !b) return;
    nearest[node] = away;
    widths[node] = max[1] - min[1] + 2 * reach;
    for (let index = 0; index < fields.length; index++) {
      const larger = Math.abs(a[index]) > Math.abs(b[index]) ? a[index] : b[index];
      fields[index][node] = beyond > 1e-3 ? a[index] + (position - step) * (b[index] - a[index]) : larger;
    }
  }

  for (const peak of peaks) {
    const core = coreOf(peak, frame);
    const strip = grow(core, reach);
    const found = run.locator.within(
      boxOf(cornersOf(strip).map((corner) => toLocal(run.locatorFrame, toGlobal(frame, corner)))),
    );
    for (const [label, among] of Map.groupBy(found, (triangle) => labels[triangles[3 * triangle]])) {
      const sides = [-1, 1].map((sign) =>
        withFace(
          range(STATIONS + 1).map((step) => {
            const x = (sign < 0 ? core.min : core.max)[0] + sign * (1e-3 + (step * reach) / STATIONS);
            return meansAcross(mesh, among, x, strip, raw);
          }),
        ),
      );
      among.forEach((triangle) => {
        for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
          if (labels[triangles[corner]] === label) replace(triangles[corner], core, sides);
        }
      });
    }
  }
  return widths;
}
