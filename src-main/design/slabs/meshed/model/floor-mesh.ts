import { cutMesh, type CutMesh } from '../../../../engine/mesh/cut-mesh';
import { meshPlane, type MeshLine, type PlaneMesh } from '../../../../engine/mesh/mesh-plane';
import { edgeKey, edgesOfPaths } from '../../../../engine/mesh/planar-graph';
import { nextCorner } from '../../../../engine/mesh/triangles';
import { error, Refusal } from '../../../../model/diagnostic';
import { difference, intersection, union } from '../../../../model/geometry/boolean';
import { contains, edgesOf, mapRegion, regionBox, type Region } from '../../../../model/geometry/polygon';
import {
  angleOf,
  boxesTouch,
  heading,
  lengthOf,
  toGlobal,
  toLocal,
  type Frame,
  type Point,
} from '../../../../model/geometry/vector';
import { clamp, maxBy, sum } from '../../../../model/lists';
import type { FloorPlan } from '../../../../model/plan/floor-plan';
import { NEAR, type Band, type ColumnShape } from '../../../../model/plan/members';
import { ribLayout } from '../../../../model/ribs/rib-layout';
import { text } from '../../../../model/text';
import { capitalsByDepth } from '../../../self-weight';
import { loadedRegion } from '../../local-loads';
import { shortSpan, type SlabContext } from '../../slab-context';
import { gridLines } from './grid-lines';
import { apronsOf, joinedAxes } from './joints';

/** A part of a slab with one section. */
export interface Zone {
  slab: number;
  /** A column's footprint only carries load. */
  kind: 'solid' | 'ribbed' | 'column';
  /** Of a capital; zero elsewhere. */
  depth: number;
}

export interface FloorMesh {
  plan: FloorPlan;
  slabs: SlabContext[];
  isGrillage: boolean;
  /** The mesh lies in these axes, which move with the floor: its place and angle change no result. */
  frame: Frame;
  size: number;
  mesh: PlaneMesh;
  /** By the mesh's labels. */
  zones: Zone[];
  /** The nodes along each beam and wall, and around each column. */
  paths: Map<Band | ColumnShape, number[]>;
  /** Each slab's plates, opened wherever its forces may jump. */
  parts: CutMesh[];
}

/** These keep deflections and moments, at clamped edges too, within 3 % of plate theory. */
const ELEMENTS_A_SPAN = 20;
const DEFAULT_SIZE = { least: 0.07, most: 0.3 };
const SIZE_AT_COLUMNS = 0.08;
const BARS_A_SPAN = 10;
const GRID_SPACING = { least: 0.2, most: 0.5 };
const MOST_NODES = 1.5e6;

/** The direction of a slab's x bars. */
export const slabAxis = ({ rectangle }: SlabContext): Point =>
  heading(angleOf(rectangle.axis) + rectangle.skew);

/** A direction of the plan in the axes of the mesh. */
export const meshDirection = ({ axis }: Frame, direction: Point): Point =>
  toLocal({ origin: [0, 0], axis }, direction);

function widthOf(slab: SlabContext): number {
  return Math.min(shortSpan(slab.rectangle), (4 * slab.area) / (sum(edgesOf(slab.outline), lengthOf) || 1));
}

function sizesOf(slabs: SlabContext[], isGrillage: boolean, given: number | null): number[] {
  if (given !== null) return slabs.map(() => given);
  if (!isGrillage)
    return slabs.map((slab) => clamp(widthOf(slab) / ELEMENTS_A_SPAN, DEFAULT_SIZE.least, DEFAULT_SIZE.most));
  // One spacing, so that the bars of neighbours line up.
  const spacing = clamp(Math.min(...slabs.map(widthOf)) / BARS_A_SPAN, GRID_SPACING.least, GRID_SPACING.most);
  return slabs.map(() => spacing);
}

