import { FREEDOMS, type LayeredElements } from '../elements/layered-triangles';
import { SingularMatrix } from '../linalg/skyline';
import { SparseMatrix } from '../linalg/sparse-matrix';
import { SparseSolver } from '../linalg/sparse-solver';
import { dotProduct } from '../linalg/vectors';
import { applyStiffness, SectionResponse, type LayeredSection } from '../sections/layered-section';
import { SafeTension } from '../sections/safe-tension';
import type { SteelSheets } from '../sections/steel-sheets';
import type { PlateLayout } from './linear-plate';
import { MembraneEquations } from './membrane-equations';
import type { Structure } from './structure';

/** The shape of a model, which serves any materials. Elements are numbered through the families in turn. */
export class LayeredMesh {
  readonly families: readonly LayeredElements[];
  readonly nodes: number;
  readonly equations: MembraneEquations;
  readonly matrix: SparseMatrix;
  readonly solver: SparseSolver;

  constructor(layout: PlateLayout, families: readonly LayeredElements[]) {
    this.families = families;
    this.nodes = layout.mesh.points.length / 2;
    this.equations = new MembraneEquations(layout, families);
    this.matrix = new SparseMatrix(this.equations.pattern);
    this.solver = new SparseSolver(this.equations.pattern);
  }
}

export interface LayeredMaterials {
  /** By element. */
  sections: readonly LayeredSection[];
  steel: SteelSheets;
  /** `safe` holds the concrete's tension to what the bars could take over. */
  tension: 'stiffening' | 'safe';
}

/** What `commit` records of each element: its strains, its forces and its cracks, six numbers each. */
export const [STRAINS, FORCES, CRACKS, OUTCOME] = [0, 6, 12, 18];
/** The other modes keep this much stiffness, about that of a plastic hinge at the end of its run. */
const LEAST_SOFTNESS = 0.002;

/** Layered plates and beams, as a structure for the Newton loop. */
export class LayeredPlate implements Structure {
  readonly size: number;
  readonly mesh: LayeredMesh;
  readonly materials: LayeredMaterials;
  /** The five freedoms of each node, at the last trial. */
  readonly moved: Float64Array;
  readonly outcomes: Float32Array;
  factorisations = 0;
  /** Sets the sections' ageing for a load factor, before each trial. */
  age?: (factor: number) => void;
  private readonly nodal: Float64Array;
  private readonly history: Float64Array;
  private readonly historyAt: Int32Array;
  private readonly safe: SafeTension;
  private readonly response = new SectionResponse();
  private readonly steel = new SectionResponse();
  private readonly own = new Float64Array(15);
  private readonly ownForces = new Float64Array(15);
  private readonly strain = new Float64Array(6);

  constructor(mesh: LayeredMesh, materials: LayeredMaterials) {
    const { sections } = materials;
    this.mesh = mesh;
    this.materials = materials;
    this.size = mesh.equations.size;
    this.moved = new Float64Array(FREEDOMS * mesh.nodes);
    this.nodal = new Float64Array(FREEDOMS * mesh.nodes);
    this.outcomes = new Float32Array(OUTCOME * sections.length);
    this.historyAt = new Int32Array(sections.length + 1);
    sections.forEach(
      ({ stateSize }, element) => (this.historyAt[element + 1] = this.historyAt[element] + stateSize),
    );
    this.history = new Float64Array(this.historyAt[sections.length]);
    this.safe = new SafeTension(materials.steel);
  }

  trial(displacements: Float64Array, forces: Float64Array, factor: number): void {
    this.age?.(factor);
    const { nodal, own, ownForces, response } = this;
    const { equations, families } = this.mesh;
    equations.scatter(displacements, this.moved);
    nodal.fill(0);
    let index = 0;
    for (const family of families) {
      const { nodes, nodesEach } = family;
      for (let element = 0; element < nodes.length / nodesEach; element++, index++) {
        const softness = this.respond(family, element, index, 'forces');
        const { centroid, ageing } = this.materials.sections[index];
        family.forces(element, centroid, response.forces, softness, 1 / ageing.compliance, own, ownForces);
        for (let k = 0; k < nodesEach; k++) {
          const at = FREEDOMS * nodes[nodesEach * element + k];
          for (let freedom = 0; freedom < FREEDOMS; freedom++)
            nodal[at + freedom] += ownForces[FREEDOMS * k + freedom];
        }
      }
    }
    equations.addSpringForces(displacements, equations.gather(nodal, forces));
  }

  /** Trials write no history, so keeping one takes a last pass and forgetting it takes nothing. */
  commit(): void {
    const { outcomes, response, strain } = this;
    this.forEachElement((family, element, index) => {
      this.respond(family, element, index, 'keep');
      for (let k = 0, at = OUTCOME * index; k < 6; k++, at++) {
        outcomes[at + STRAINS] = strain[k];
        outcomes[at + FORCES] = response.forces[k];
        outcomes[at + CRACKS] = response.cracks[k];
      }
    });
  }

  revert(): void {
    // See `commit`.
  }

