import { z } from 'zod';

// Moduli and stresses in MPa, densities in kg/m³, fracture energies in kN/m.

const positive = z.number().positive().max(1e12);
const notNegative = z.number().min(0).max(1e12);
const poisson = z.number().min(0).max(0.499);

type Solid = { E: z.ZodNumber } & Record<'nu' | 'density', z.ZodDefault<z.ZodNumber>> &
  Record<'G' | 'maxElongation' | 'maxShortening', z.ZodOptional<z.ZodNumber>>;

const solid = (nu: z.ZodDefault<z.ZodNumber>, density: number): Solid => ({
  E: positive,
  nu,
  /** The shear modulus, where it is not E/(2 + 2ν). */
  G: positive.optional(),
  density: notNegative.default(density),
  /** A static run stops where a fibre passes one of these strains. */
  maxElongation: positive.optional(),
  maxShortening: positive.optional(),
});
/** Mazars's compression damage comes from the lateral strain, so it needs ν above zero. */
const concrete = solid(poisson.min(0.01).default(0.2), 2500);

/** With `Gf`, the tensile softening is scaled to dissipate it over `lch`, or else over each element's length. */
const fracture = { Gf: positive.optional(), lch: positive.optional() };

const mazarsCurves = {
  ed0: z.number().positive().max(0.01),
  At: z.number().min(0).max(2),
  Bt: positive,
  Ac: z.number().min(0).max(5),
  Bc: positive,
};

const slider = z.strictObject({ threshold: notNegative, b: positive, a: positive });

export const LAW_SCHEMAS = {
  elastic: z.strictObject({ law: z.literal('elastic'), ...solid(poisson.default(0.2), 2500) }),
  steel: z.strictObject({
    law: z.literal('steel'),
    ...solid(poisson.default(0.3), 7850),
    fy: positive,
    /** The slope after yield. */
    Et: notNegative.default(0),
    /** The share of the hardening that is isotropic; the rest is kinematic. */
    isotropic: z.number().min(0).max(1).default(0),
  }),
  /** Mazars's law, fitted to a class: what is left out follows NBR 6118 for mean properties. */
  concrete: z.strictObject({
    law: z.literal('concrete'),
    ...concrete,
    E: positive.optional(),
    fck: z.number().min(10).max(90),
    fc: positive.optional(),
    fct: positive.optional(),
  }),
  mazars: z.strictObject({
    law: z.literal('mazars'),
    ...concrete,
    ...mazarsCurves,
    ...fracture,
    /** With two, tension and compression keep their own damage, and cracks close. */
    histories: z.literal([1, 2]).default(2),
    /** The strain across a Timoshenko bar: Poisson's, or none as in Neves (2000) and Branco (2002). */
    lateral: z.enum(['free', 'restrained']).default('free'),
  }),
  cervera: z.strictObject({
    law: z.literal('cervera'),
    ...concrete,
    ...fracture,
    /** The stresses at which damage starts. */
    ft0: positive,
    fc0: positive,
    softening: z.enum(['exponential', 'linear']).default('exponential'),
    /** A⁺ of the exponential law, or Z of the linear one. */
    At: positive,
    Ac: z.number().min(0).max(5),
    Bc: positive,
  }),
  'la-borderie': z.strictObject({
    law: z.literal('la-borderie'),
    ...concrete,
    Y01: positive,
    Y02: positive,
    A1: positive,
    A2: positive,
    B1: positive,
    B2: positive,
    beta1: notNegative,
    beta2: z.number().min(-1e6).max(0),
    sigmaF: positive,
    /** Pituba's switch: the β term counts only once damage has begun. */
    delayedOnset: z.boolean().default(false),
  }),
  pituba: z.strictObject({
    law: z.literal('pituba'),
    ...concrete,
    Y01: positive,
    Y02: positive,
    A1: z.number().gt(-1).max(1e6),
    A2: z.number().gt(-1).max(1e6),
    B1: positive,
    B2: positive,
    beta1: z.number().min(0).max(0.01).default(0),
    beta2: z.number().min(-0.01).max(0).default(0),
  }),
  sliding: z.strictObject({
    law: z.literal('sliding'),
    ...concrete,
    ...mazarsCurves,
    tension: slider,
    /** That of tension if absent. */
    compression: slider.optional(),
    c: z.number().min(0).max(1).default(0.09),
  }),
};

export type LawName = keyof typeof LAW_SCHEMAS;

const { elastic, ...otherLaws } = LAW_SCHEMAS;
export const materialSchema = z.discriminatedUnion('law', [elastic, ...Object.values(otherLaws)]);

export type Material = z.output<typeof materialSchema>;
export type MaterialInput = z.input<typeof materialSchema>;
export type MaterialOf<Name extends LawName> = Extract<Material, { law: Name }>;
/** A material with every parameter given: a concrete class has been fitted. */
export type LawMaterial = Exclude<Material, { law: 'concrete' }>;
