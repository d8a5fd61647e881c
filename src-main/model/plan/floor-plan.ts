import { closeGaps, difference, dropSlivers } from '../geometry/boolean';
import { normalizeRing, regionBox, type Region, type Ring } from '../geometry/polygon';
import type { Box } from '../geometry/vector';
import type { Floor, Slab } from '../project';
import { beamBands, columnShape, wallBands, type BeamBand, type ColumnShape, type WallBand } from './members';

export interface SlabShape {
  slab: Slab;
  /** Along the axes of its supports, counter-clockwise. */
  outline: Ring;
  /** The outline less the openings. */
  region: Region;
  /** The region between the faces of its supports. */
  clear: Region;
}

/** The shapes of a floor in plan, which drawing and design share. */
export interface FloorPlan {
  floor: Floor;
  columns: ColumnShape[];
  /** The columns under the floor. One that starts on it stands on its beams, unless this is the foundation plan. */
  bearing: ColumnShape[];
  beams: BeamBand[];
  walls: WallBand[];
  slabs: SlabShape[];
  /** Columns, beams and walls, merged. */
  supports: Region;
  box: Box;
}

export function floorPlan(floor: Floor): FloorPlan {
  const columns = floor.columns.map(columnShape);
  const fromBelow = columns.filter(({ column }) => column.status !== 'starts');
  const isFoundation = fromBelow.length === 0 && floor.walls.length === 0;
  const bearing = isFoundation ? columns : fromBelow;
  const beams = beamBands(floor.beams);
  const walls = wallBands(floor.walls);
  const supports = closeGaps([...bearing, ...beams, ...walls].map(({ ring }) => ring));
  const slabs = floor.slabs.map((slab) => {
    const outline = normalizeRing(slab.outline);
    const region = difference([outline], slab.openings.map(normalizeRing));
    return { slab, outline, region, clear: dropSlivers(difference(region, supports)) };
  });
  const box = regionBox([
    ...supports,
    ...columns.map(({ ring }) => ring),
    ...slabs.map(({ outline }) => outline),
  ]);
  return { floor, columns, bearing, beams, walls, slabs, supports, box };
}

export function elementRegion(plan: FloorPlan, id: string): Region {
  return [
    ...plan.columns.filter(({ column }) => column.id === id).map(({ ring }) => ring),
    ...[...plan.beams, ...plan.walls].filter((band) => band.id === id).map(({ ring }) => ring),
    ...plan.slabs.filter(({ slab }) => slab.id === id).flatMap(({ region }) => region),
  ];
}
