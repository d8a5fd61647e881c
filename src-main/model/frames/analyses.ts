import { z } from 'zod';
import { name } from '../schema/primitives';

export const FREEDOMS = {
  'plane-frame': ['ux', 'uy', 'rz'],
  grillage: ['uz', 'rx', 'ry'],
} as const;

export const freedom = z.enum([...FREEDOMS['plane-frame'], ...FREEDOMS.grillage]);
export type Freedom = z.output<typeof freedom>;

const positive = z.number().positive().max(1e9);
const finite = z.number().min(-1e9).max(1e9);
const modes = z.int().min(1).max(50);

const solving = {
  /** `nonlinear` is corotational. The Lagrangian forms are those of Paula (2001) and Branco (2002). */
  geometry: z.enum(['linear', 'nonlinear', 'total-lagrangian', 'updated-lagrangian']).default('linear'),
  /** In each leg of a path, and for the loads that are applied beforehand. */
  steps: z.int().min(1).max(100_000).default(10),
  tolerance: z.number().min(1e-12).max(1e-2).default(1e-7),
};

const statics = z.strictObject({
  type: z.literal('static'),
  ...solving,
  control: z.enum(['load', 'displacement', 'arc-length']).default('load'),
  /** What displacement control moves. */
  node: name.optional(),
  dof: freedom.optional(),
  /** The load factors, or the displacements, to go through in turn. */
  path: z.array(finite).min(1).max(1000).optional(),
  /** Of each step of arc-length control: the first one's load factor, if the structure stayed linear. */
  arc: positive.optional(),
});

const modal = z.strictObject({
  type: z.literal('modal'),
  ...solving,
  modes: modes.default(3),
  /** Applies the loads first, and takes the secant stiffness that they leave. */
  damaged: z.boolean().default(false),
});

const damping = z.strictObject({
  /** Of critical, at the first frequency and at the second. */
  ratio: z.number().min(0).max(1),
  secondRatio: z.number().min(0).max(1).optional(),
  /** Hz; replaces the second natural frequency, as by that of a harmonic load. */
  secondFrequency: positive.optional(),
  /** What follows the damage. */
  update: z.enum(['none', 'stiffness', 'coefficients', 'mass-only', 'all']).default('none'),
});

const dynamic = z.strictObject({
  type: z.literal('dynamic'),
  ...solving,
  dt: positive,
  duration: positive,
  /** Hilber, Hughes and Taylor's numerical damping; 0 is Newmark's average acceleration. */
  alpha: z
    .number()
    .min(0)
    .max(1 / 3)
    .default(0),
  damping: damping.optional(),
  /** Free vibration: this displacement is imposed slowly, then let go. */
  release: z.strictObject({ node: name, dof: freedom, displacement: finite }).optional(),
  /** One step in so many is recorded. */
  every: z.int().min(1).default(1),
  /** Records the first frequency of the damaged structure too. */
  trackFrequency: z.boolean().default(false),
});

const age = z.number().min(1).max(1e5);

const longTerm = z.strictObject({
  type: z.literal('long-term'),
  ...solving,
  /** Days: of loads that name no age, and of the end. */
  loadedAt: age.default(28),
  until: age.default(10_000),
  /** After each stage, evenly spaced in the logarithm of time. */
  timeSteps: z.int().min(1).max(1000).default(8),
  /** Given values at the end replace MC90's, and keep its shape in time. */
  phi: z.number().min(0).max(10).optional(),
  chi: z.number().min(0.3).max(1).optional(),
  shrinkage: z.number().min(-0.005).max(0.001).optional(),
  fck: z.number().min(12).max(80).default(25),
  /** % */
  humidity: z.number().min(40).max(100).default(70),
  /** °C */
  temperature: z.number().min(5).max(30).default(20),
  cement: z.enum(['slow', 'normal', 'rapid']).default('normal'),
  /** The share of each section's perimeter that dries. */
  exposed: z.number().min(0.05).max(1).default(1),
  dryingFrom: age.default(7),
});

export const analysisSchema = z.discriminatedUnion('type', [statics, modal, dynamic, longTerm]);
export type Analysis = z.output<typeof analysisSchema>;
export type AnalysisOf<Type extends Analysis['type']> = Extract<Analysis, { type: Type }>;

const time = z.number().min(0).max(1e9);

/** The factor of a load in time, in seconds and Hz. */
export const historySchema = z.discriminatedUnion('shape', [
  z.strictObject({ shape: z.literal('step') }),
  z.strictObject({ shape: z.literal('ramp'), duration: positive }),
  z.strictObject({ shape: z.literal('staircase'), duration: positive, stairs: z.int().min(1).max(1000) }),
  /** A triangle. */
  z.strictObject({ shape: z.literal('pulse'), duration: positive }),
  z.strictObject({ shape: z.literal('sine'), frequency: positive }),
  z.strictObject({ shape: z.literal('cosine'), frequency: positive }),
  z.strictObject({
    shape: z.literal('table'),
    points: z
      .array(z.tuple([time, finite]))
      .min(2)
      .max(100_000),
  }),
]);
export type LoadHistory = z.output<typeof historySchema>;