function refuseTooFine(
  { floor, beams, walls }: FloorPlan,
  slabs: SlabContext[],
  sizes: number[],
  size: number,
): void {
  const nodes =
    sum(
      slabs.entries(),
      ([index, { rectangle }]) => (1.2 * rectangle.lx * rectangle.ly) / sizes[index] ** 2,
    ) + sum([...beams, ...walls], (band) => (50 * lengthOf(band)) / size);
  if (nodes <= MOST_NODES) return;
  const millions = (nodes / 1e6).toFixed(0);
  const message = text(
    `The mesh would have about ${millions} million nodes, which is too many.`,
    `A malha teria cerca de ${millions} milhões de nós, o que é demais.`,
  );
  const remedy = text(
    'Use a larger mesh size, and check that the coordinates are in metres.',
    'Use uma malha maior e confira se as coordenadas estão em metros.',
  );
  throw new Refusal(error('mesh-too-fine', message, { floor: floor.name, remedy }));
}

function frameOf(plan: FloorPlan, slabs: SlabContext[]): Frame {
  const largest = maxBy(slabs, ({ area }) => Math.round(area * 100));
  if (largest) return { origin: largest.rectangle.origin, axis: slabAxis(largest) };
  return { origin: plan.box.min, axis: [1, 0] };
}

/** Names the zone at a point of the plan, adding it to `zones` when it is new. */
function zoneFinder(
  plan: FloorPlan,
  slabs: SlabContext[],
  aprons: Region[],
  zones: Zone[],
): (point: Point) => number {
  const lookup = <T>(
    items: T[],
    regionOf: (item: T, index: number) => Region,
  ): ((point: Point) => number) => {
    const regions = items.map(regionOf);
    const boxes = regions.map(regionBox);
    return (point) => {
      const spot = { min: point, max: point };
      return regions.findIndex((region, index) => boxesTouch(boxes[index], spot) && contains(region, point));
    };
  };
  const capitals = capitalsByDepth(plan);
  const slabAt = lookup(slabs, ({ region }) => region);
  const apronAt = lookup(aprons, (apron) => apron);
  const columnAt = lookup(plan.bearing, ({ ring }) => [ring]);
  const capitalAt = lookup(capitals, ({ ring }) => [ring]);
  const labels = new Map<string, number>();
  return (point) => {
    const slab = slabAt(point) >= 0 ? slabAt(point) : apronAt(point);
    if (slab < 0) return -1;
    const layout = ribLayout(plan, slabs[slab]);
    const depth = capitals[capitalAt(point)]?.depth ?? 0;
    const isRibbed = layout && depth === 0 && !contains(layout.solid, point);
    const zone: Zone = { slab, depth, kind: columnAt(point) >= 0 ? 'column' : isRibbed ? 'ribbed' : 'solid' };
    const key = JSON.stringify(zone);
    if (!labels.has(key)) labels.set(key, zones.push(zone) - 1);
    return labels.get(key) ?? -1;
  };
}

const ringLines = (region: Region, size: number): MeshLine[] =>
  region.map((ring) => ({ points: [...ring, ring[0]], size }));

/** Where a slab's section or load changes, and its clamped edges, at which moments change fastest. */
function innerLines(plan: FloorPlan, slab: SlabContext, size: number): MeshLine[] {
  const { lineLoads, pointLoads, areaLoads } = slab.slab;
  const box = regionBox(slab.region);
  const capitals = capitalsByDepth(plan)
    .map(({ ring }) => [ring])
    .filter((region) => boxesTouch(box, regionBox(region)));
  const regions = [
    ...capitals.map((region) => intersection(region, slab.region)),
    ribLayout(plan, slab)?.solid ?? [],
    ...areaLoads.map((load) => loadedRegion(slab.region, load)),
  ];
  const clamped = slab.edges
    .flatMap(({ stretches }) => stretches)
    .filter(({ support }) => support?.kind === 'wall' && support.band.wall.support === 'fixed');
  // A load far off the slab would only stretch the mesh.
  const isNear = (point: Point): boolean =>
    contains([slab.outline], point) || boxesTouch(box, { min: point, max: point });
  return [
    ...regions.flatMap((region) => ringLines(region, size)),
    ...clamped.map(({ from, to }) => ({ points: [from, to], size: size / 2 })),
    ...lineLoads
      .map(({ from, to }) => ({ points: [from, to], size }))
      .filter(({ points }) => points.every(isNear)),
    ...pointLoads
      .filter(({ at }) => isNear(at))
      .map(({ at }) => ({ points: [at], size: Math.min(size, DEFAULT_SIZE.least) })),
  ];
}

