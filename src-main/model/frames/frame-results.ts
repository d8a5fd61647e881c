import type { Diagnostic } from '../diagnostic';
import type { Point } from '../geometry/vector';
import type { Freedom } from './analyses';
import type { HingeSide } from './sections';

// In the units of the model file: m, kN, s and MPa.

export type NodeValues = Record<string, Partial<Record<Freedom, number>>>;

export interface ProbeValues {
  N: number;
  M: number;
  curvature: number;
  strain: number;
  stress: number;
  /** Alves and Lubliner's sectional damage: of the area, of its first moment and of its inertia. */
  w0: number;
  w1: number;
  w2: number;
}

/** Running totals in kN·m. `internal` is the work done on the materials, stored or dissipated. */
export interface Energy {
  external: number;
  internal: number;
  kinetic: number;
  viscous: number;
}

export interface ModelStep {
  factor: number;
  /** Seconds; days in a long-term analysis. */
  time?: number;
  nodes: NodeValues;
  velocities?: NodeValues;
  accelerations?: NodeValues;
  /** What the supports and springs apply, by the freedom that they hold. */
  reactions: NodeValues;
  energy: Energy;
  /** Hz */
  frequency?: number;
  probes?: ProbeValues[];
}

export interface HingeState {
  damage: number;
  plasticRotation: number;
  /** For spread plasticity. */
  plasticLength?: number;
}

/** One element at one step. Pairs are for its start and its end. */
export interface ElementState {
  /** Tension is positive; in a grillage it is the torque. */
  N: [number, number];
  V: [number, number];
  /** Sagging is positive. */
  M: [number, number];
  /** From the chord. */
  rotations: [number, number];
  /** The share of the bending stiffness lost, at its worst section. */
  damage: number;
  /** The damage from the bottom up, in equal bands, for each half of the element: a digit is a ninth. */
  bands?: [string, string];
  hinges?: [HingeState, HingeState];
  /** The largest tension in a bar, and whether one has yielded. */
  steelStress?: number;
  yielded?: boolean;
  /** The part of the shear that the damaged concrete has left to the stirrups, and their stress. */
  stirrupShear?: number;
  stirrupStress?: number;
  /** In the stirrups and the struts of Mörsch's truss, which carries all the shear. */
  trussStress?: number;
  strutStress?: number;
  crackWidth?: number;
}

/** The whole structure at one step. Long runs keep only some. */
export interface Snapshot {
  step: number;
  /** Three for each point of the mesh. */
  displacements: number[];
  elements: ElementState[];
  /** The part of the internal work that unloading would give back. */
  storedEnergy: number;
}

export interface ModelMesh {
  /** The model's nodes come first, in their order. */
  points: Point[];
  elements: { member: number; ends: [number, number] }[];
}

export interface Mode {
  frequency: number;
  /** Three for each point of the mesh; the largest translation is 1. */
  displacements: number[];
  rotations: [number, number][];
}

export type StopReason = 'no-convergence' | 'singular' | 'strain-limit';

export interface ModelResult {
  converged: boolean;
  stopped?: StopReason;
  steps: ModelStep[];
  /** Hz; of the damaged structure if the analysis asks for that. */
  frequencies: number[];
  intactFrequencies?: number[];
  modes: Mode[];
  mesh: ModelMesh;
  snapshots: Snapshot[];
  /** The constants used, by member, where they were found from the fibres. */
  hinges: { member: number; sagging: HingeSide; hogging: HingeSide }[];
  equations: number;
  iterations: number;
  diagnostics: Diagnostic[];
}
