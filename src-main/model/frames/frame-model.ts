import { z } from 'zod';
import { name, words } from '../schema/primitives';
import { analysisSchema, freedom, historySchema } from './analyses';
import { materialSchema } from './materials';
import { sectionSchema } from './sections';

export const MODEL_FORMAT = 'nervura-model';
export const MODEL_VERSION = 1;

/** Members of the section so named only tie others together, and the screen leaves their forces out. */
export const LINK_SECTION = 'rigid link';

const finite = z.number().min(-1e12).max(1e12);
const distance = z.number().min(0).max(1e6);
const coordinate = z.number().min(-1e8).max(1e8);
/** Its `id`, or its place in the list from 0. */
const memberReference = z.union([name, z.int().min(0)]);

export const memberSchema = z.strictObject({
  id: name.optional(),
  nodes: z.array(name).length(2),
  section: name,
  element: z
    .enum(['distributed', 'truss', 'hinges', 'spread-plasticity', 'end-sections'])
    .default('distributed'),
  /** 8 for distributed and end-sections elements, else 1. */
  divisions: z.int().min(1).max(1000).optional(),
  theory: z.enum(['bernoulli', 'timoshenko']).default('bernoulli'),
  /** Ends that carry no bending moment. */
  release: z.enum(['none', 'start', 'end', 'both']).default('none'),
  /** Rigid lengths at the start and at the end. */
  offsets: z.array(distance).length(2).optional(),
  /** Sections along each element. */
  rule: z.enum(['lobatto', 'gauss']).default('lobatto'),
  points: z.int().min(2).max(20).default(4),
  /** A linear axial strain lets the neutral axis follow the cracking; the sources have a constant one. */
  axialStrain: z.enum(['linear', 'constant']).default('linear'),
  /** For the Lagrangian bars. */
  green: z.enum(['approximate', 'complete']).default('approximate'),
  /** For a truss under large rotations. */
  strain: z.enum(['engineering', 'green']).default('engineering'),
});

export const NODAL_FORCES = {
  'plane-frame': ['fx', 'fy', 'mz'],
  grillage: ['fz', 'mx', 'my'],
} as const;
/** For a metre of member, along the global axes; `torque` is about the member. */
export const LINE_LOADS = { 'plane-frame': ['qx', 'qy'], grillage: ['qz', 'torque'] } as const;

export const loadSchema = z.strictObject({
  node: name.optional(),
  member: memberReference.optional(),
  fx: finite.optional(),
  fy: finite.optional(),
  mz: finite.optional(),
  fz: finite.optional(),
  mx: finite.optional(),
  my: finite.optional(),
  /** Where a force acts on a member, from its start. */
  at: distance.optional(),
  qx: finite.optional(),
  qy: finite.optional(),
  qz: finite.optional(),
  torque: finite.optional(),
  /** The stretch of a line load; the whole member if absent. */
  from: distance.optional(),
  to: distance.optional(),
  /** Applied slowly before the others, and kept. */
  held: z.boolean().default(false),
  history: historySchema.optional(),
  /** Days, in a long-term analysis. */
  age: z.number().min(1).max(1e5).optional(),
});

export const probeSchema = z.strictObject({ member: memberReference, at: distance, y: finite.default(0) });

export const frameModelSchema = z.strictObject({
  format: z.literal(MODEL_FORMAT).default(MODEL_FORMAT),
  version: z.literal(MODEL_VERSION).default(MODEL_VERSION),
  kind: z.enum(['plane-frame', 'grillage']).default('plane-frame'),
  title: words,
  materials: z.record(name, materialSchema).default({}),
  sections: z.record(name, sectionSchema).default({}),
  nodes: z.record(name, z.tuple([coordinate, coordinate]).readonly()).default({}),
  members: z.array(memberSchema).max(20_000).default([]),
  supports: z.record(name, z.array(freedom)).default({}),
  /** kN/m and kN·m a radian. */
  springs: z.record(name, z.partialRecord(freedom, z.number().min(0).max(1e15))).default({}),
  /** kg, in translation. */
  masses: z.record(name, z.number().min(0).max(1e12)).default({}),
  loads: z.array(loadSchema).max(100_000).default([]),
  /** From the densities; it is held. */
  selfWeight: z.boolean().default(false),
  /** Sections whose forces and strains, and the fibre nearest `y` above mid-depth, are recorded at each step. */
  probes: z.array(probeSchema).max(50).default([]),
  analysis: analysisSchema.prefault({ type: 'static' }),
  /** Points to lay over a curve, in the units of its axes. */
  measured: z
    .array(z.tuple([finite, finite]))
    .max(100_000)
    .default([]),
});

export type FrameModel = z.output<typeof frameModelSchema>;
export type FrameModelInput = z.input<typeof frameModelSchema>;
export type ModelKind = FrameModel['kind'];
export type Member = FrameModel['members'][number];
export type Load = FrameModel['loads'][number];

export const memberIndex = ({ members }: Pick<FrameModel, 'members'>, reference: string | number): number =>
  typeof reference === 'number'
    ? reference < members.length
      ? reference
      : -1
    : members.findIndex(({ id }) => id === reference);

export const memberName = ({ id, nodes }: Member): string => id ?? nodes.join('–');

export function memberLength({ nodes }: Pick<FrameModel, 'nodes'>, { nodes: [from, to] }: Member): number {
  return Math.hypot(nodes[to][0] - nodes[from][0], nodes[to][1] - nodes[from][1]);
}

export const divisionsOf = ({ divisions, element }: Member): number =>
  divisions ?? (element === 'distributed' || element === 'end-sections' ? 8 : 1);
