export type SolverName = 'native' | 'portable';

export interface Pivots {
  /** The position of the pivot that stopped the factorisation, or -1. */
  failedAt: number;
  negative: number;
}

/** What the native and the portable solver both offer, on one pattern, in the order of elimination. */
export interface Factorization {
  /** How many numbers the factor takes. */
  readonly entries: number;
  /** LDLᵀ without pivoting; when `definite` it fails where Cholesky would. Replaces the last factor. */
  factorize(values: Float64Array, definite: boolean): Pivots;
  /** Solves in place for right-hand sides laid end to end. */
  solve(columns: Float64Array): void;
  /** Frees the factor. */
  release(): void;
}
