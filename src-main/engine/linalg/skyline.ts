/** The matrix is not positive definite: nothing holds the unknown numbered `equation`. */
export class SingularMatrix extends Error {
  readonly equation: number;

  constructor(equation: number) {
    super(`Singular matrix at equation ${equation}`);
    this.equation = equation;
  }
}

/** A symmetric positive-definite matrix stored by the profile of its lower triangle, solved by Cholesky. */
export class SkylineMatrix {
  private readonly firstColumn: Int32Array;
  /** Entry (row, column) is at `rowBase[row] + column`. */
  private readonly rowBase: Int32Array;
  private readonly values: Float64Array;

  constructor(firstColumn: Int32Array) {
    this.firstColumn = firstColumn;
    this.rowBase = new Int32Array(firstColumn.length);
    let stored = 0;
    firstColumn.forEach((first, row) => {
      this.rowBase[row] = stored - first;
      stored += row - first + 1;
    });
    this.values = new Float64Array(stored);
  }

  /** Entries above the diagonal are ignored, so a caller may add whole symmetric blocks. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.values[this.rowBase[row] + column] += value;
  }

  /** Replaces the matrix with its factor. */
  factorize(): this {
    const { firstColumn, rowBase, values } = this;
    for (let row = 0; row < firstColumn.length; row++) {
      const base = rowBase[row];
      for (let column = firstColumn[row]; column <= row; column++) {
        const other = rowBase[column];
        let value = values[base + column];
        for (let k = Math.max(firstColumn[row], firstColumn[column]); k < column; k++) {
          value -= values[base + k] * values[other + k];
        }
        if (column < row) values[base + column] = value / values[other + column];
        else if (value > 1e-14 * values[base + row]) values[base + row] = Math.sqrt(value);
        else throw new SingularMatrix(row);
      }
    }
    return this;
  }

  solve(loads: Float64Array): Float64Array {
    const { firstColumn, rowBase, values } = this;
    const x = Float64Array.from(loads);
    for (let row = 0; row < x.length; row++) {
      for (let k = firstColumn[row]; k < row; k++) x[row] -= values[rowBase[row] + k] * x[k];
      x[row] /= values[rowBase[row] + row];
    }
    for (let row = x.length - 1; row >= 0; row--) {
      x[row] /= values[rowBase[row] + row];
      for (let k = firstColumn[row]; k < row; k++) x[k] -= values[rowBase[row] + k] * x[row];
    }
    return x;
  }
}
