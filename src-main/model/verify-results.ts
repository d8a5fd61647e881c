import type { Diagnostic } from './diagnostic';
import type { Point } from './geometry/vector';
import type { PackedField } from './packed-field';
import { text } from './text';
import type { Chapter, Check } from './working';

// What the nonlinear check returns, in kN, m and days.

export const VERIFY_FIELDS = [
  'deflection',
  'bottomDamage',
  'topDamage',
  'bottomAngle',
  'topAngle',
  'bottomWidth',
  'topWidth',
  'bottomSteel',
  'topSteel',
] as const;
/** An angle is that of the cracks themselves in plan, from 0 to π. */
export type VerifyField = (typeof VERIFY_FIELDS)[number];

export const RUN_NAMES = {
  loading: text('First loading', 'Primeiro carregamento'),
  time: text('Over time', 'Ao longo do tempo'),
  collapse: text('To collapse', 'Até a ruína'),
};
export type RunName = keyof typeof RUN_NAMES;

export const STAGE_NAMES = {
  striking: text('Own weight', 'Peso próprio'),
  masonry: text('Masonry', 'Alvenaria'),
  finishes: text('Finishes', 'Revestimentos'),
  use: text('Use', 'Uso'),
  peak: text('Largest load', 'Maior carga'),
  waiting: text('Sustained load', 'Carga mantida'),
  frequent: text('Frequent load', 'Carga frequente'),
  overload: text('Design strengths', 'Resistências de cálculo'),
};
export type StageName = keyof typeof STAGE_NAMES;

/** One converged state. */
export interface VerifyFrame {
  stage: StageName;
  /** The whole load over g + q. */
  factor: number;
  age?: number;
  /** At the nodes of every mesh in turn. */
  fields: Record<VerifyField, PackedField>;
}

export interface VerifyMesh {
  id: string;
  /** x and y of each node in turn, in plan coordinates. */
  points: number[];
  triangles: number[];
}

export interface Deflections {
  immediate: number;
  longTerm: number;
  afterMasonry: number;
  limit: number;
  /** Null where the slab carries no masonry. */
  masonryLimit: number | null;
  /** Zero when none is worth building. */
  camber: number;
  at: Point;
}

export type VerifyStatus = 'passed' | 'failed' | 'unconverged' | 'skipped';

export const VERIFY_STATUS_NAMES = {
  passed: text('Passes', 'Atende'),
  failed: text('Fails', 'Não atende'),
  unconverged: text('Did not converge', 'Não convergiu'),
  skipped: text('Not analysed', 'Não analisada'),
} satisfies Record<VerifyStatus, unknown>;

export interface SlabVerification {
  id: string;
  status: VerifyStatus;
  h: number;
  area: number;
  /** Absent unless the service runs converged. */
  deflection?: Deflections;
  /** Under the frequent load. */
  crackWidth?: { bottom: number; top: number; limit: number };
  /** From the design: uncracked under g + q, and by Branson's inertia. */
  linear?: { elastic: number; immediate: number; longTerm: number };
  /** Only where it was searched for; null when none within reach passes. */
  extraThickness?: number | null;
  working: Chapter[];
}

export interface Collapse {
  /** Only `deflection` is a collapse. */
  end: 'deflection' | 'no-convergence' | 'step-limit';
  /** The multiple of g + q; null unless the run came to its end. */
  factor: number | null;
  /** The last multiple in equilibrium, and the one that the standard's load factors ask for. */
  reached: number;
  required: number;
  /** What sags most for its span, and what has yielded around it. */
  mechanism?: { element: string; at: Point; slabFaces: ('bottom' | 'top')[]; beams: string[] };
  /** The largest shortening at the end, and the multiple at which it first passed εcu. Both depend on the mesh. */
  concreteStrain: number;
  crushingFactor: number | null;
  /** The design's most used check of each kind: the run itself sees bending alone. */
  otherChecks: { element: string; check: Check }[];
}

/** The first vertical ones, in Hz. */
export type Frequencies = Record<'intact' | 'cracked', number[]>;

export interface FloorVerification {
  name: string;
  model: 'layered' | 'mazars';
  converged: boolean;
  equations: number;
  iterations: number;
  /** Quasi-permanent, from the input and from the supports in the long term. */
  load: number;
  reaction: number | null;
  slabs: SlabVerification[];
  collapse?: Collapse;
  /** Absent unless the service runs converged. */
  frequencies?: Frequencies;
  /** Stress against strain of the floor's concrete in service. */
  curve: [strain: number, stress: number][];
  meshes: VerifyMesh[];
  runs: Record<RunName, VerifyFrame[]>;
  working: Chapter[];
}

export interface VerifyOptions {
  collapse: boolean;
  /** Searches for the extra thickness of the slabs that fail. */
  thicken: boolean;
}

export interface VerifyResult {
  floors: FloorVerification[];
  diagnostics: Diagnostic[];
}
