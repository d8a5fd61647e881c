import { centreAlong, nextCorner, triangleArea, trianglesAtNodes, type Triangles } from './triangles';

/** 1, x, y, x², xy and y². */
const TERMS = 6;
/** With fewer samples than this in two rings, as at a corner, a third ring joins the fit. */
const ENOUGH_SAMPLES = 12;
/** Keeps the fit from bending in a direction in which its patch has no width. */
const STEADYING = 1e-5;
/** With fewer samples the fit is a plane, or a mean. */
const LEAST_FOR_CURVATURE = 10;
const LEAST_FOR_SLOPE = 5;

/** Solves a small symmetric system, of which the lower triangle is given, for the first unit vector. */
function firstColumnOfInverse(matrix: Float64Array, column: Float64Array): void {
  column.fill(0);
  column[0] = 1;
  for (let i = 0; i < TERMS; i++) {
    for (let j = 0; j <= i; j++) {
      let value = matrix[i * TERMS + j];
      for (let k = 0; k < j; k++) value -= matrix[i * TERMS + k] * matrix[j * TERMS + k];
      matrix[i * TERMS + j] = i === j ? Math.sqrt(value) : value / matrix[j * TERMS + j];
    }
    for (let k = 0; k < i; k++) column[i] -= matrix[i * TERMS + k] * column[k];
    column[i] /= matrix[i * TERMS + i];
  }
  for (let i = TERMS - 1; i >= 0; i--) {
    for (let k = i + 1; k < TERMS; k++) column[i] -= matrix[k * TERMS + i] * column[k];
    column[i] /= matrix[i * TERMS + i];
  }
}

/** The triangle across each side, or -1. */
function neighboursOf({ triangles }: Triangles, starts: Int32Array, items: Int32Array): Int32Array {
  const neighbours = new Int32Array(triangles.length).fill(-1);
  for (let side = 0; side < triangles.length; side++) {
    const end = triangles[nextCorner(side)];
    for (let k = starts[triangles[side]]; k < starts[triangles[side] + 1]; k++) {
      const at = 3 * items[k];
      const hasEnd = triangles[at] === end || triangles[at + 1] === end || triangles[at + 2] === end;
      if (hasEnd && items[k] !== ((side / 3) | 0)) neighbours[side] = items[k];
    }
  }
  return neighbours;
}

/** Two triangles side by side err in opposite ways, so each value is taken half from its neighbours. */
function pairedUp(values: Float64Array, width: number, neighbours: Int32Array): Float64Array {
  const paired = new Float64Array(values.length);
  for (let triangle = 0; triangle < neighbours.length / 3; triangle++) {
    let count = 0;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (neighbours[side] < 0) continue;
      count++;
      for (let part = 0; part < width; part++)
        paired[triangle * width + part] += values[neighbours[side] * width + part];
    }
    for (let at = triangle * width; at < (triangle + 1) * width; at++) {
      paired[at] = count > 0 ? (values[at] + paired[at] / count) / 2 : values[at];
    }
  }
  return paired;
}

/**
 * Nodal values from values at the centres of the triangles, `width` of them at each, by a quadratic fitted over two
 * rings of triangles (Zienkiewicz and Zhu, 1992). Unlike an average, it reaches the peak at an edge.
 */
