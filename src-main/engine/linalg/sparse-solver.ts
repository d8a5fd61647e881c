import { error, Refusal } from '../../model/diagnostic';
import { text } from '../../model/text';
import type { Factorization, SolverName } from './factorization';
import { availableSolver, nativeFactorization } from './native-factorization';
import { PortableFactorization } from './portable-factorization';
import { SingularMatrix } from './skyline';
import { type SparseMatrix, type SparsePattern, toEquations, toPositions } from './sparse-matrix';

/** Below this share of the diagonal's energy, the energy of a mode is round-off: about 50 machine epsilons. */
const NO_ENERGY = 1e-14;
/** Electron aborts on one allocation of 2 GB. */
const MOST_ENTRIES = 2e9 / Float64Array.BYTES_PER_ELEMENT;

function tooLarge(equations: number): Refusal {
  const message = text(
    `The model has ${equations} equations, and its factor would take over 2 GB.`,
    `O modelo tem ${equations} equações, e sua fatoração ocuparia mais de 2 GB.`,
  );
  const remedy = text(
    'Use a coarser mesh, or split the floor at its joints.',
    'Use uma malha mais grossa ou divida o pavimento nas juntas.',
  );
  return new Refusal(error('model-too-large', message, { remedy }));
}

/**
 * Solves symmetric systems on one pattern. The symbolic step runs once, here; `factorize` may then be called
 * for any number of matrices, and `solve` uses the last.
 */
export class SparseSolver {
  readonly name: SolverName;
  private readonly pattern: SparsePattern;
  private readonly factorization: Factorization;
  private isFactorized = false;

  constructor(pattern: SparsePattern, name: SolverName = availableSolver()) {
    this.name = name;
    this.pattern = pattern;
    this.factorization =
      name === 'native' ? nativeFactorization(pattern) : new PortableFactorization(pattern);
    if (this.factorization.entries > MOST_ENTRIES) throw tooLarge(pattern.size);
  }

  /** For a positive-definite matrix. For a mechanism it throws `SingularMatrix`, with an equation that moves freely. */
  factorize(matrix: SparseMatrix): this {
    this.decompose(matrix, true);
    const loose = this.looseEquation(matrix);
    this.isFactorized = loose < 0;
    if (loose >= 0) throw new SingularMatrix(loose);
    return this;
  }

  /** LDLᵀ without pivoting, for tangents. Returns the number of negative eigenvalues; throws on a zero pivot. */
  factorizeIndefinite(matrix: SparseMatrix): number {
    return this.decompose(matrix, false);
  }

  /** One solution for each load vector. Many at once cost much less than one by one. */
  solve(loads: readonly Float64Array[]): Float64Array[] {
    if (!this.isFactorized) throw new Error('There is no factor to solve with');
    const { size } = this.pattern;
    if (loads.some(({ length }) => length !== size))
      throw new RangeError(`A load vector must have ${size} terms`);
    const block = new Float64Array(size * loads.length);
    const columns = loads.map((load, i) =>
      toPositions(this.pattern, load, block.subarray(i * size, (i + 1) * size)),
    );
    if (block.length > 0) this.factorization.solve(block);
    const scratch = new Float64Array(size);
    for (const column of columns) column.set(toEquations(this.pattern, column, scratch));
    return columns;
  }

  /** Frees the factor now: the collector does not see the native one's size. */
  release(): void {
    this.isFactorized = false;
    this.factorization.release();
  }

  private decompose(matrix: SparseMatrix, definite: boolean): number {
    if (matrix.pattern !== this.pattern) throw new Error('The matrix has another pattern');
    const { failedAt, negative } = this.factorization.factorize(matrix.values, definite);
    this.isFactorized = failedAt < 0;
    if (failedAt >= 0) throw new SingularMatrix(this.pattern.positionOf.indexOf(failedAt));
    return negative;
  }

  /**
   * Round-off can leave a mechanism with a small positive pivot, and no limit on pivots tells it from a
   * flexible floor. One step of inverse iteration does: it brings out a mode that has no energy.
   */
  private looseEquation(matrix: SparseMatrix): number {
    const { size, positionOf, columnStarts } = this.pattern;
    const scale = new Float64Array(size);
    const probe = new Float64Array(size);
    for (let equation = 0; equation < size; equation++) {
      scale[equation] = Math.sqrt(matrix.values[columnStarts[positionOf[equation]]]);
      probe[equation] = scale[equation] * (Math.imul(equation + 1, equation * 40503 + 0x9e3779b1) / 2 ** 31);
    }
    const [mode] = this.solve([probe]);
    let [energy, diagonalEnergy, loosest] = [0, 0, 0];
    for (let equation = 0; equation < size; equation++) {
      energy += mode[equation] * probe[equation];
      diagonalEnergy += (mode[equation] * scale[equation]) ** 2;
      if (Math.abs(mode[equation] * scale[equation]) > Math.abs(mode[loosest] * scale[loosest]))
        loosest = equation;
    }
    return size === 0 || energy > NO_ENERGY * diagonalEnergy ? -1 : loosest;
  }
}
