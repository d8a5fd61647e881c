import type { Interval } from './geometry/polygon';
import type { Load } from './project';
import type { BarType, Face, SlabStatus } from './results';
import type { BeamHole, BeamSteel } from './schema/beam-detailing';
import type { Chapter } from './working';

/** Characteristic forces at the stations of a beam, in kN and kN·m. Sagging is positive, and shear is dM/ds. */
export interface BeamDiagram {
  moment: number[];
  shear: number[];
  torsion: number[];
  /** Elastic and uncracked, positive downwards, m. */
  deflection: number[];
}

/** What any floor method says of one beam. */
export interface BeamForces {
  id: string;
  /** Distances along the beam's path, in order. One is repeated where a force jumps. */
  stations: number[];
  permanent: BeamDiagram;
  /** Parts of the live load that may act independently; their sum is all of it. Just one where no patterns are needed. */
  live: BeamDiagram[];
}

// Below, `from`, `to` and `at` are distances along the beam's path, and a level is a depth under the floor's.

export interface BeamSection {
  from: number;
  to: number;
  b: number;
  h: number;
  /** The level of its top face. */
  drop: number;
}

/** `from` and `to` are its faces. */
export interface BeamSupport {
  id: string;
  kind: 'column' | 'wall' | 'beam';
  from: number;
  to: number;
  /** The levels of a supporting beam's top and soffit. */
  levels?: Interval;
  /** A column goes on above the floor. */
  continues?: boolean;
  /** Σ I/ℓ of a column's half storeys, m³. */
  stiffness?: number;
  /** It goes on past the length that bars may use, so its outer face is not a real one. */
  goesOn?: boolean;
  /** Hooks in it have 70 mm of concrete at each side. */
  confines?: boolean;
}

/** A beam that this one carries. */
export interface CarriedBeam {
  id: string;
  from: number;
  to: number;
  levels: Interval;
}

/** `from` and `to` are its theoretical ends (14.6.2.4). */
export interface BeamSpan {
  from: number;
  to: number;
  /** Between the faces of its supports, or as far as bars go at a free end. */
  clear: Interval;
  /** Places in `supports`; null at a free end. */
  supports: [number | null, number | null];
  /** `width` includes the web's. */
  flange?: { face: Face; width: number; thickness: number };
  /** A slab hangs from its lower half. */
  hung?: boolean;
  /** Equilibrium depends on its torsion. */
  twisted?: boolean;
  /** kN·m/m, from a cantilever slab that it alone holds. */
  slabTorque?: Load;
}

/** A beam as recognised from the plan, unrolled along its path. */
export interface BeamLayout {
  /** Its concrete, which runs on into the end supports. */
  extent: Interval;
  sections: BeamSection[];
  supports: BeamSupport[];
  spans: BeamSpan[];
  carried: CarriedBeam[];
  /** Where the path turns in plan, in radians. */
  bends: { at: number; angle: number }[];
  holes: BeamHole[];
  cover: number;
  /** Added at the top, so that its bars pass under those of a crossing beam. */
  extraTopCover: number;
  storeyHeight: number;
}

/** Equal lengthwise bars, as cut and placed. */
export interface BeamBar {
  face: Face | 'side';
  /** Counted from its face, from 1. */
  layer: number;
  type: BarType;
  from: number;
  to: number;
  /** Legs at `from` and `to`, bent towards the other face; zero for none. */
  hooks: [number, number];
  /** Makes its two bars one hairpin, joined at that end. */
  loop?: 'start' | 'end';
  /** Each bar's axis: its offset from the beam's axis, and its level. */
  spots: [offset: number, level: number][];
  position: number;
}

/** Equal closed stirrups, spread evenly with half a space left at each end. */
export interface StirrupZone {
  from: number;
  to: number;
  type: BarType;
  /** No space is wider. */
  spacing: number;
  count: number;
  height: number;
  /** The outer stirrup, then `each` inner ones with every outer one, where two legs are too few. Outer sizes. */
  loops: { width: number; each: number; length: number; position: number }[];
  /** The level of their top. */
  level: number;
}

/** Triples are for the start, the middle and the end of the span. */
export interface SpanSummary {
  length: number;
  kind: 'span' | 'cantilever';
  deep: boolean;
  /** Design values; hogging as a positive number. */
  moments: [number, number, number];
  /** The tension steel drawn there. */
  steel: [number, number, number];
  shear: number;
  torsion: number;
  crackWidth: number;
  deflection: { longTerm: number; limit: number };
}

export interface BeamDesign {
  layout: BeamLayout;
  /** What the bars were placed from, in the form in which the engineer edits them. */
  steel: BeamSteel;
  edited: boolean;
  bars: BeamBar[];
  stirrups: StirrupZone[];
  spans: SpanSummary[];
  /** Of a beam that fails: the least section that passes under the same forces, if one was found. */
  leastSection?: { b: number; h: number };
}

export interface BeamResult {
  id: string;
  status: SlabStatus;
  /** Both are absent when the floor's method gives the beam no forces. */
  forces?: BeamForces;
  design?: BeamDesign;
  working: Chapter[];
}
