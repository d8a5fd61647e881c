import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { contains, regionBox } from '../../model/geometry/polygon';
import {
  between,
  boxOf,
  cornersOf,
  grow,
  lengthOf,
  middleOf,
  sizeOf,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { consecutivePairs, present, range } from '../../model/lists';
import { BucketGrid } from './bucket-grid';
import { fillArea, type MeshArea } from './lattice';
import { edgeKey, edgesOfPaths, MeshFailure, planarGraph, type PlanarGraph } from './planar-graph';
import { SizeField } from './size-field';
import { nextCorner, triangleArea, triangleCentre, trianglesAtNodes, type Triangles } from './triangles';

/** An open path, a ring with its first point repeated, or one point. The mesh follows it in steps of `size` at most. */
export interface MeshLine {
  points: readonly Point[];
  size: number;
}

export interface MeshInput {
  /** The outlines of the areas too. Where lines nearly meet, the later gives way. */
  lines: readonly MeshLine[];
  areas: readonly MeshArea[];
  /** What comes this near is joined. */
  tolerance: number;
  /** The mesh is refined around short edges, but not below this size. */
  finest: number;
  /** Names the face that the lines enclose around a point. Faces with a negative label are left out. */
  labelAt: (point: Point) => number;
}

export interface PlaneMesh extends Triangles {
  /** For each side, the same side of the triangle beyond it, or -1. */
  twins: Int32Array;
  /** For each side, 1 if it lies on a line. */
  onLine: Uint8Array;
  labels: Int32Array;
  /** The nodes along each line. They need not belong to any triangle. */
  paths: number[][];
}

/** The size beside a short edge, over its length. */
const SHORT_EDGE_SIZE = 1.5;
const SMOOTHING_PASSES = 3;
const WARM_UP = 200;

type SizedEdge = Segment & { key: number; size: number };

function sizedEdges({ vertices, paths }: PlanarGraph, { lines, areas, finest }: MeshInput): SizedEdge[] {
  const sizes = new Map<number, number>();
  paths.forEach((path, line) => {
    for (const key of consecutivePairs(path).map(([a, b]) => edgeKey(a, b))) {
      sizes.set(key, Math.min(sizes.get(key) ?? Infinity, lines[line].size));
    }
  });
  const nearAreas = new BucketGrid(boxOf(vertices), 2);
  areas.forEach(({ region }, index) => nearAreas.add(index, regionBox(region)));
  return edgesOfPaths(paths)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map(([a, b]) => {
      const [edge, key] = [{ from: vertices[a], to: vertices[b] }, edgeKey(a, b)];
      const middle = middleOf(edge);
      const around = nearAreas.at(...middle).filter((index) => contains(areas[index].region, middle));
      const wanted = [present(sizes.get(key)), ...around.map((index) => areas[index].size)];
      return { ...edge, key, size: Math.min(...wanted, Math.max(finest, SHORT_EDGE_SIZE * lengthOf(edge))) };
    });
}

/** The points that divide an edge into steps of the local size. */
function divide(edge: SizedEdge, field: SizeField): Point[] {
  const samples = 8 * Math.ceil(lengthOf(edge) / edge.size - 1e-3) || 1;
  const steps = [0];
  for (let sample = 0; sample < samples; sample++) {
    const [x, y] = between(edge.from, edge.to, (sample + 0.5) / samples);
    steps.push(steps[sample] + lengthOf(edge) / samples / field.at(x, y, edge.size));
  }
  const count = Math.max(1, Math.ceil(steps[samples] - 0.05));
  let sample = 0;
  return range(count - 1).map((index) => {
    const wanted = ((index + 1) * steps[samples]) / count;
    while (steps[sample + 1] < wanted) sample++;
    const fraction = (wanted - steps[sample]) / (steps[sample + 1] - steps[sample]);
    return between(edge.from, edge.to, (sample + fraction) / samples);
  });
}

/** Moves each node from `first` to `end` to the centre of its neighbours, unless that would fold a triangle. */
function smooth(mesh: Triangles, first: number, end: number): void {
  const { points, triangles } = mesh;
  const { starts, items } = trianglesAtNodes(mesh);
  function centre(node: number): void {
    const oldX = points[2 * node];
    const oldY = points[2 * node + 1];
    let x = 0;
    let y = 0;
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      for (let corner = 3 * items[k]; corner < 3 * items[k] + 3; corner++) {
        x += points[2 * triangles[corner]] - oldX;
        y += points[2 * triangles[corner] + 1] - oldY;
      }
    }
    if (Math.abs(x) + Math.abs(y) < 1e-4) return;
    const count = 2 * (starts[node + 1] - starts[node]);
    points[2 * node] += x / count;
    points[2 * node + 1] += y / count;
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      // Delaunator's triangles run clockwise.
      if (triangleArea(mesh, items[k]) < -1e-9) continue;
      points[2 * node] = oldX;
      points[2 * node + 1] = oldY;
      break;
    }
  }
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (let node = first; node < end; node++) centre(node);
  }
}

type Covering = Omit<PlaneMesh, 'labels' | 'paths'>;