/** `given` is the size that the user asks for, if any. */
export function meshFloor(
  plan: FloorPlan,
  slabs: SlabContext[],
  isGrillage: boolean,
  given: number | null,
): FloorMesh {
  const frame = frameOf(plan, slabs);
  // To a tenth of a millimetre, which hides the round-off of turning and moving.
  const local = (point: Point): Point => {
    const [x, y] = toLocal(frame, point);
    return [Math.round(x * 1e4 + 1e-2) / 1e4, Math.round(y * 1e4 + 1e-2) / 1e4];
  };
  const sizes = sizesOf(slabs, isGrillage, given).map((size) => Math.round(size * 1e4) / 1e4);
  const size = sizes.length > 0 ? Math.max(...sizes) : (given ?? DEFAULT_SIZE.most);
  refuseTooFine(plan, slabs, sizes, size);
  const fine = isGrillage ? size : Math.min(SIZE_AT_COLUMNS, size, (given ?? Infinity) / 2);

  const bands = [...plan.walls, ...plan.beams];
  const aprons = slabs.map(apronsOf);
  const lines: MeshLine[] = [
    ...joinedAxes(plan, bands).map(({ from, to }) => ({ points: [from, to], size })),
    ...plan.bearing.flatMap(({ ring }) => ringLines([ring], fine)),
    ...slabs.flatMap(({ region }, index) => ringLines([...region, ...aprons[index]], sizes[index])),
    ...slabs.flatMap((slab, index) =>
      isGrillage
        ? gridLines(
            union([...slab.region, ...aprons[index]]),
            { origin: frame.origin, axis: slabAxis(slab) },
            size,
          )
        : innerLines(plan, slab, sizes[index]),
    ),
  ];
  const areas = (isGrillage ? [] : slabs).map((slab, index) => {
    const taken = [
      ...slabs.slice(0, index).flatMap(({ region }) => region),
      ...plan.bearing.map(({ ring }) => ring),
    ];
    const region = mapRegion(difference(slab.region, taken), local);
    const [c, s] = meshDirection(frame, slabAxis(slab)).map((part) => Math.round(part * 1e9) / 1e9);
    return { region, size: sizes[index], axis: [c, s] as const };
  });
  const zones: Zone[] = [];
  const zoneAt = zoneFinder(plan, slabs, aprons, zones);
  const mesh = meshPlane({
    lines: lines.map((line) => ({ ...line, points: line.points.map(local) })),
    areas,
    tolerance: Math.min(NEAR, size / 3),
    finest: isGrillage ? size : Math.min(fine, DEFAULT_SIZE.least),
    labelAt: (point) => zoneAt(toGlobal(frame, point)),
  });

  const paths = new Map([...bands, ...plan.bearing].map((member, line) => [member, mesh.paths[line]]));
  const onBands = new Set(edgesOfPaths(mesh.paths.slice(0, bands.length)).map((edge) => edgeKey(...edge)));
  const { triangles, twins, labels, onLine } = mesh;
  const isCut = (side: number): boolean =>
    onLine[side] === 1 &&
    (!isGrillage ||
      labels[Math.floor(side / 3)] !== labels[Math.floor(twins[side] / 3)] ||
      onBands.has(edgeKey(triangles[side], triangles[nextCorner(side)])));
  const partOf = labels.map((label) => (zones[label].kind === 'column' ? -1 : zones[label].slab));
  return {
    plan,
    slabs,
    isGrillage,
    frame,
    size,
    mesh,
    zones,
    paths,
    parts: cutMesh(mesh, partOf, slabs.length, isCut),
  };
}
