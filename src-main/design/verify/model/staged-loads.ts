import { recordOf } from '../../../model/lists';
import { SelfWeights } from '../../self-weight';
import type { SizedSlab } from '../../slabs/layout/slab-scan';
import { floorLoads } from '../../slabs/meshed/model/floor-loads';
import type { FloorModel } from './floor-model';

/** The parts of a floor's load, named by the stage that brings them. */
export const LOAD_PARTS = ['striking', 'masonry', 'finishes', 'use'] as const;
export type LoadPart = (typeof LOAD_PARTS)[number];
export type ByPart<T = number> = Record<LoadPart, T>;

export interface StagedLoads {
  /** Downward forces at the nodes. */
  nodal: ByPart<Float64Array>;
  total: ByPart;
  /** What lies on each slab, off its supports. */
  onSlabs: ByPart[];
  /** By node: the slab that it lies in, or -1 on a support. */
  slabAt: Int32Array;
}

const NONE = { g: 0, q: 0 };

/** Masonry is the slabs' line loads so marked and the permanent loads on beams; finishes are the other permanent loads. */
export function stagedLoads({ structure, slabs, linear }: FloorModel): StagedLoads {
  const weightless = new SelfWeights(structure.plan, 0);
  const permanent = (change: (slab: SizedSlab['slab']) => Partial<SizedSlab['slab']>): Float64Array => {
    const changed = slabs.map((sized) => ({
      ...sized,
      slab: { ...sized.slab, ribs: undefined, ...change(sized.slab) },
    }));
    return floorLoads(structure, changed, weightless).cases[0];
  };
  const [whole, ...live] = linear.loads.cases;
  const added = permanent(() => ({}));
  const masonry = permanent(({ lineLoads }) => ({
    loads: NONE,
    pointLoads: [],
    areaLoads: [],
    lineLoads: lineLoads.filter((load) => load.masonry),
  }));
  const nodal = {
    striking: whole.map((force, node) => force - added[node]),
    masonry,
    finishes: added.map((force, node) => force - masonry[node]),
    use: whole.map((_, node) => live.reduce((total, part) => total + part[node], 0)),
  };
  const slabAt = new Int32Array(whole.length).fill(-1);
  structure.parts.forEach(({ nodeOf }, slab) => {
    for (const node of nodeOf) if (!structure.holders.has(node)) slabAt[node] = slab;
  });
  return {
    nodal,
    slabAt,
    total: recordOf(LOAD_PARTS, (part) => nodal[part].reduce((total, force) => total + force, 0)),
    onSlabs: structure.parts.map(({ nodeOf }) => {
      const own = [...new Set(nodeOf)].filter((node) => !structure.holders.has(node));
      return recordOf(LOAD_PARTS, (part) => own.reduce((total, node) => total + nodal[part][node], 0));
    }),
  };
}

/** `liveOfSlabs` replaces the factor on the live load, slab by slab. */
export function combinedLoad(
  { nodal, slabAt }: StagedLoads,
  factors: ByPart,
  liveOfSlabs?: number[],
): Float64Array {
  const { striking, masonry, finishes, use } = factors;
  return nodal.striking.map(
    (own, node) =>
      striking * own +
      masonry * nodal.masonry[node] +
      finishes * nodal.finishes[node] +
      (liveOfSlabs && slabAt[node] >= 0 ? liveOfSlabs[slabAt[node]] : use) * nodal.use[node],
  );
}
