import { range } from '../../model/lists';
import { addScaled, dotProduct } from '../linalg/vectors';

export interface Eigenmode {
  /** rad/s */
  omega: number;
  shape: Float64Array;
}

type Operator = (vector: Float64Array) => Float64Array;

/** Jacobi's rotations. It destroys `matrix`; the largest value comes first. */
function symmetricEigen(matrix: number[][]): { value: number; vector: number[] }[] {
  const indices = range(matrix.length);
  const vectors = indices.map((i) => indices.map((j): number => (i === j ? 1 : 0)));
  const rotate = (rows: number[][], p: number, q: number, c: number, s: number): void => {
    for (const k of indices)
      [rows[p][k], rows[q][k]] = [c * rows[p][k] - s * rows[q][k], s * rows[p][k] + c * rows[q][k]];
  };
  for (let sweep = 0, turned = true; turned && sweep < 50; sweep++) {
    turned = false;
    for (const q of indices) {
      for (let p = 0; p < q; p++) {
        if (Math.abs(matrix[p][q]) <= 1e-14 * Math.sqrt(Math.abs(matrix[p][p] * matrix[q][q]))) continue;
        const angle = Math.atan((2 * matrix[p][q]) / (matrix[q][q] - matrix[p][p])) / 2;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        rotate(matrix, p, q, c, s);
        rotate(vectors, p, q, c, s);
        for (const row of matrix) [row[p], row[q]] = [c * row[p] - s * row[q], s * row[p] + c * row[q]];
        turned = true;
      }
    }
  }
  return indices.map((i) => ({ value: matrix[i][i], vector: vectors[i] })).sort((a, b) => b.value - a.value);
}

/** Drops the vectors that add no mass to the others, so freedoms without mass give no modes. */
function orthonormal(
  vectors: Float64Array[],
  mass: Operator,
): { vector: Float64Array; inertia: Float64Array }[] {
  const basis: { vector: Float64Array; inertia: Float64Array }[] = [];
  for (const vector of vectors) {
    let removed = 0;
    for (const other of [...basis, ...basis]) {
      const share = dotProduct(other.inertia, vector);
      addScaled(vector, -share, other.vector);
      removed += share * share;
    }
    const inertia = mass(vector);
    const size = Math.sqrt(dotProduct(vector, inertia));
    if (!(size * size > 1e-20 * removed)) continue;
    for (let i = 0; i < vector.length; i++) {
      vector[i] /= size;
      inertia[i] /= size;
    }
    basis.push({ vector, inertia });
  }
  return basis;
}

/**
 * The lowest natural modes, by subspace iteration. `solve` applies the inverse of the stiffness, and both
 * operators return new vectors. The space is kept, so a second call on a slightly changed structure is quick.
 */
export class ModeFinder {
  private readonly count: number;
  private readonly tolerance: number;
  private space: Float64Array[];

  /** It stops when no squared period changes by more than `tolerance` of itself in an iteration. */
  constructor(size: number, count: number, tolerance = 1e-10) {
    this.tolerance = tolerance;
    let seed = 1;
    const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
    this.count = count;
    this.space = range(Math.min(size, count + Math.max(4, Math.min(count, 8)))).map(() =>
      new Float64Array(size).map(random),
    );
  }

  /** Fewer than asked if fewer freedoms have mass. A mode of negative stiffness is left out. */
  find(solve: Operator, mass: Operator): Eigenmode[] {
    let values: number[] = [];
    for (let iteration = 0; iteration < 300; iteration++) {
      const basis = orthonormal(this.space, mass);
      const images = basis.map(({ inertia }) => solve(inertia));
      const projected = basis.map(({ inertia }) => images.map((image) => dotProduct(inertia, image)));
      const pairs = symmetricEigen(projected.map((row, i) => row.map((x, j) => (x + projected[j][i]) / 2)));
      this.space = pairs.map(({ vector }) => {
        const combined = new Float64Array(images[0].length);
        images.forEach((image, k) => addScaled(combined, vector[k], image));
        return combined;
      });
      const before = values;
      values = pairs.slice(0, this.count).map(({ value }) => value);
      if (values.every((value, i) => Math.abs(value - before[i]) <= this.tolerance * Math.abs(value))) break;
    }
    return values.flatMap((value, i) =>
      value > 0 ? [{ omega: 1 / Math.sqrt(value), shape: this.space[i].slice() }] : [],
    );
  }
}
