import { equationGraph } from './equation-graph';
import { nestedDissection } from './nested-dissection';

export interface Connectivity {
  equationCount: number;
  /**
   * The equations of each element; a negative number is a restrained freedom. Read once, so a generator may
   * yield one buffer again and again. A spring on a single equation need not be listed.
   */
  elements: Iterable<ArrayLike<number>>;
  /** Where each equation lies on the plan, as x0, y0, x1, y1…. It guides the ordering: speed, never results. */
  places: ArrayLike<number>;
  /** If every node has this many equations in a row, `elements` and `places` name nodes instead, which is faster. */
  freedoms?: number;
}

/** The lower triangle by columns, in the order of elimination. Each column is sorted, so it starts at its diagonal. */
export interface SparsePattern {
  size: number;
  /** The row and column of each equation. */
  positionOf: Int32Array;
  columnStarts: Int32Array;
  rows: Int32Array;
  /** Where the second half of the floor starts, and where the border does that alone couples the halves. */
  split: [number, number];
}

export function sparsePattern({
  equationCount: size,
  elements,
  places,
  freedoms = 1,
}: Connectivity): SparsePattern {
  const { firstEquation: firstNode, neighbours } = equationGraph(size / freedoms, elements);
  const firstEquation = firstNode.map((node) => node * freedoms);
  const { starts, items } = neighbours;
  const coordinate = (axis: number): Float64Array =>
    new Float64Array(firstEquation.length - 1).map((_, vertex) => places[2 * firstNode[vertex] + axis]);
  const { order, split } = nestedDissection(neighbours, coordinate(0), coordinate(1));

  const positionOf = new Int32Array(size);
  let position = 0;
  for (const vertex of order) {
    for (let e = firstEquation[vertex]; e < firstEquation[vertex + 1]; e++) positionOf[e] = position++;
  }
  const first = order.map((_, vertex) => positionOf[firstEquation[vertex]]);
  const width = order.map((_, vertex) => firstEquation[vertex + 1] - firstEquation[vertex]);

  const columnStarts = new Int32Array(size + 1);
  for (const vertex of order) {
    let length = width[vertex];
    for (let k = starts[vertex]; k < starts[vertex + 1]; k++) {
      if (first[items[k]] > first[vertex]) length += width[items[k]];
    }
    for (let column = first[vertex]; column < first[vertex] + width[vertex]; column++) {
      columnStarts[column + 1] = columnStarts[column] + length--;
    }
  }

  // Rows are dealt out in rising order, which leaves every column sorted.
  const rows = new Int32Array(columnStarts[size]);
  const next = columnStarts.slice();
  for (const vertex of order) {
    const end = first[vertex] + width[vertex];
    for (let column = first[vertex]; column < end; column++) {
      for (let row = column; row < end; row++) rows[next[column]++] = row;
    }
    for (let k = starts[vertex]; k < starts[vertex + 1]; k++) {
      const other = items[k];
      if (first[other] > first[vertex]) continue;
      for (let column = first[other]; column < first[other] + width[other]; column++) {
        for (let row = first[vertex]; row < end; row++) rows[next[column]++] = row;
      }
    }
  }
  const columnAt = (place: number): number => (place < order.length ? first[order[place]] : size);
  return { size, positionOf, columnStarts, rows, split: [columnAt(split[0]), columnAt(split[1])] };
}

/** A symmetric matrix on a pattern. Its methods speak of equations, never of positions. */
export class SparseMatrix {
  readonly pattern: SparsePattern;
  readonly values: Float64Array;
  private sorted = new Int32Array(64);
  private local = new Int32Array(64);

  constructor(pattern: SparsePattern) {
    this.pattern = pattern;
    this.values = new Float64Array(pattern.rows.length);
  }

  clear(): void {
    this.values.fill(0);
  }

  addDiagonal(equation: number, value: number): void {
    if (equation >= 0) this.values[this.pattern.columnStarts[this.pattern.positionOf[equation]]] += value;
  }

  /** Adds a whole symmetric element matrix, row by row. Negative equations are skipped; one may repeat. */
  addElement(equations: ArrayLike<number>, stiffness: ArrayLike<number>): void {
    const { columnStarts, rows } = this.pattern;
    const count = this.sortByPosition(equations);
    const { values, sorted, local } = this;
    for (let j = 0; j < count; j++) {
      const base = local[j] * equations.length;
      const end = columnStarts[sorted[j] + 1];
      let entry = columnStarts[sorted[j]];
      let i = j;
      while (i > 0 && sorted[i - 1] === sorted[j]) i--;
      for (; i < count; i++) {
        const row = sorted[i];
        while (entry < end && rows[entry] !== row) entry++;
        if (entry === end) throw new RangeError('The element is not in the pattern');
        values[entry] += stiffness[base + local[i]];
      }
    }
  }

  multiply(vector: Float64Array): Float64Array {
    const { size, columnStarts, rows } = this.pattern;
    const { values } = this;
    const x = toPositions(this.pattern, vector, new Float64Array(size));
    const y = new Float64Array(size);
    for (let column = 0; column < size; column++) {
      let sum = values[columnStarts[column]] * x[column];
      for (let k = columnStarts[column] + 1; k < columnStarts[column + 1]; k++) {
        sum += values[k] * x[rows[k]];
        y[rows[k]] += values[k] * x[column];
      }
      y[column] += sum;
    }
    return toEquations(this.pattern, y, x);
  }

  /** Fills `sorted` with the element's positions and `local` with their indices in it; returns their number. */
  private sortByPosition(equations: ArrayLike<number>): number {
    if (equations.length > this.sorted.length) {
      this.sorted = new Int32Array(equations.length);
      this.local = new Int32Array(equations.length);
    }
    const { sorted, local } = this;
    let count = 0;
    for (let index = 0; index < equations.length; index++) {
      if (equations[index] < 0) continue;
      const position = this.pattern.positionOf[equations[index]];
      let slot = count++;
      for (; slot > 0 && sorted[slot - 1] > position; slot--) {
        sorted[slot] = sorted[slot - 1];
        local[slot] = local[slot - 1];
      }
      sorted[slot] = position;
      local[slot] = index;
    }
    return count;
  }
}

export function toPositions(
  { positionOf }: SparsePattern,
  from: Float64Array,
  to: Float64Array,
): Float64Array {
  for (let equation = 0; equation < positionOf.length; equation++) to[positionOf[equation]] = from[equation];
  return to;
}

export function toEquations(
  { positionOf }: SparsePattern,
  from: Float64Array,
  to: Float64Array,
): Float64Array {
  for (let equation = 0; equation < positionOf.length; equation++) to[equation] = from[positionOf[equation]];
  return to;
}