export function recoverAtNodes(mesh: Triangles, atCentres: Float64Array, width: number): Float64Array {
  const { points, triangles } = mesh;
  const [nodeCount, count] = [points.length / 2, triangles.length / 3];
  const { starts, items } = trianglesAtNodes(mesh);
  const places = new Float64Array(3 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    places[3 * triangle] = centreAlong(mesh, triangle, 0);
    places[3 * triangle + 1] = centreAlong(mesh, triangle, 1);
    places[3 * triangle + 2] = triangleArea(mesh, triangle);
  }
  const neighbours = neighboursOf(mesh, starts, items);
  const [centres, samples] = [pairedUp(places, 3, neighbours), pairedUp(atCentres, width, neighbours)];
  const [patch, takenBy] = [new Int32Array(count), new Int32Array(count).fill(-1)];
  const ringedBy = new Int32Array(nodeCount).fill(-1);
  let size = 0;

  function addRing(around: number, node: number): void {
    ringedBy[around] = node;
    for (let k = starts[around]; k < starts[around + 1]; k++) {
      if (takenBy[items[k]] !== node) takenBy[(patch[size++] = items[k])] = node;
    }
  }

  function widen(node: number): void {
    for (let k = 0, end = size; k < end; k++) {
      for (let corner = 3 * patch[k]; corner < 3 * patch[k] + 3; corner++) {
        if (ringedBy[triangles[corner]] !== node) addRing(triangles[corner], node);
      }
    }
  }

  const [normal, fit] = [new Float64Array(TERMS * TERMS), new Float64Array(TERMS)];

  function setRow(row: number, a: number, b: number, c: number, d: number, e: number, f: number): void {
    normal[TERMS * row] = a;
    normal[TERMS * row + 1] = b;
    normal[TERMS * row + 2] = c;
    normal[TERMS * row + 3] = d;
    normal[TERMS * row + 4] = e;
    normal[TERMS * row + 5] = f;
  }

  /** Leaves in `fit` the polynomial whose value at a sample, times its area, is that sample's weight. */
  function fitPatch(nodeX: number, nodeY: number): void {
    // prettier-ignore
    let s = 0, x1 = 0, y1 = 0, x2 = 0, xy = 0, y2 = 0, x3 = 0, x2y = 0, xy2 = 0, y3 = 0,
      x4 = 0, x3y = 0, x2y2 = 0, xy3 = 0, y4 = 0;
    for (let k = 0; k < size; k++) {
      const x = centres[3 * patch[k]] - nodeX;
      const y = centres[3 * patch[k] + 1] - nodeY;
      const area = centres[3 * patch[k] + 2];
      const xx = area * x * x;
      const yy = area * y * y;
      s += area;
      x1 += area * x;
      y1 += area * y;
      x2 += xx;
      xy += area * x * y;
      y2 += yy;
      x3 += xx * x;
      x2y += xx * y;
      xy2 += yy * x;
      y3 += yy * y;
      x4 += xx * x * x;
      x3y += xx * x * y;
      x2y2 += xx * y * y;
      xy3 += yy * x * y;
      y4 += yy * y * y;
    }
    setRow(0, s, 0, 0, 0, 0, 0);
    setRow(1, x1, x2, 0, 0, 0, 0);
    setRow(2, y1, xy, y2, 0, 0, 0);
    setRow(3, x2, x3, x2y, x4, 0, 0);
    setRow(4, xy, x2y, xy2, x3y, x2y2, 0);
    setRow(5, y2, xy2, y3, x2y2, xy3, y4);
    const spread = (x2 + y2) / s;
    for (let term = 1; term < TERMS; term++) {
      const isSlope = term < 3;
      const steadying = size < (isSlope ? LEAST_FOR_SLOPE : LEAST_FOR_CURVATURE) ? 100 : STEADYING;
      normal[term * (TERMS + 1)] += steadying * s * (isSlope ? spread : spread * spread) + 1e-30;
    }
    firstColumnOfInverse(normal, fit);
  }

  const values = new Float64Array(nodeCount * width);
  for (let node = 0; node < nodeCount; node++) {
    size = 0;
    addRing(node, node);
    widen(node);
    if (size < ENOUGH_SAMPLES) widen(node);
    fitPatch(points[2 * node], points[2 * node + 1]);
    for (let k = 0; k < size; k++) {
      const triangle = patch[k];
      const x = centres[3 * triangle] - points[2 * node];
      const y = centres[3 * triangle + 1] - points[2 * node + 1];
      const weight =
        centres[3 * triangle + 2] *
        (fit[0] + x * (fit[1] + x * fit[3] + y * fit[4]) + y * (fit[2] + y * fit[5]));
      for (let part = 0; part < width; part++)
        values[node * width + part] += weight * samples[triangle * width + part];
    }
  }
  return values;
}

/** At each node, the divergence of the symmetric tensors (xx, yy, xy) that lie `3·cases` to a node. */
export function divergenceAtNodes(mesh: Triangles, tensors: Float64Array, cases: number): Float64Array {
  const { points, triangles } = mesh;
  const [areas, vectors] = [new Float64Array(points.length / 2), new Float64Array(points.length * cases)];
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const a = triangles[corner];
    const b = triangles[corner + 1];
    const c = triangles[corner + 2];
    // The gradients of the shape functions of b and c, times twice the area.
    const bx = points[2 * c + 1] - points[2 * a + 1];
    const by = points[2 * a] - points[2 * c];
    const cx = points[2 * a + 1] - points[2 * b + 1];
    const cy = points[2 * b] - points[2 * a];
    for (let k = corner; k < corner + 3; k++) areas[triangles[k]] += bx * cy - cx * by;
    for (let each = 0; each < cases; each++) {
      const i = 3 * (a * cases + each);
      const j = 3 * (b * cases + each);
      const k = 3 * (c * cases + each);
      const twistB = tensors[j + 2] - tensors[i + 2];
      const twistC = tensors[k + 2] - tensors[i + 2];
      const x = bx * (tensors[j] - tensors[i]) + cx * (tensors[k] - tensors[i]) + by * twistB + cy * twistC;
      const y =
        by * (tensors[j + 1] - tensors[i + 1]) +
        cy * (tensors[k + 1] - tensors[i + 1]) +
        bx * twistB +
        cx * twistC;
      for (let at = corner; at < corner + 3; at++) {
        vectors[2 * (triangles[at] * cases + each)] += x;
        vectors[2 * (triangles[at] * cases + each) + 1] += y;
      }
    }
  }
  for (let at = 0; at < vectors.length; at++) vectors[at] /= areas[Math.floor(at / (2 * cases))];
  return vectors;
}
