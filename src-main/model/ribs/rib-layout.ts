import { difference, dropSlivers, intersection, offset, union } from '../geometry/boolean';
import {
  areaOf,
  clipToBox,
  distanceToOutline,
  edgesOf,
  mapRegion,
  normalizeRing,
  regionBox,
  signedArea,
  type Interval,
  type Region,
  type Ring,
} from '../geometry/polygon';
import {
  angleOf,
  boxesTouch,
  boxOf,
  centreOf,
  cornersOf,
  directionOf,
  heading,
  lengthOf,
  middleOf,
  sizeOf,
  toGlobal,
  toLocal,
  type Box,
  type Frame,
  type Point,
} from '../geometry/vector';
import { consecutivePairs, range, sum } from '../lists';
import type { FloorPlan, SlabShape } from '../plan/floor-plan';
import { columnShape, NEAR } from '../plan/members';
import { slabRectangle } from '../plan/slab-rectangle';
import { ribAxes, ribsOf, voidFraction, type RibAxis, type RibFamily, type Ribs } from './rib-section';

/** Where the ribs, voids and solid parts of a ribbed slab lie, in plan coordinates. */
export interface RibLayout {
  ribs: Ribs;
  /** Its x axis is the slab's x direction. */
  frame: Frame;
  /** A point on the axis of each rib that runs in x, and of each that runs in y. */
  through: Record<RibAxis, Point[]>;
  /** The moulds or fillers, at the ribs' mean width. */
  voids: Region;
  /** Cast solid on purpose: given regions, capitals and the surroundings of columns. */
  solid: Region;
  /** The clear slab less `solid`. It includes what is cast solid along edges for want of room for a mould. */
  ribbed: Region;
  /** Fillers that are cut count by their mean share of `ribbed`; whole moulds are counted. */
  voidArea: number;
}

/** The rib along a free edge or an opening, which holds the trimming bars. */
const EDGE_RIB = 0.15;
const SOLID_REACH_OVER_DEPTH = 2.5;
/** Stands in for a depth that the design has yet to choose. */
const USUAL_DEPTH = 0.3;
const NARROWEST_VOID = 0.05;
/** More cells than this means a slab drawn in the wrong unit; its ribs are not laid out one by one. */
const MOST_CELLS = 40_000;

/** The axes of ribs from beyond `start` to beyond `end`. Unless pinned, they centre the most whole voids. */
function ribStations(
  [start, end]: Interval,
  { spacing, width, soffitWidth = width }: RibFamily,
  pinned?: number,
): number[] {
  // One void that fills the whole width would leave no rib at all.
  const whole =
    end - start < spacing + width
      ? 0
      : Math.floor((end - start + Math.min(width, soffitWidth)) / spacing + 1e-6);
  const anchor = pinned ?? (start + end - whole * spacing) / 2;
  const first = anchor + Math.floor((start - anchor) / spacing + 1e-9) * spacing;
  return range(Math.ceil((end - first) / spacing - 1e-9) + 1).map((index) => first + index * spacing);
}

function solidZones(plan: FloorPlan, { slab, outline }: SlabShape, ribs: Ribs): Region {
  const reach = ribs.solidAtColumns ?? SOLID_REACH_OVER_DEPTH * (slab.h ?? USUAL_DEPTH);
  const bands = [...plan.beams, ...plan.walls].map(({ ring }) => normalizeRing(ring));
  const box = boxOf(outline);
  const atColumns = plan.bearing.flatMap(({ column, ring }) => {
    const { capital } = column;
    const head = capital ? [columnShape({ ...column, ...capital, outline: undefined }).ring] : [];
    const around = offset([ring], reach);
    if (!boxesTouch(box, regionBox([...around, ...head]))) return [];
    const hasBeam = intersection(offset([ring], NEAR), bands).length > 0;
    return hasBeam || reach === 0 ? head : [...head, ...around];
  });
  return union([...slab.solidRegions.map(normalizeRing), ...atColumns]);
}

/** The slab less its supports and a rib along each edge that has none. That rib runs on past the next one, to bear on it. */
function roomForVoids(plan: FloorPlan, { region, clear }: SlabShape, ribs: Ribs): Region {
  const concrete = [...plan.supports, ...plan.slabs.flatMap((other) => other.region)];
  const air = dropSlivers(difference(offset(region, 2 * NEAR), concrete));
  const overrun = Math.max(ribs.x?.spacing ?? 0, ribs.y?.spacing ?? 0) + EDGE_RIB;
  const edgeRibs = air
    .flatMap(edgesOf)
    .filter((edge) => lengthOf(edge) > 3 * NEAR && distanceToOutline(region, middleOf(edge)) < NEAR / 2)
    .map((edge) => {
      const band = cornersOf({ min: [-overrun, -EDGE_RIB], max: [lengthOf(edge) + overrun, 0] });
      return band.map((corner) => toGlobal({ origin: edge.from, axis: directionOf(edge) }, corner));
    });
  return difference(clear, edgeRibs);
}

