import { sum } from '../../model/lists';
import type { Factorization, Pivots } from './factorization';
import type { SparsePattern } from './sparse-matrix';
import { findSupernodes, type Supernode } from './supernodes';

/** A right-looking supernodal LDLᵀ in plain TypeScript. The diagonal of each panel holds D. */
export class PortableFactorization implements Factorization {
  readonly entries: number;
  private readonly pattern: SparsePattern;
  private readonly supernodes: Supernode[];
  private readonly supernodeOf: Int32Array;
  private factor = new Float64Array(0);
  /** L·D of the panel in hand. */
  private readonly scaled: Float64Array;
  /** Where, in the panel being updated, each row of the panel in hand starts. */
  private readonly targets: Int32Array;

  constructor(pattern: SparsePattern) {
    this.pattern = pattern;
    this.supernodes = findSupernodes(pattern);
    this.entries = sum(this.supernodes, ({ rows, width }) => rows.length * width);
    this.supernodeOf = new Int32Array(pattern.size);
    this.supernodes.forEach(({ first, width }, index) => this.supernodeOf.fill(index, first, first + width));
    const largest = this.supernodes.reduce((most, { rows, width }) => Math.max(most, rows.length * width), 0);
    this.scaled = new Float64Array(largest);
    this.targets = new Int32Array(largest);
  }

  factorize(values: Float64Array, definite: boolean): Pivots {
    this.scatter(values);
    let negative = 0;
    for (const supernode of this.supernodes) {
      const { first, width, offset } = supernode;
      this.factorizePanel(supernode);
      for (let j = 0; j < width; j++) {
        const pivot = this.factor[offset + j * width + j];
        if (!((definite ? pivot : Math.abs(pivot)) > 0)) return { failedAt: first + j, negative };
        if (pivot < 0) negative++;
      }
      this.updateLaterPanels(supernode);
    }
    return { failedAt: -1, negative };
  }

  solve(columns: Float64Array): void {
    const { size } = this.pattern;
    for (let start = 0; start < columns.length; start += size) {
      const x = columns.subarray(start, start + size);
      for (const supernode of this.supernodes) this.forward(supernode, x);
      for (let index = this.supernodes.length - 1; index >= 0; index--)
        this.backward(this.supernodes[index], x);
    }
  }

  release(): void {
    this.factor = new Float64Array(0);
  }

  private scatter(values: Float64Array): void {
    this.factor = this.factor.length > 0 ? this.factor.fill(0) : new Float64Array(this.entries);
    const { factor } = this;
    const { size, columnStarts, rows: matrixRows } = this.pattern;
    const rowStart = new Int32Array(size);
    for (const { first, width, rows, offset } of this.supernodes) {
      for (let i = 0; i < rows.length; i++) rowStart[rows[i]] = offset + i * width - first;
      for (let column = first; column < first + width; column++) {
        for (let k = columnStarts[column]; k < columnStarts[column + 1]; k++) {
          factor[rowStart[matrixRows[k]] + column] = values[k];
        }
      }
    }
  }

  private factorizePanel({ width, rows, offset }: Supernode): void {
    const { factor, scaled } = this;
    for (let i = 0; i < rows.length; i++) {
      const row = i * width;
      for (let j = 0, last = Math.min(i, width - 1); j <= last; j++) {
        const other = offset + j * width;
        let value = factor[offset + row + j];
        for (let k = 0; k < j; k++) value -= scaled[row + k] * factor[other + k];
        scaled[row + j] = value;
        factor[offset + row + j] = j === i ? value : value / factor[other + j];
      }
    }
  }

  private updateLaterPanels(source: Supernode): void {
    const { rows } = source;
    for (let from = source.width, to = from; from < rows.length; from = to) {
      const target = this.supernodes[this.supernodeOf[rows[from]]];
      while (to < rows.length && rows[to] < target.first + target.width) to++;
      for (let i = from, at = 0; i < rows.length; i++) {
        while (target.rows[at] !== rows[i]) at++;
        this.targets[i] = target.offset + at * target.width - target.first;
      }
      this.subtractProduct(source, from, to);
    }
  }

  /** Takes L·D·Lᵀ, for the source's rows `from` to `to` as columns, off the panel that `targets` points into. */
  private subtractProduct({ width, rows, offset }: Supernode, from: number, to: number): void {
    const { factor, scaled, targets } = this;
    // Blocks of 3 × 3 stay in registers. What falls above a panel's diagonal is never read.
    const wholeRows = rows.length - ((rows.length - from) % 3);
    const wholeColumns = to - ((to - from) % 3);
    for (let i = from; i < wholeRows; i += 3) {
      for (let j = from; j < wholeColumns && j <= i; j += 3) {
        // prettier-ignore
        let s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
        // prettier-ignore
        for (let a = offset + i * width, b = j * width, end = b + width; b < end; a++, b++) {
          const a0 = factor[a], a1 = factor[a + width], a2 = factor[a + width + width];
          const b0 = scaled[b], b1 = scaled[b + width], b2 = scaled[b + width + width];
          s00 += a0 * b0; s01 += a0 * b1; s02 += a0 * b2;
          s10 += a1 * b0; s11 += a1 * b1; s12 += a1 * b2;
          s20 += a2 * b0; s21 += a2 * b1; s22 += a2 * b2;
        }
        // prettier-ignore
        {
          const t0 = targets[i], t1 = targets[i + 1], t2 = targets[i + 2];
          const c0 = rows[j], c1 = rows[j + 1], c2 = rows[j + 2];
          factor[t0 + c0] -= s00; factor[t0 + c1] -= s01; factor[t0 + c2] -= s02;
          factor[t1 + c0] -= s10; factor[t1 + c1] -= s11; factor[t1 + c2] -= s12;
          factor[t2 + c0] -= s20; factor[t2 + c1] -= s21; factor[t2 + c2] -= s22;
        }
      }
    }
    for (let i = wholeColumns < to ? from : wholeRows; i < rows.length; i++) {
      for (let j = i < wholeRows ? wholeColumns : from; j < to && j <= i; j++) {
        let total = 0;
        for (let k = 0; k < width; k++) total += factor[offset + i * width + k] * scaled[j * width + k];
        factor[targets[i] + rows[j]] -= total;
      }
    }
  }

  private forward({ first, width, rows, offset }: Supernode, x: Float64Array): void {
    const { factor } = this;
    for (let i = 1; i < rows.length; i++) {
      let total = 0;
      for (let k = 0, end = Math.min(i, width); k < end; k++)
        total += factor[offset + i * width + k] * x[first + k];
      x[rows[i]] -= total;
    }
    for (let j = 0; j < width; j++) x[first + j] /= factor[offset + j * width + j];
  }

  private backward({ first, width, rows, offset }: Supernode, x: Float64Array): void {
    const { factor } = this;
    for (let i = rows.length - 1; i > 0; i--) {
      const known = x[rows[i]];
      for (let k = 0, end = Math.min(i, width); k < end; k++)
        x[first + k] -= factor[offset + i * width + k] * known;
    }
  }
}
