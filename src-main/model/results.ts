import type { Method } from './criteria';
import type { SteelGrade } from './criteria/criterion';
import type { Diagnostic } from './diagnostic';
import type { Point, Segment } from './geometry/vector';
import type { SlabRectangle } from './plan/slab-rectangle';
import type { Fixity, Side } from './project';
import type { Text } from './text';
import type { Chapter } from './working';
import type { FloorAnalysis } from './analysis-results';
import type { BeamResult } from './beam-results';
import type { PunchingResult } from './punching-results';
import type { BAR_ROLES } from './schema/bar-edits';
import type { SlabListing } from './slab-listing';

// What a design returns, in kN and m. It is plain data: it is stored as JSON and sent to the window.

export type Face = 'bottom' | 'top';
export const FACES: readonly Face[] = ['bottom', 'top'];

export interface BarType {
  diameter: number;
  grade: SteelGrade;
  /** kg/m */
  mass: number;
}

/** What a layer's bars were chosen for: enough to check other bars in their place. */
export interface BarDemand {
  moment: number;
  frequent: number;
  /** The least steel, and what a mesh already gives. */
  minimum: number;
  existing: number;
  h: number;
  d: number;
  /** Another layer lies between these bars and the face. */
  inner: boolean;
  largestSpacing: number;
  largestDepthRatio: number;
}

/** Parallel bars with one label. */
export interface BarGroup {
  /** The slabs that it reinforces. */
  slabs: string[];
  face: Face;
  role: (typeof BAR_ROLES)[number];
  type: BarType;
  /** Absent for the few bars laid together beside a free edge or an opening. */
  spacing?: number;
  /** In ribs, how many bars each rib has; `bars` lists every one of them. */
  perRib?: number;
  /** Of a slab's two bottom layers, the one nearer the soffit. */
  lowest?: boolean;
  /** Each bar's straight part, in whole centimetres. */
  bars: Segment[];
  /** Legs at `from` and `to`; zero for none. */
  hooks: [number, number];
  position: number;
  demand?: BarDemand;
  /** The index of the floor's edit that applies to it, and the label that it had before. */
  edit?: number;
  designedAs?: string;
  labelAt?: Point;
  /** Its checks, made again because an edit touched it. */
  recheck?: Chapter['entries'];
}

export interface SteelLayer {
  label: Text;
  /** Design moment. */
  moment: number;
  /** Null when no amount of tension steel resists the moment. */
  required: number | null;
  /** Absent when no bar of the table fits. */
  bars?: { diameter: number; spacing: number; provided: number; perRib?: number };
}

export interface SlabDesign {
  rectangle: SlabRectangle;
  /** Absent for methods that do not take the slab as a rectangle. */
  sides?: Record<Side, Fixity>;
  behaviour: 'two-way' | 'one-way' | 'cantilever';
  /** Characteristic, after balancing. */
  mx: number;
  my: number;
  mxNeg: number;
  myNeg: number;
  /** Bottom steel required, minima included. */
  asx: number | null;
  asy: number | null;
  layers: SteelLayer[];
  deflection: { elastic: number; immediate: number; longTerm: number; limit: number };
  reactions: { support: string; load: number }[];
  /** What the text listing of the simplified methods prints beyond the rest. */
  listing?: SlabListing;
}

/** `approximate` passes every check, but on a rectangle that represents the slab badly. */
export type SlabStatus = 'passed' | 'approximate' | 'failed' | 'refused';

export interface SlabResult {
  id: string;
  status: SlabStatus;
  h: number;
  area: number;
  /** Absent when the method refuses the slab. */
  design?: SlabDesign;
  working: Chapter[];
}

export interface ColumnResult {
  id: string;
  at: Point;
  g: number;
  q: number;
}

export interface FloorResult {
  name: string;
  method: Method;
  slabs: SlabResult[];
  columns: ColumnResult[];
  walls: { id: string; g: number; q: number }[];
  bars: BarGroup[];
  beams: BeamResult[];
  punching: PunchingResult[];
  /** Absent for methods without a mesh. */
  analysis?: FloorAnalysis;
  totalLoad: number;
  totalReaction: number;
  working: Chapter[];
}

export interface DesignResult {
  floors: FloorResult[];
  diagnostics: Diagnostic[];
}

export const isFailure = (status: SlabStatus): boolean => status === 'failed' || status === 'refused';
