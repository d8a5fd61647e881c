import { grillageMoments } from '../../../engine/analyses/grillage-moments';
import { nodalMoments } from '../../../engine/analyses/plate-forces';
import type { CutMesh } from '../../../engine/mesh/cut-mesh';
import { Locator } from '../../../engine/mesh/locator';
import { divergenceAtNodes } from '../../../engine/mesh/recovery';
import { MomentEnvelope } from '../../../engine/sections/moment-envelope';
import { cross, dot, scale, type Point } from '../../../model/geometry/vector';
import { recordOf } from '../../../model/lists';
import type { Load } from '../../../model/project';
import { FACES, type Face } from '../../../model/results';
import { DEGREE } from '../../../model/units';
import { combinationFactors, type ByCombination } from '../../../nbr6118/combinations';
import { cantileverFactor } from '../../../nbr6118/slabs';
import type { SizedSlab } from '../layout/slab-scan';
import { AXES, type Axis } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { SolvedFloor } from './model/floor-analysis';
import { meshDirection, slabAxis } from './model/floor-mesh';
import type { FloorStructure } from './model/floor-structure';
import { directionOfAxis, type SlabSpans } from './slab-spans';
import { averageOverStrips, peaksOf, stripReach, type StripMesh } from './strips';

/** One face and direction of a slab, node by node. The moments are Wood-Armer envelopes, averaged over strips. */
export interface LayerField {
  ultimate: Float64Array;
  frequent: Float64Array;
  quasiPermanent: Float64Array;
  /** The rest is filled in as the bars are chosen. */
  required: Float64Array;
  provided: Float64Array;
  designs: (LayerDesign | undefined)[];
}

/** What concerns the bars of one direction in one slab. */
export interface Run extends StripMesh, Record<Face, LayerField> {
  field: SlabField;
  axis: Axis;
  /** Under the characteristic load, averaged over strips, with no allowance for twist. */
  bending: Float64Array;
  stripWidths: Float64Array;
}

/** The analysis, as it concerns one slab. */
export interface SlabField {
  slab: SizedSlab;
  spans: SlabSpans;
  structure: FloorStructure;
  part: CutMesh;
  labels: Int32Array;
  locator: Locator;
  cases: number;
  /** (mx, my, mxy) and (vx, vy) of each case at each node, in the slab's axes. */
  moments: Float64Array;
  shears: Float64Array;
  /** γn, which is part of the ultimate factors. */
  extraFactor: number;
  factors: ByCombination<Load>;
}

export type DesignField = SlabField & { runs: Record<Axis, Run> };

const SAME_DIRECTION = Math.sin(0.5 * DEGREE);

/** Gives bars that run the same way, or the opposite way, the very same direction, so that they can cross slabs. */
export function directionSharer({ frame }: FloorStructure): (direction: Point) => Point {
  const known: Point[] = [];
  return (direction) => {
    const same = known.find((other) => Math.abs(cross(other, direction)) < SAME_DIRECTION);
    if (same) return same;
    known.push(scale(direction, Math.sign(dot(meshDirection(frame, direction), [1, 0.99]))));
    return known[known.length - 1];
  };
}

function turned(points: Float64Array, [c, s]: Point): Float64Array {
  const result = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    result[at] = c * points[at] + s * points[at + 1];
    result[at + 1] = c * points[at + 1] - s * points[at];
  }
  return result;
}

/** One component of a nodal field that lies `width` to a case, with every part of the live load acting. */
export function combined(
  values: Float64Array,
  cases: number,
  width: number,
  component: number,
  { g, q }: Load,
): Float64Array {
  const result = new Float64Array(values.length / (cases * width));
  for (let node = 0, at = component; node < result.length; node++) {
    for (let each = 0; each < cases; each++, at += width) result[node] += (each === 0 ? g : q) * values[at];
  }
  return result;
}

function layerField({ moments, cases, labels, factors }: SlabField, axis: number, sign: number): LayerField {
  const envelope = new MomentEnvelope(moments, cases);
  const under = ({ g, q }: Load): Float64Array => {
    const values = new Float64Array(labels.length);
    for (let node = 0; node < values.length; node++)
      values[node] = envelope.at(node, axis, sign * g, sign * q);
    return values;
  };
  return {
    ultimate: under(factors.ultimate),
    frequent: under(factors.frequent),
    quasiPermanent: under(factors.quasiPermanent),
    required: new Float64Array(labels.length),
    provided: new Float64Array(labels.length),
    designs: new Array<undefined>(labels.length).fill(undefined),
  };
}

export function slabField(
  solved: SolvedFloor,
  index: number,
  slab: SizedSlab,
  spans: SlabSpans,
  share: (direction: Point) => Point,
): DesignField {
  const { structure } = solved;
  const { frame } = structure;
  const part = structure.parts[index];
  const labels = new Int32Array(part.nodeOf.length);
  part.triangles.forEach(
    (node, corner) => (labels[node] = structure.mesh.labels[part.triangleOf[(corner / 3) | 0]]),
  );
  const cases = solved.displacements.length;
  const ownAxis = meshDirection(frame, slabAxis(slab));
  const moments = (structure.isGrillage ? grillageMoments : nodalMoments)(solved, part, ownAxis);
  const shears = divergenceAtNodes({ ...part, points: turned(part.points, ownAxis) }, moments, cases);

  const extraFactor =
    spans.behaviour === 'cantilever' || slab.slab.cantilever ? cantileverFactor(slab.h).value : 1;
  const usual = combinationFactors(slab.criteria.loads);
  const factors = {
    ...usual,
    ultimate: { g: extraFactor * usual.ultimate.g, q: extraFactor * usual.ultimate.q },
  };
  const locator = new Locator(part);
  const field = {
    slab,
    spans,
    structure,
    part,
    labels,
    locator,
    cases,
    moments,
    shears,
    extraFactor,
    factors,
  };
  const peaks = peaksOf(structure, slab, spans.columns);

  const runs = recordOf(AXES, (axis): Run => {
    const direction = share(directionOfAxis(slab, axis));
    const strips = {
      mesh: { points: turned(part.points, meshDirection(frame, direction)), triangles: part.triangles },
      frame: { origin: frame.origin, axis: direction },
      labels,
      locator,
      locatorFrame: frame,
    };
    const layers = recordOf(FACES, (face) =>
      layerField(field, AXES.indexOf(axis), face === 'bottom' ? 1 : -1),
    );
    const bending = combined(moments, cases, 3, AXES.indexOf(axis), factors.characteristic);
    const envelopes = FACES.flatMap((face) => [
      layers[face].ultimate,
      layers[face].frequent,
      layers[face].quasiPermanent,
    ]);
    const stripWidths = averageOverStrips(strips, peaks, stripReach(slab.h, spans.typical), [
      bending,
      ...envelopes,
    ]);
    return { ...strips, ...layers, field, axis, bending, stripWidths };
  });
  return { ...field, runs };
}
