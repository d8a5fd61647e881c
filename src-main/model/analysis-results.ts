import type { BeamForces } from './beam-results';
import type { Point } from './geometry/vector';
import type { Quantity } from './units';

/** The four layers of bars, named by their face and by the slab's axis that they run along. */
export const LAYERS = ['bottomX', 'bottomY', 'topX', 'topY'] as const;
export type LayerName = (typeof LAYERS)[number];

/** Under the characteristic load on every span, uncracked. Deflection is downwards and sagging is positive. */
export const ELASTIC_FIELDS = {
  deflection: 'deflection',
  mx: 'moment',
  my: 'moment',
  mxy: 'moment',
  vx: 'lineLoad',
  vy: 'lineLoad',
} as const satisfies Record<string, Quantity>;
export type ElasticField = keyof typeof ELASTIC_FIELDS;

/**
 * One slab's mesh, with a value of each field at each node, in kN and m. Fields vary linearly in a triangle and are in
 * the slab's own axes. A node is repeated where a field may jump, as across a beam. Column footprints are holes.
 */
export interface SlabMap {
  id: string;
  /** The direction of the slab's x axis in plan. */
  axis: Point;
  /** x and y of each node in turn, in plan coordinates. */
  points: number[];
  /** Three nodes for each triangle, counter-clockwise. */
  triangles: number[];
  /** In a grillage, two nodes for each of its bars; the triangles then only carry the fields. */
  grid?: number[];
  elastic: Record<ElasticField, number[]>;
  /** Ultimate Wood-Armer envelope, averaged over the strips at columns. Never negative. */
  designMoment: Record<LayerName, number[]>;
  /** m²/m, minima included. Where no steel resists the moment, it is the 4 % that the standard allows at most. */
  required: Record<LayerName, number[]>;
  /** m²/m of the designed bars. */
  provided: Record<LayerName, number[]>;
}

/** What a method with a mesh leaves for the screen. */
export interface FloorAnalysis {
  equations: number;
  solver: 'native' | 'portable';
  /** The largest side that the mesh aims at, or the spacing of a grillage. */
  meshSize: number;
  /** The permanent load, and each part of the live load that may act on its own. */
  loadCases: number;
  /** Slabs that the method refused have no map. */
  slabs: SlabMap[];
  beams: BeamForces[];
}
