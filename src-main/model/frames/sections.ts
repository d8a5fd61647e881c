import { z } from 'zod';
import { name } from '../schema/primitives';

const size = z.number().min(1e-4).max(100);
const positive = z.number().positive().max(1e12);

/** Moments in kN·m, as sizes. */
const hingeSide = z.strictObject({
  Mcr: z.number().min(0).max(1e12),
  Mp: positive,
  Mu: positive,
  /** The plastic rotation at Mu. */
  phiPu: z.number().positive().max(2),
});

const hinge = z.strictObject({
  /** Found from the section's fibres if absent. */
  sagging: hingeSide.optional(),
  /** The sagging constants if those are given, else found from the fibres. */
  hogging: hingeSide.optional(),
  /** The axial force at which constants are found; tension is positive. */
  N: z.number().default(0),
  /** Which of Riva and Cohn's moment diagrams gives the plastic length. */
  diagram: z.enum(['span', 'linear', 'support']).default('linear'),
  criterion: z.enum(['g1', 'g2', 'power']).default('g2'),
  /** For `power`: G = Gcr + m·dⁿ, in kN·m. */
  power: z.strictObject({ m: positive, n: z.number().min(0.1).max(10) }).optional(),
  matrix: z.enum(['florez-lopez', 'alvares']).default('florez-lopez'),
  plastic: z.boolean().default(true),
  /** For spread plasticity: the cracked rigidity (kN·m²), and the share of it left after yield. */
  EI: positive.optional(),
  hardening: z.number().min(1e-4).max(0.99).optional(),
  /** For spread plasticity: a spring at each end, in kN·m a radian, that yields with the section. */
  joint: z
    .strictObject({
      stiffness: positive,
      hardening: z.number().min(1e-4).max(0.99).default(0.05),
      /** Reloading reaches the smaller yield moment, or half its target, after this share of its rotation. */
      pinching: z.number().min(0.5).max(0.95).optional(),
    })
    .optional(),
});

/** For the moment-curvature laws. */
const cracking = z.strictObject({
  /** The tensile strength of the material's law if absent. */
  fct: z.number().positive().max(50).optional(),
  /** On the cracking moment. */
  factor: z.number().min(0.1).max(3).default(1),
  bond: z.enum(['ribbed', 'plain']).default('ribbed'),
  unloading: z.enum(['secant', 'uncracked']).default('secant'),
  /** The mean spacing of cracks, for their width. */
  spacing: size.optional(),
});

const common = {
  material: name,
  /** Areas in cm², at `y` above mid-depth. They displace no concrete, except in the moment-curvature laws. */
  bars: z
    .array(z.strictObject({ area: z.number().positive().max(1e5), y: z.number(), material: name }))
    .max(200)
    .default([]),
  response: z.enum(['fibres', 'ghali-favre', 'debernardi']).default('fibres'),
  rule: z.enum(['pairs', 'layers', 'gauss', 'lobatto', 'boundaries']).default('pairs'),
  points: z.int().min(2).max(1000).default(40),
  shearFactor: z
    .number()
    .min(0.05)
    .max(1)
    .default(1 / 1.2),
  /** Saint-Venant's constant in m⁴, and the share of it that counts. */
  J: positive.optional(),
  torsionFactor: z.number().min(1e-6).max(1).default(1),
  /** cm²/m, all legs. */
  stirrups: z.number().positive().max(1e4).optional(),
  hinge: hinge.prefault({}),
  cracking: cracking.prefault({}),
};

const web = { b: size, h: size };
const topFlange = { bf: size, hf: size };

export const sectionSchema = z.discriminatedUnion('shape', [
  z.strictObject({ shape: z.literal('rectangle'), ...web, ...common }),
  z.strictObject({ shape: z.literal('T'), ...web, ...topFlange, ...common }),
  z.strictObject({ shape: z.literal('I'), ...web, ...topFlange, bi: size, hi: size, ...common }),
  z.strictObject({
    shape: z.literal('layers'),
    /** From the bottom up. */
    layers: z
      .array(z.strictObject({ ...web, material: name.optional() }))
      .min(1)
      .max(100),
    ...common,
  }),
  /** Taken as the rectangle of this area (m²) and inertia (m⁴). */
  z.strictObject({ shape: z.literal('general'), A: positive, I: positive, ...common }),
]);

export type BarSection = z.output<typeof sectionSchema>;
export type BarSectionInput = z.input<typeof sectionSchema>;
export type HingeSide = z.output<typeof hingeSide>;
export type HingeOptions = z.output<typeof hinge>;
