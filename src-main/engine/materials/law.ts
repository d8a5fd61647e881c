/** What a law answers for one strain, in kN/m². It is reused, so that hot loops allocate nothing. */
export class LawResponse {
  stress = NaN;
  tangent = NaN;
  /** A positive stiffness that iterations can always fall back on. */
  secant = NaN;
  /** The slope of the stress with the shear strain; only `respondWithShear` writes it. */
  byShear = NaN;
}

/**
 * The law of one fibre. It holds parameters only. A point's history is `stateSize` numbers from `at`, all zero
 * when new; `respond` reads them in `committed` and writes every one of them in `trial`.
 */
export interface UniaxialLaw {
  readonly E: number;
  readonly stateSize: number;
  respond(strain: number, committed: Float64Array, trial: Float64Array, at: number, out: LawResponse): void;
  /** For laws that a shear strain damages. */
  respondWithShear?(
    strain: number,
    shear: number,
    committed: Float64Array,
    trial: Float64Array,
    at: number,
    out: LawResponse,
  ): void;
  /** The share of the modulus lost in tension or in compression, from 0 to 1. */
  damage(state: Float64Array, at: number, side: Side): number;
  /** The energy that unloading would give back, for a unit of volume. */
  storedEnergy(strain: number, stress: number, state: Float64Array, at: number): number;
}

export type Side = 'tension' | 'compression';

/** Leaves a broken fibre a trace of stiffness, so that the secant matrix can be inverted. */
export const MOST_DAMAGE = 1 - 1e-9;
