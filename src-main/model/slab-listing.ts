import type { Side } from './project';

/** The stresses of the old checks of shear, on a rib or a metre of slab. */
export interface OldShear {
  /** Characteristic. */
  force: number;
  /** τwd, and the most that needs no links, τwu1. */
  stress: number;
  unlinked: number;
  /** Present where links are needed: τc, τwu and the steel a metre. */
  links?: { concrete: number; crushing: number; area: number };
}

/** What the text listing of the simplified methods prints beyond the rest of a slab's design. */
export interface SlabListing {
  /** Uniform and characteristic, self-weight included. */
  pressure: number;
  /** Of the slab alone and elastic: p·ℓ² over each moment, and the deflection over p·ℓ⁴/(E·h³). Zero for none. */
  coefficients: { mx: number; my: number; mxNeg: number; myNeg: number; deflection: number };
  /** Adopted, characteristic. */
  hogging: Record<Side, number>;
  /** For the bottom bars of each direction: the steel required, a metre or a rib, and the depth of the stress block. */
  bottom: Partial<Record<'x' | 'y', { area: number | null; block: number | null; layer: number }>>;
  /** By the criterion's old rule, or by NB-1/78 where the criterion is the standard. */
  shear?: OldShear;
}
