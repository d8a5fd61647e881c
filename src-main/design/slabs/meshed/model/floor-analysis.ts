import { LinearPlate, Mechanism, type PlateSolution } from '../../../../engine/analyses/linear-plate';
import type { PlateState } from '../../../../engine/analyses/plate-forces';
import type { CriteriaOverrides } from '../../../../model/criteria';
import type { SelfWeights } from '../../../self-weight';
import type { SizedSlab } from '../../layout/slab-scan';
import { floorLoads, type FloorLoads } from './floor-loads';
import type { FloorMesh } from './floor-mesh';
import { floorStiffness, type FloorStiffness } from './floor-stiffness';
import { floorStructure, type FloorStructure, type Loose } from './floor-structure';

export interface SolvedFloor extends PlateState, PlateSolution {
  structure: FloorStructure;
  stiffness: FloorStiffness;
  loads: FloorLoads;
  plate: LinearPlate;
}

/** Analyses one mesh for any thicknesses. What nothing holds up is left out, so that it does not stop the rest. */
export class FloorAnalyser {
  structure: FloorStructure;
  private readonly weights: SelfWeights;
  private plate: LinearPlate | undefined;

  constructor(floor: FloorMesh, inherited: CriteriaOverrides[], weights: SelfWeights) {
    const empty = [...floor.parts.keys()].filter((slab) => floor.parts[slab].triangles.length === 0);
    this.structure = floorStructure(floor, inherited, { slabs: new Set(empty), beams: new Set() });
    this.weights = weights;
  }

  solve(slabs: SizedSlab[]): SolvedFloor {
    for (;;) {
      const { structure } = this;
      const plate = (this.plate ??= new LinearPlate(structure.layout));
      const [stiffness, loads] = [
        floorStiffness(structure, slabs),
        floorLoads(structure, slabs, this.weights),
      ];
      try {
        return {
          ...plate.solve(stiffness, loads.cases),
          structure,
          layout: structure.layout,
          stiffness,
          loads,
          plate,
        };
      } catch (thrown) {
        if (!(thrown instanceof Mechanism)) throw thrown;
        this.structure = floorStructure(structure, structure.inherited, this.without(thrown));
        this.plate = undefined;
      }
    }
  }

  /** Adds to what is loose one slab or beam that moves with the mechanism. */
  private without(mechanism: Mechanism): Loose {
    const { loose, parts, bars } = this.structure;
    const moving = new Set(mechanism.nodes);
    const slab = parts.findIndex(
      ({ nodeOf }, index) => !loose.slabs.has(index) && nodeOf.some((node) => moving.has(node)),
    );
    if (slab >= 0) return { ...loose, slabs: new Set([...loose.slabs, slab]) };
    const bar = bars.find(({ nodes }) => nodes.some((node) => moving.has(node)));
    if (!bar) throw mechanism;
    return { ...loose, beams: new Set([...loose.beams, bar.band.id]) };
  }
}