/** The constrained Delaunay triangulation of the points' hull. Nodes from `firstFree` to `endFree` may move. */
function triangulate(points: Float64Array, paths: number[][], firstFree: number, endFree: number): Covering {
  // A small run first: V8 otherwise optimises the sort inside its first loop, and drops that code at every call.
  new Delaunator(points.slice(-WARM_UP));
  const delaunay = new Delaunator(points);
  const triangles = new Int32Array(delaunay.triangles.buffer, 0, delaunay.triangles.length);
  const constraints = new Constrainautor(delaunay);
  try {
    constraints.constrainAll(edgesOfPaths(paths));
  } catch (cause) {
    throw new MeshFailure(String(cause));
  }
  smooth({ points, triangles }, firstFree, endFree);
  constraints.delaunify();

  // Read backwards, the triangles run counter-clockwise.
  const last = triangles.length - 1;
  const turned = (side: number): number => last - nextCorner(side);
  const [twins, onLine] = [new Int32Array(last + 1), new Uint8Array(last + 1)];
  for (let side = 0; side <= last; side++) {
    twins[turned(side)] = delaunay.halfedges[side] < 0 ? -1 : turned(delaunay.halfedges[side]);
    onLine[turned(side)] = constraints.isConstrained(side) ? 1 : 0;
  }
  return { points, triangles: triangles.reverse(), twins, onLine };
}

/** The triangles of the faces that are kept, face by face, with their labels. */
function keptFaces(covering: Covering, { labelAt }: MeshInput, firstOuter: number): [Int32Array, Int32Array] {
  const { triangles, twins, onLine } = covering;
  const count = triangles.length / 3;
  const [kept, labels, seen] = [new Int32Array(count), new Int32Array(count), new Uint8Array(count)];

  /** Appends the seed's face to `kept` from `start` on, and returns where it ends. */
  function flood(seed: number, start: number): number {
    let end = start;
    seen[(kept[end++] = seed)] = 1;
    for (let next = start; next < end; next++) {
      for (let side = 3 * kept[next]; side < 3 * kept[next] + 3; side++) {
        const beyond = (twins[side] / 3) | 0;
        if (twins[side] >= 0 && !onLine[side] && !seen[beyond]) seen[(kept[end++] = beyond)] = 1;
      }
    }
    return end;
  }

  function labelOf(face: Int32Array): number {
    let largest = face[0];
    let largestArea = 0;
    for (let k = 0; k < face.length; k++) {
      const at = 3 * face[k];
      if (Math.max(triangles[at], triangles[at + 1], triangles[at + 2]) >= firstOuter) return -1;
      const area = triangleArea(covering, face[k]);
      if (area > largestArea) largest = face[k];
      largestArea = Math.max(largestArea, area);
    }
    return labelAt(triangleCentre(covering, largest));
  }

  let end = 0;
  for (let seed = seen.indexOf(0); seed >= 0; seed = seen.indexOf(0, seed)) {
    const start = end;
    end = flood(seed, start);
    const label = labelOf(kept.subarray(start, end));
    if (label < 0) end = start;
    else labels.fill(label, start, end);
  }
  return [kept.subarray(0, end), labels.slice(0, end)];
}

function extract(covering: Covering, kept: Int32Array): Covering {
  const numberOf = new Int32Array(covering.triangles.length / 3).fill(-1);
  for (let index = 0; index < kept.length; index++) numberOf[kept[index]] = index;
  const triangles = new Int32Array(3 * kept.length);
  const [twins, onLine] = [new Int32Array(triangles.length), new Uint8Array(triangles.length)];
  for (let side = 0; side < triangles.length; side++) {
    const old = 3 * kept[(side / 3) | 0] + (side % 3);
    const twin = covering.twins[old];
    const beyond = twin < 0 ? -1 : numberOf[(twin / 3) | 0];
    triangles[side] = covering.triangles[old];
    twins[side] = beyond < 0 ? -1 : 3 * beyond + (twin % 3);
    onLine[side] = covering.onLine[old];
  }
  return { points: covering.points, triangles, twins, onLine };
}

/** Triangles that follow every line. Each step is bounded, so bad input ends in a mesh or a `MeshFailure`. */
export function meshPlane(input: MeshInput): PlaneMesh {
  const { lines, areas } = input;
  const graph = planarGraph(
    lines.map(({ points }) => points),
    input.tolerance,
  );
  const box = boxOf(graph.vertices);
  const edges = sizedEdges(graph, input);
  const spots = graph.paths.flatMap((path, line) => {
    const at = graph.vertices[path[0]];
    return path.length === 1 ? [{ from: at, to: at, size: lines[line].size }] : [];
  });
  const largest = [...lines, ...areas].reduce((most, { size }) => Math.max(most, size), input.tolerance);
  const field = new SizeField([...edges, ...spots], box, largest);

  const points = graph.vertices.flat();
  const innerNodes = new Map(
    edges.map((edge) => [edge.key, divide(edge, field).map((point) => points.push(...point) / 2 - 1)]),
  );
  const paths = graph.paths.map((path) => [
    path[0],
    ...consecutivePairs(path).flatMap(([a, b]) => {
      const inner = present(innerNodes.get(edgeKey(a, b)));
      return [...(a < b ? inner : inner.toReversed()), b];
    }),
  ]);
  const firstFree = points.length / 2;
  for (const area of areas) fillArea(area, field, points);
  const firstOuter = points.length / 2;
  // Far corners keep every line off the hull, where points in a row would make slivers.
  points.push(...cornersOf(grow(box, 1 + Math.max(...sizeOf(box)))).flat());

  const covering = triangulate(new Float64Array(points), paths, firstFree, firstOuter);
  const [kept, labels] = keptFaces(covering, input, firstOuter);
  const mesh = extract(covering, kept);
  return { ...mesh, points: mesh.points.subarray(0, 2 * firstOuter), labels, paths };
}
