import type { MaterialInput } from './materials';

// Published parameter sets, in MPa.

/** Fitted by Álvares to the concrete of his beams. Botta (1998) and Neves (2000) use it. */
export const MAZARS_1 = {
  law: 'mazars',
  E: 29_200,
  ed0: 7e-5,
  At: 0.995,
  Bt: 8000,
  Ac: 0.85,
  Bc: 1620,
} as const;
/** Paula (2001), Branco (2002) and F. A. Araújo (2003). */
export const MAZARS_M = { ...MAZARS_1, Bc: 1050 } as const;
/** Botta's fit to the CEB curve. */
export const MAZARS_3 = {
  law: 'mazars',
  E: 28_800,
  ed0: 4.5e-5,
  At: 0.85,
  Bt: 17_000,
  Ac: 0.995,
  Bc: 500,
} as const;

export const CERVERA_1 = { law: 'cervera', E: 29_200, ft0: 2, At: 0.65, fc0: 12, Ac: 0.52, Bc: 0.2 } as const;
export const CERVERA_3 = {
  law: 'cervera',
  E: 28_800,
  ft0: 0.35 * Math.sqrt(28.8),
  At: 0.8,
  fc0: 6.993,
  Ac: 1,
  Bc: 0.1,
} as const;

/** Álvares (1999). */
export const LA_BORDERIE_A = {
  law: 'la-borderie',
  E: 29_200,
  Y01: 3.35e-4,
  Y02: 1.5e-2,
  A1: 4000,
  A2: 7,
  B1: 1.2,
  B2: 1.5,
  beta1: 1,
  beta2: -40,
  sigmaF: 3.5,
} as const;
/** Paula (2001) has A outside the power; A^(1/B) brings it in. */
export const LA_BORDERIE_L = {
  law: 'la-borderie',
  E: 29_200,
  Y01: 3.05e-4,
  Y02: 5e-3,
  A1: 3500 ** (1 / 0.95),
  A2: 6.8 ** (1 / 0.7705),
  B1: 0.95,
  B2: 0.7705,
  beta1: 1,
  beta2: -10,
  sigmaF: 2.6,
  delayedOnset: true,
} as const;

export const PITUBA = {
  law: 'pituba',
  E: 29_200,
  Y01: 0.72e-4,
  A1: 49,
  B1: 6560,
  Y02: 0.5e-3,
  A2: -0.91,
  B2: 0.38,
  beta1: 1e-6,
  beta2: -2e-4,
} as const;

export const SLIDING_H2 = {
  law: 'sliding',
  E: 29_200,
  ed0: 7e-5,
  At: 0.995,
  Bt: 9500,
  Ac: 0.865,
  Bc: 1125,
  tension: { threshold: 0.17, b: 1000, a: 5 },
  compression: { threshold: 0.3, b: 5000, a: 0.39 },
} as const;
export const SLIDING_H1 = {
  ...SLIDING_H2,
  E: 23_000,
  nu: 0.24,
  ed0: 1e-4,
  Bt: 15_500,
  Ac: 0.995,
  Bc: 1000,
  compression: { threshold: 0.3, b: 4000, a: 0.39 },
} as const;
export const SLIDING_H5 = { ...SLIDING_H2, compression: { threshold: 0.1, b: 5000, a: 3.9 } } as const;

/** With a plastic modulus of E/10, as in Botta and Neves. */
export const hardeningSteel = (E: number): MaterialInput => ({
  law: 'steel',
  E,
  fy: 500,
  Et: E / 11,
  isotropic: 1,
});