  /** The stiffness is the tangent with its negative moduli cut off, so it is positive definite. */
  factorize(): boolean {
    return this.factorizeAsIn();
  }

  /** With the `outcomes` of a loaded floor, each element of this new one is as soft as its secant in bending was. */
  factorizeAsIn(outcomes?: Float32Array): boolean {
    const { matrix, equations, solver } = this.mesh;
    const [unit, stiffness] = [new Float64Array(15), new Float64Array(225)];
    const [rows, products] = [0, 1].map(() => Array.from({ length: 15 }, () => new Float64Array(6)));
    matrix.clear();
    this.forEachElement((family, element, index) => {
      const softness = this.respond(family, element, index, 'stiffness');
      const { centroid, ageing } = this.materials.sections[index];
      const size = FREEDOMS * family.nodesEach;
      stiffness.fill(0);
      const weight = family.addModes(element, softness, 1 / ageing.compliance, stiffness);
      for (let i = 0; i < size; i++) {
        unit[i] = 1;
        family.strain(element, centroid, unit, rows[i]);
        unit[i] = 0;
        const C = products[i];
        applyStiffness(this.response.stiffness, rows[i], C);
        for (let j = 0; j <= i; j++) {
          const B = rows[j];
          const term =
            weight * (B[0] * C[0] + B[1] * C[1] + B[2] * C[2] + B[3] * C[3] + B[4] * C[4] + B[5] * C[5]);
          stiffness[size * j + i] = stiffness[size * i + j] += term;
        }
      }
      const share = outcomes ? this.secantShare(outcomes.subarray(OUTCOME * index)) : 1;
      if (share < 1) stiffness.forEach((term, k) => (stiffness[k] = share * term));
      equations.addElement(matrix, family, element, stiffness);
    });
    equations.addSprings(matrix);
    this.factorisations++;
    try {
      solver.factorizeIndefinite(matrix);
      return true;
    } catch (thrown) {
      if (thrown instanceof SingularMatrix) return false;
      throw thrown;
    }
  }

  solve(loads: Float64Array): Float64Array {
    return this.mesh.solver.solve([loads])[0];
  }

  /** The work of an element's moments, over what the stiffness in `response` would do on the same curvatures. */
  private secantShare(outcome: Float32Array): number {
    if (outcome[CRACKS] === 0 && outcome[CRACKS + 3] === 0) return 1;
    const [curvatures, intact] = [new Float64Array(6), new Float64Array(6)];
    curvatures.set(outcome.subarray(STRAINS + 3, STRAINS + 6), 3);
    applyStiffness(this.response.stiffness, curvatures, intact);
    const linear = dotProduct(curvatures, intact);
    const work = dotProduct(curvatures, Float64Array.from(outcome.subarray(FORCES, FORCES + 6)));
    return linear > 0 ? Math.min(1, Math.max(LEAST_SOFTNESS, work / linear)) : 1;
  }

  private forEachElement(visit: (family: LayeredElements, element: number, index: number) => void): void {
    let index = 0;
    for (const family of this.mesh.families) {
      for (let element = 0; element < family.nodes.length / family.nodesEach; element++)
        visit(family, element, index++);
    }
  }

  /** Leaves the element's displacements, strains and response in the fields, and returns its softness. */
  private respond(
    family: LayeredElements,
    element: number,
    index: number,
    pass: 'forces' | 'stiffness' | 'keep',
  ): number {
    const { own, moved, strain, response, steel } = this;
    const section = this.materials.sections[index];
    for (let k = 0; k < family.nodesEach; k++) {
      const at = FREEDOMS * family.nodes[family.nodesEach * element + k];
      for (let freedom = 0; freedom < FREEDOMS; freedom++) own[FREEDOMS * k + freedom] = moved[at + freedom];
    }
    family.strain(element, section.centroid, own, strain);
    for (let k = 0; k < 6; k++) steel.forces[k] = 0;
    if (pass === 'stiffness') steel.stiffness.fill(0);
    this.materials.steel.add(
      index,
      section.centroid,
      strain,
      steel.forces,
      pass === 'stiffness' ? steel.stiffness : undefined,
    );
    const isSafe = this.materials.tension === 'safe';
    if (isSafe) this.safe.place(index, section.centroid);
    section.respond(
      strain,
      this.history,
      this.historyAt[index],
      pass,
      response,
      isSafe ? this.safe.limit : undefined,
    );
    if (pass === 'stiffness') for (let k = 0; k < 18; k++) response.stiffness[k] += steel.stiffness[k];

    let [ofConcrete, ofSteel] = [0, 0];
    for (let k = 0; k < 6; k++) {
      ofConcrete += response.forces[k] * (k < 2 ? strain[k] - section.ageing.shrinkage : strain[k]);
      ofSteel += steel.forces[k] * strain[k];
      response.forces[k] += steel.forces[k];
    }
    return response.linearWork > 0
      ? Math.max(LEAST_SOFTNESS, (ofConcrete + ofSteel) / (response.linearWork + ofSteel))
      : 1;
  }
}
