/** The answer of one layer, in the axes of its principal strains or of its crack. */
export class LayerResponse {
  /** Of twice the angle from x to the first axis. */
  cos = NaN;
  sin = NaN;
  first = NaN;
  second = NaN;
  shear = NaN;
  /** Moduli to iterate with, never negative. */
  firstModulus = NaN;
  secondModulus = NaN;
  coupling = NaN;
  shearModulus = NaN;
  /** The share of its secant stiffness that the first axis has lost; zero until it cracks. */
  damage = NaN;
}

/** Numbers of history that a layer keeps; all are zero in new concrete. */
export const LAYER_STATE = 4;

/** Concrete in a layer of a plate, a rib or a beam, in kN/m². History changes only when `keep` is true. */
export interface LayerLaw {
  readonly E: number;
  readonly nu: number;
  /** New concrete is linear while no strain, with Poisson's effect or without it, passes this size. */
  readonly linearStrain: number;
  /** Plane stress; `shear` is the engineering strain. */
  plane(
    x: number,
    y: number,
    shear: number,
    state: Float64Array,
    at: number,
    keep: boolean,
    out: LayerResponse,
  ): void;
  /** Writes only `first`, `firstModulus` and `damage`. */
  axial(strain: number, state: Float64Array, at: number, keep: boolean, out: LayerResponse): void;
}
