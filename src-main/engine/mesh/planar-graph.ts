import { orient2d } from 'robust-predicates';
import {
  boxOf,
  closestPoint,
  distance,
  distanceToSegment,
  dot,
  grow,
  meeting,
  pointAlong,
  subtract,
  type Box,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { consecutivePairs, minBy } from '../../model/lists';
import { BucketGrid } from './bucket-grid';

/** Lines that meet only at shared vertices. */
export interface PlanarGraph {
  vertices: Point[];
  /** The vertices along each of the lines that it was made from. A line that shrank to a point has one. */
  paths: number[][];
}

export type Edge = [low: number, high: number];

/** The lines cannot be made into a mesh. */
export class MeshFailure extends Error {}

const MOST_ROUNDS = 40;
/** Joining one near miss can cause another; after these rounds the tolerance shrinks, which ends that. */
const FULL_ROUNDS = 4;
const CELL = 1;

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

export function edgesOfPaths(paths: readonly number[][]): Edge[] {
  const pairs = paths.flatMap(consecutivePairs).map(([a, b]): Edge => [Math.min(a, b), Math.max(a, b)]);
  return [...new Map(pairs.map((edge) => [edgeKey(...edge), edge])).values()];
}

const withoutRepeats = (path: number[]): number[] =>
  path.filter((vertex, index) => vertex !== path[index - 1]);

const sideOf = ({ from, to }: Segment, [x, y]: Point): number =>
  Math.sign(orient2d(from[0], from[1], to[0], to[1], x, y));
const straddles = (a: Segment, b: Segment): boolean => sideOf(a, b.from) * sideOf(a, b.to) < 0;

class GraphBuilder {
  readonly vertices: Point[] = [];
  private readonly box: Box;
  private readonly nearVertices: BucketGrid;

  constructor(box: Box) {
    this.box = box;
    this.nearVertices = new BucketGrid(box, CELL);
  }

  /** Each point goes to an earlier vertex, or else onto an earlier line, if one is near. */
  trace(lines: readonly (readonly Point[])[], tolerance: number): number[][] {
    const segments: Segment[] = [];
    const nearSegments = new BucketGrid(this.box, CELL);
    const settle = (point: Point): number => {
      const feet = nearSegments.at(...point).map((index) => closestPoint(segments[index], point));
      const foot = feet.find((each) => distance(each, point) < tolerance);
      return this.nearest(point, tolerance) ?? this.vertexAt(foot ?? point, tolerance);
    };
    return lines.map((line) => {
      const path = withoutRepeats(line.map(settle));
      for (const edge of edgesOfPaths([path])) {
        nearSegments.add(segments.length, grow(this.boxOf(edge), tolerance));
        segments.push(this.segmentOf(edge));
      }
      return path;
    });
  }

  /** The vertices that each edge passes too near to, and must go through. */
  touches(edges: Edge[], tolerance: number): Map<number, number[]> {
    const stops = new Map<number, number[]>();
    for (const edge of edges) {
      const segment = this.segmentOf(edge);
      const met = [...this.nearVertices.within(grow(this.boxOf(edge), tolerance))].filter((vertex) => {
        const point = this.vertices[vertex];
        // At an obtuse angle both new edges are shorter than the old one, so splitting comes to an end.
        const isBetween = dot(subtract(segment.from, point), subtract(segment.to, point)) < 0;
        return isBetween && distanceToSegment(segment, point) < tolerance;
      });
      if (met.length > 0) stops.set(edgeKey(...edge), met);
    }
    return stops;
  }

  crossings(edges: Edge[], tolerance: number): Map<number, number[]> {
    const stops = new Map<number, number[]>();
    const earlier = new BucketGrid(this.box, CELL);
    const segments = edges.map((edge) => this.segmentOf(edge));
    edges.forEach((edge, index) => {
      for (const other of earlier.within(this.boxOf(edge))) {
        const [a, b] = [segments[other], segments[index]];
        if (!straddles(a, b) || !straddles(b, a)) continue;
        const vertex = this.vertexAt(pointAlong(a, meeting(a, b)?.[0] ?? 0), tolerance);
        for (const key of [edgeKey(...edge), edgeKey(...edges[other])]) {
          stops.set(key, [...(stops.get(key) ?? []), vertex]);
        }
      }
      earlier.add(index, this.boxOf(edge));
    });
    return stops;
  }

  through(path: number[], stops: Map<number, number[]>): number[] {
    const rest = consecutivePairs(path).flatMap(([from, to]) => {
      const span = subtract(this.vertices[to], this.vertices[from]);
      const inner = (stops.get(edgeKey(from, to)) ?? []).filter((vertex) => vertex !== from && vertex !== to);
      return [...inner.sort((a, b) => dot(subtract(this.vertices[a], this.vertices[b]), span)), to];
    });
    return withoutRepeats([path[0], ...rest]);
  }

  private nearest(point: Point, tolerance: number): number | undefined {
    const away = (vertex: number): number => distance(this.vertices[vertex], point);
    const found = minBy(this.nearVertices.within(grow({ min: point, max: point }, tolerance)), away);
    return found !== undefined && away(found) < tolerance ? found : undefined;
  }

  private vertexAt(point: Point, tolerance: number): number {
    const found = this.nearest(point, tolerance);
    if (found !== undefined) return found;
    this.nearVertices.add(this.vertices.length, { min: point, max: point });
    return this.vertices.push(point) - 1;
  }

  private segmentOf([a, b]: Edge): Segment {
    return { from: this.vertices[a], to: this.vertices[b] };
  }

  private boxOf([a, b]: Edge): Box {
    return boxOf([this.vertices[a], this.vertices[b]]);
  }
}

/** Numbered by position, so that the mesh does not depend on where an outline starts or which way it runs. */
function sorted(vertices: Point[], paths: number[][]): PlanarGraph {
  const tidied = vertices.map(([x, y]): Point => [Math.round(x * 1e8) / 1e8, Math.round(y * 1e8) / 1e8]);
  const order = [...tidied.keys()].sort((a, b) => tidied[a][0] - tidied[b][0] || tidied[a][1] - tidied[b][1]);
  const numbers = new Map(order.map((vertex, number) => [vertex, number]));
  return {
    vertices: order.map((vertex) => tidied[vertex]),
    paths: paths.map((path) => path.map((vertex) => numbers.get(vertex) ?? vertex)),
  };
}

/** Joins what comes within `tolerance`, in favour of the earlier line, and splits lines wherever they meet. */
export function planarGraph(lines: readonly (readonly Point[])[], tolerance: number): PlanarGraph {
  const builder = new GraphBuilder(boxOf(lines.flat()));
  let paths = builder.trace(lines, tolerance);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const reach = Math.max(1e-6, tolerance / 2 ** Math.max(0, round - FULL_ROUNDS));
    const edges = edgesOfPaths(paths);
    const touched = builder.touches(edges, reach);
    const stops = touched.size > 0 ? touched : builder.crossings(edges, reach);
    if (stops.size === 0) return sorted(builder.vertices, paths);
    paths = paths.map((path) => builder.through(path, stops));
  }
  throw new MeshFailure('The lines go on crossing each other');
}
