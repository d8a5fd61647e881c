import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { hasNativeSolver } from './native-factorization';
import { SingularMatrix } from './skyline';
import { SparseMatrix, sparsePattern } from './sparse-matrix';
import { SparseSolver } from './sparse-solver';

function assemble(size, elements, places = Array.from({ length: 2 * size }, (_, i) => i >> 1)) {
  const pattern = sparsePattern({ equationCount: size, elements: elements.map((e) => e.equations), places });
  const matrix = new SparseMatrix(pattern);
  for (const { equations, stiffness } of elements) matrix.addElement(equations, stiffness);
  return matrix;
}

const spring = (a, b, k = 1) => ({ equations: [a, b], stiffness: [k, -k, -k, k] });

/** A square net of springs whose nodes are numbered from `first`. */
function net(side, first = 0) {
  const nodes = Array.from({ length: side * side }, (_, i) => i);
  return {
    places: nodes.flatMap((i) => [first + (i % side), Math.floor(i / side)]),
    springs: nodes.flatMap((i) => [
      ...(i % side > 0 ? [spring(first + i - 1, first + i, 1 + Math.sin(i) ** 2)] : []),
      ...(i >= side ? [spring(first + i - side, first + i, 1 + Math.cos(i) ** 2)] : []),
    ]),
  };
}

function looseEquation(solver, matrix) {
  try {
    solver.factorize(matrix);
  } catch (error) {
    if (error instanceof SingularMatrix) return error.equation;
    throw error;
  }
}

const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

describe.each(['portable', 'native'])('the %s solver', (name) => {
  beforeEach(({ skip }) => skip(name === 'native' && !hasNativeSolver(), 'the native solver is not built'));

  it('gives the tip deflection of a slender cantilever, PL³/3EI', () => {
    const count = 400;
    const l = 1 / count;
    // prettier-ignore
    const stiffness = [12, 6 * l, -12, 6 * l, 6 * l, 4 * l * l, -6 * l, 2 * l * l, -12, -6 * l, 12, -6 * l, 6 * l, 2 * l * l, -6 * l, 4 * l * l].map((k) => k / l ** 3);
    const bars = Array.from({ length: count }, (_, i) => ({
      equations: [2 * i - 2, 2 * i - 1, 2 * i, 2 * i + 1],
      stiffness,
    }));
    const matrix = assemble(2 * count, bars);
    const load = new Float64Array(2 * count);
    load[2 * count - 2] = 1;
    const [deflection] = new SparseSolver(matrix.pattern, name).factorize(matrix).solve([load]);
    expect(deflection[2 * count - 2]).toBeCloseTo(1 / 3, 5);
  });

  it('solves any assembly of elements, with restrained and repeated equations', () => {
    const term = fc.tuple(fc.integer({ min: -1, max: 59 }), fc.integer({ min: -9, max: 9 }));
    const assemblies = fc.array(fc.array(term, { maxLength: 9 }), { maxLength: 50, size: 'max' });
    const places = fc.array(fc.nat(5), { minLength: 120, maxLength: 120 });
    const property = fc.property(assemblies, places, (assembly, where) => {
      const elements = assembly.map((terms) => ({
        equations: terms.map(([equation]) => equation),
        stiffness: terms.flatMap(([, a]) => terms.map(([, b]) => a * b)),
      }));
      const matrix = assemble(60, elements, where);
      const exact = Float64Array.from({ length: 60 }, (_, i) => Math.sin(i));
      const load = exact.slice();
      for (let i = 0; i < 60; i++) matrix.addDiagonal(i, 1);
      for (const terms of assembly.map((all) => all.filter(([equation]) => equation >= 0))) {
        for (const [i, a] of terms) for (const [j, b] of terms) load[i] += a * b * exact[j];
      }
      expect(largestGap(matrix.multiply(exact), load)).toBeLessThan(1e-10);
      const [found] = new SparseSolver(matrix.pattern, name).factorize(matrix).solve([load]);
      expect(largestGap(found, exact)).toBeLessThan(1e-10);
    });
    fc.assert(property, { seed: 6118, numRuns: 60 });
  });

  it('reuses the symbolic step for new values, and solves many loads at once', () => {
    const { springs, places } = net(70);
    const matrix = assemble(4900, springs, places);
    const solver = new SparseSolver(matrix.pattern, name);
    const exact = Array.from({ length: 11 }, (_, k) =>
      Float64Array.from({ length: 4900 }, (_, i) => Math.cos(i * k)),
    );
    for (const support of [0, 2500]) {
      matrix.addDiagonal(support, 10);
      const found = solver.factorize(matrix).solve(exact.map((x) => matrix.multiply(x)));
      found.forEach((x, k) => expect(largestGap(x, exact[k])).toBeLessThan(1e-9));
    }
    solver.release();
    expect(() => solver.solve(exact)).toThrow('no factor');
    expect(largestGap(solver.factorize(matrix).solve([matrix.multiply(exact[1])])[0], exact[1])).toBeLessThan(
      1e-9,
    );
  });

  it.each([3, 8, 13, 21, 30])('names an equation of a loose part with %i nodes a side', (side) => {
    const [held, loose] = [net(20), net(side, 400)];
    const matrix = assemble(
      400 + side * side,
      [...held.springs, ...loose.springs],
      [...held.places, ...loose.places],
    );
    matrix.addDiagonal(0, 1);
    expect(looseEquation(new SparseSolver(matrix.pattern, name), matrix)).toBeGreaterThanOrEqual(400);
  });

  it.each([0, NaN])('names an equation whose stiffness is %d', (value) => {
    const matrix = assemble(4, [spring(-1, 0), spring(0, 1), spring(1, 3)]);
    matrix.addDiagonal(2, value);
    expect(looseEquation(new SparseSolver(matrix.pattern, name), matrix)).toBe(2);
  });

  it('counts the negative eigenvalues of an indefinite matrix and solves it', () => {
    const size = 200;
    const shift = 0.37;
    const matrix = assemble(
      size,
      Array.from({ length: size + 1 }, (_, i) => spring(i - 1, i < size ? i : -1)),
    );
    for (let i = 0; i < size; i++) matrix.addDiagonal(i, -shift);
    const eigenvalues = Array.from(
      { length: size },
      (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (size + 1)),
    );
    const solver = new SparseSolver(matrix.pattern, name);
    expect(looseEquation(solver, matrix)).toBeDefined();
    expect(solver.factorizeIndefinite(matrix)).toBe(eigenvalues.filter((value) => value < shift).length);
    const exact = Float64Array.from({ length: size }, (_, i) => Math.sin(i));
    expect(largestGap(solver.solve([matrix.multiply(exact)])[0], exact)).toBeLessThan(1e-9);
  });

  it('accepts a system with no equations', () => {
    const matrix = assemble(0, [spring(-1, -1)]);
    expect(
      new SparseSolver(matrix.pattern, name).factorize(matrix).solve([new Float64Array(0)]),
    ).toHaveLength(1);
  });
});

it('refuses an element that the pattern does not hold', () => {
  const matrix = assemble(3, [spring(0, 1), spring(1, 2)]);
  expect(() => matrix.addElement([0, 2], [1, 1, 1, 1])).toThrow('not in the pattern');
});
