import { writeFileSync } from 'node:fs';
import { designProject } from '../../../src-main/design/project-design';
import { SparseSolver } from '../../../src-main/engine/linalg/sparse-solver';
import { parseProject } from '../../../src-main/model/parse-project';

/** @typedef {import('../../../src-main/engine/linalg/sparse-matrix').SparseMatrix} SparseMatrix */

/**
 * The first matrix that designing a project factorises.
 * @param {unknown} project
 * @returns {SparseMatrix}
 */
function stiffnessOf(project) {
  const { factorize } = SparseSolver.prototype;
  /** @type {SparseMatrix[]} */
  const seen = [];
  SparseSolver.prototype.factorize = (/** @type {SparseMatrix} */ matrix) => {
    seen.push(matrix);
    throw new Error('The rest of the design is not needed');
  };
  try {
    designProject(parseProject(project).value);
  } catch (thrown) {
    if (seen.length === 0) throw thrown;
  } finally {
    SparseSolver.prototype.factorize = factorize;
  }
  return seen[0];
}

/**
 * @param {() => unknown} work
 * @returns {number}
 */
function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/**
 * Writes the project's matrix to `path` for cholmod.c, and times both solvers on it, check for mechanisms included.
 * @param {unknown} project
 * @param {string} path
 * @param {number} runs
 * @returns {{ native: number, portable: number }}
 */
export function timeFactorizations(project, path, runs) {
  const matrix = stiffnessOf(project);
  const { size, columnStarts, rows } = matrix.pattern;
  const parts = [Int32Array.of(size, rows.length), columnStarts, rows, matrix.values];
  writeFileSync(
    path,
    Buffer.concat(parts.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength))),
  );

  const [native, portable] = /** @type {const} */ (['native', 'portable']).map((name) => {
    const solver = new SparseSolver(matrix.pattern, name);
    const times = Array.from({ length: name === 'native' ? runs : 1 }, () =>
      secondsOf(() => solver.factorize(matrix)),
    );
    solver.release();
    return Math.min(...times);
  });
  return { native, portable };
}