const areaWithin = (region: Region, box: Box): number =>
  sum(region, (ring) => {
    const part = boxesTouch(box, boxOf(ring)) ? clipToBox(ring, box) : [];
    return part.length > 2 ? signedArea(part) : 0;
  });

const areaOfBox = (box: Box): number => sizeOf(box)[0] * sizeOf(box)[1];

function layOut(plan: FloorPlan, shape: SlabShape, ribs: Ribs): RibLayout {
  const rectangle = slabRectangle(shape);
  const frame = { origin: rectangle.origin, axis: heading(angleOf(rectangle.axis) + rectangle.skew) };
  const local = (region: Region): Region => mapRegion(region, (point) => toLocal(frame, point));
  const inPlan = (region: Region): Region => mapRegion(region, (point) => toGlobal(frame, point));
  const [clear, room, zones] = [
    shape.clear,
    roomForVoids(plan, shape, ribs),
    solidZones(plan, shape, ribs),
  ].map(local);
  const { min, max } = regionBox(room);
  const pinned = ribs.origin && toLocal(frame, ribs.origin);

  // Ribs that run in y stand at stations along x, and the other way round.
  const families = [ribs.y, ribs.x];
  const stations = families.map((family, index) =>
    family && room.length > 0 ? ribStations([min[index], max[index]], family, pinned?.[index]) : [],
  );
  const [columns, rows] = families.map((family, index): Interval[] => {
    if (!family) return [[min[index], max[index]]];
    if (family.spacing - family.width < NARROWEST_VOID) return [];
    return consecutivePairs(stations[index]).map(([a, b]) => [a + family.width / 2, b - family.width / 2]);
  });
  const cells =
    columns.length * rows.length > MOST_CELLS
      ? []
      : rows.flatMap(([y0, y1]) => columns.map(([x0, x1]): Box => ({ min: [x0, y0], max: [x1, y1] })));

  const isWhole = ribs.moulds === 'whole' && ribAxes(ribs).length === 2;
  const withRibs = (cell: Box): Ring => {
    const [dx, dy] = families.map((family) => family?.width ?? 0);
    return cornersOf({
      min: [cell.min[0] - dx, cell.min[1] - dy],
      max: [cell.max[0] + dx, cell.max[1] + dy],
    });
  };
  const lost = isWhole ? cells.filter((cell) => areaWithin(zones, cell) > 1e-3 * areaOfBox(cell)) : [];
  const solid = intersection(union([...zones, ...lost.map(withRibs)]), local(shape.region));
  const free = difference(room, solid);
  const voids = cells.flatMap((cell): Region => {
    const share = areaWithin(free, cell) / areaOfBox(cell);
    if (share > 1 - 1e-3) return [cornersOf(cell)];
    if (isWhole || share < 1e-3) return [];
    const piece = intersection([cornersOf(cell)], free);
    return offset(offset(piece, -NARROWEST_VOID / 2), NARROWEST_VOID / 2);
  });

  const ribbed = difference(clear, solid);
  const inner = regionBox(clear);
  const [alongY, alongX] = stations.map((all, index) => {
    const half = (families[index]?.width ?? 0) / 2;
    const [low, high] = [inner.min[index] + half - 1e-6, inner.max[index] - half + 1e-6];
    const [x, y] = centreOf(inner);
    return all
      .filter((at) => low <= at && at <= high)
      .map((at) => toGlobal(frame, index === 0 ? [at, y] : [x, at]));
  });
  return {
    ribs,
    frame,
    through: { x: alongX, y: alongY },
    voids: inPlan(voids),
    solid: inPlan(solid),
    ribbed: inPlan(ribbed),
    voidArea: isWhole ? areaOf(voids) : voidFraction(ribs) * areaOf(free),
  };
}

const layouts = new WeakMap<Region, RibLayout>();

/** Nothing for a solid slab. Drawing and design share it, so what is weighed and reinforced is what is drawn. */
export function ribLayout(plan: FloorPlan, shape: SlabShape): RibLayout | undefined {
  const ribs = ribsOf(shape.slab);
  if (!ribs) return undefined;
  const layout = layouts.get(shape.clear) ?? layOut(plan, shape, ribs);
  layouts.set(shape.clear, layout);
  return layout;
}
