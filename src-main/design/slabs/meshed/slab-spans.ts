import { triangleCentre } from '../../../engine/mesh/triangles';
import { closeGaps } from '../../../model/geometry/boolean';
import { centroidOf, chords, type Region } from '../../../model/geometry/polygon';
import {
  add,
  areParallel,
  closestPoint,
  distance,
  dot,
  leftOf,
  lengthOf,
  meeting,
  subtract,
  toGlobal,
  toLocal,
  type Point,
} from '../../../model/geometry/vector';
import { minBy, recordOf, unique } from '../../../model/lists';
import { NEAR, type ColumnShape } from '../../../model/plan/members';
import type { SlabDesign } from '../../../model/results';
import { ribAxes, ribsOf } from '../../../model/ribs/rib-section';
import { AXES, shortSpan, type Axis, type SlabContext } from '../slab-context';
import { slabAxis } from './model/floor-mesh';
import type { FloorStructure } from './model/floor-structure';

/** How a slab of any shape spans, as far as the rules of the standard need to know. */
export interface SlabSpans {
  behaviour: SlabDesign['behaviour'];
  /** The directions that carry the load; a cantilever's are those that reach a support. */
  mainAxes: Axis[];
  /** The columns that it touches, and those of them that carry it with no beam. */
  columns: ColumnShape[];
  bareColumns: ColumnShape[];
  centres: { id: string; centre: Point }[];
  /** ℓ of table 13.3 at a point: the shortest span through it, a cantilever counting twice. */
  spanAt: (point: Point) => number;
  /** The same at its centre. */
  typical: number;
}

interface Crossing {
  supports: number;
  length: number;
}

export const directionOfAxis = (slab: SlabContext, axis: Axis): Point =>
  axis === 'x' ? slabAxis(slab) : leftOf(slabAxis(slab));

/** The span of the line through a point, between the supports that it meets before it leaves the floor. */
function crossing({ plan }: FloorStructure, deck: Region, point: Point, direction: Point): Crossing {
  const line = { from: point, to: add(point, direction) };
  const [start, end] = chords(deck, line).find(([a, b]) => a <= NEAR && b >= -NEAR) ?? [0, 0];
  const stops = [
    ...[...plan.beams, ...plan.walls].flatMap((band) => {
      const at = areParallel(band, line) ? undefined : meeting(line, band);
      return at && at[1] > -NEAR && at[1] < lengthOf(band) + NEAR ? [at[0]] : [];
    }),
    ...plan.bearing.flatMap(({ ring }) => chords([ring], line).map(([a, b]) => (a + b) / 2)),
  ].filter((at) => at > start - NEAR && at < end + NEAR);
  const [behind, ahead] = [
    Math.max(...stops.filter((at) => at <= 0)),
    Math.min(...stops.filter((at) => at > 0)),
  ];
  const supports = [behind, ahead].filter(Number.isFinite).length;
  return { supports, length: (2 * (Math.min(ahead, end) - Math.max(behind, start))) / supports };
}

/** From the support nearest to a point to the next one that lies across the point from it. */
function spanBetween(supports: Point[], point: Point): number {
  const nearest = minBy(supports, (support) => distance(support, point));
  if (!nearest) return Infinity;
  const [toNearest, reach] = [subtract(nearest, point), distance(nearest, point)];
  const across = supports.filter(
    (other) => dot(subtract(other, point), toNearest) < 0.5 * reach * distance(other, point),
  );
  return across.length > 0 ? Math.min(...across.map((other) => distance(other, nearest))) : 2 * reach;
}

function behaviourOf(crossings: Record<Axis, Crossing>): Pick<SlabSpans, 'behaviour' | 'mainAxes'> {
  const held = AXES.filter((axis) => crossings[axis].supports > 0);
  const spanning = AXES.filter((axis) => crossings[axis].supports === 2);
  if (spanning.length === 0) return { behaviour: 'cantilever', mainAxes: held };
  const shortest = Math.min(...spanning.map((axis) => crossings[axis].length));
  const mainAxes = held.filter((axis) => crossings[axis].length <= 2 * shortest + NEAR);
  return { behaviour: mainAxes.length === 1 ? 'one-way' : 'two-way', mainAxes };
}

export function slabSpans(structure: FloorStructure): SlabSpans[] {
  const { plan, parts, holders, frame } = structure;
  const deck = closeGaps([...plan.supports, ...plan.slabs.map(({ outline }) => outline)]);
  const centres = [...structure.bareColumns].map(({ ring }) => centroidOf(ring));
  return structure.slabs.map((slab, index) => {
    const part = parts[index];
    const touched = part.nodeOf.filter((node) => holders.has(node));
    const columns = unique(
      [...touched].flatMap((node) => {
        const holder = holders.get(node);
        return holder?.kind === 'column' ? [holder.shape] : [];
      }),
    );
    const bareColumns = columns.filter((shape) => structure.bareColumns.has(shape));
    const crossingsAt = (point: Point): Record<Axis, Crossing> =>
      recordOf(AXES, (axis) => crossing(structure, deck, point, directionOfAxis(slab, axis)));

    const middle = toLocal(frame, centroidOf(slab.outline));
    const central = minBy(part.triangleOf.keys(), (triangle) =>
      distance(triangleCentre(part, triangle), middle),
    );
    const centre = toGlobal(frame, central === undefined ? middle : triangleCentre(part, central));
    const atCentre = crossingsAt(centre);
    const isFlat = bareColumns.length > 0 || AXES.every((axis) => atCentre[axis].supports === 0);
    const spanAt = (point: Point): number => {
      const crossings = crossingsAt(point);
      const onBands = [...plan.beams, ...plan.walls].map((band) => closestPoint(band, point));
      const span = Math.min(
        ...AXES.map((axis) => (crossings[axis].supports > 0 ? crossings[axis].length : Infinity)),
        isFlat ? spanBetween([...centres, ...onBands], point) : Infinity,
      );
      return Number.isFinite(span) && span > NEAR ? span : shortSpan(slab.rectangle);
    };
    const ribs = ribsOf(slab.slab);
    const kind = isFlat ? { behaviour: 'two-way' as const, mainAxes: [...AXES] } : behaviourOf(atCentre);
    const isRibbedOneWay = ribs && ribAxes(ribs).length === 1 && kind.behaviour !== 'cantilever';
    return {
      ...(isRibbedOneWay ? { behaviour: 'one-way', mainAxes: ribAxes(ribs) } : kind),
      columns,
      bareColumns,
      centres: columns.map(({ column, ring }) => ({ id: column.id, centre: centroidOf(ring) })),
      spanAt,
      typical: isFlat ? Math.max(...[centre, ...offCentre(centre, slab)].map(spanAt)) : spanAt(centre),
    };
  });
}

/** A column may stand at the very centre of a flat slab. */
const offCentre = (centre: Point, slab: SlabContext): Point[] => [
  add(centre, add(slabAxis(slab), leftOf(slabAxis(slab)))),
];
