import { error, Refusal } from '../../model/diagnostic';
import type { Freedom } from '../../model/frames/analyses';
import { memberName } from '../../model/frames/frame-model';
import { sum } from '../../model/lists';
import { text } from '../../model/text';
import type { MovingStructure } from '../analyses/newmark';
import type { Stiffness } from '../analyses/structure';
import type { Histories } from '../elements/bar-element';
import { SingularMatrix } from '../linalg/skyline';
import { SparseMatrix, sparsePattern } from '../linalg/sparse-matrix';
import { SparseSolver } from '../linalg/sparse-solver';
import { addScaled } from '../linalg/vectors';
import { BarFactory, type FrameBar } from './frame-bars';
import { type LoadPattern, loadPatterns } from './frame-loads';
import { type FrameMesh, meshOf, nodeFreedom } from './frame-mesh';
import { type ResolvedModel, TONNE } from './prepared-section';

const elementMatrix = new Float64Array(100);

/** A frame or a grillage, assembled. */
export class FrameStructure implements MovingStructure {
  readonly size: number;
  readonly model: ResolvedModel;
  readonly mesh: FrameMesh;
  readonly bars: FrameBar[];
  readonly patterns: LoadPattern[];
  readonly histories: Histories;
  /** Of the last trial, on every freedom. */
  readonly displacements: Float64Array;
  readonly forces: Float64Array;
  readonly springs: { freedom: number; stiffness: number }[];
  /** How much of a pattern acts at a load factor or a time; each analysis sets it. */
  factorOf: (pattern: LoadPattern, at: number) => number = () => 0;
  private readonly matrix: SparseMatrix;
  private readonly solver: SparseSolver;
  /** For each bar, pairs of an entry of its matrix and the entry of the structure's that it adds to. */
  private readonly slots: Int32Array[];
  private readonly lumpedBars: FrameBar[];
  private assembledMass?: SparseMatrix;

  constructor(model: ResolvedModel) {
    const mesh = (this.mesh = meshOf(model));
    this.model = model;
    this.size = mesh.equations;
    this.bars = new BarFactory(model).barsOf(mesh);
    this.lumpedBars = this.bars.filter(({ element }) => element.spanMoments);
    this.patterns = loadPatterns(model, mesh, this.bars);
    const states = sum(this.bars, ({ element }) => element.stateSize);
    this.histories = { committed: new Float64Array(states), trial: new Float64Array(states) };
    this.displacements = new Float64Array(mesh.freedomCount);
    this.forces = new Float64Array(mesh.freedomCount);
    this.springs = Object.entries(model.springs).flatMap(([node, springs]) =>
      Object.entries(springs).map(([name, stiffness]) => ({
        freedom: nodeFreedom(model, mesh, node, name as Freedom),
        stiffness,
      })),
    );
    const pattern = sparsePattern({
      equationCount: this.size,
      elements: this.bars.map((bar) => this.equationsOf(bar)),
      places: mesh.owners.slice(0, this.size).flatMap(({ point }) => mesh.points[point]),
    });
    this.matrix = new SparseMatrix(pattern);
    this.solver = new SparseSolver(pattern);
    this.slots = this.bars.map((bar) => this.slotsOf(bar));
    this.refuseMechanism();
  }

  get mass(): SparseMatrix {
    if (this.assembledMass) return this.assembledMass;
    const mass = (this.assembledMass = new SparseMatrix(this.matrix.pattern));
    for (const bar of this.bars)
      mass.addElement(this.equationsOf(bar), bar.element.placement.massMatrix(bar.prepared.inertias));
    for (const [node, kilograms] of Object.entries(this.model.masses)) {
      for (const name of this.model.kind === 'grillage' ? (['uz'] as const) : (['ux', 'uy'] as const)) {
        const freedom = nodeFreedom(this.model, this.mesh, node, name);
        if (freedom < this.size) mass.addDiagonal(freedom, kilograms / TONNE);
      }
    }
    return mass;
  }

  trial(free: Float64Array, resisting: Float64Array, at: number): void {
    const { displacements, forces, histories } = this;
    displacements.set(free);
    forces.fill(0);
    for (const bar of this.lumpedBars) {
      const span = this.spanLoads(bar, at);
      bar.element.spanMoments?.set([span[2], span[5]]);
    }
    for (const bar of this.bars) bar.element.trial(displacements, forces, histories, bar.at);
    for (const { freedom, stiffness } of this.springs) forces[freedom] += stiffness * displacements[freedom];
    for (let i = 0; i < resisting.length; i++) resisting[i] = forces[i];
  }

  commit(): void {
    this.histories.committed.set(this.histories.trial);
  }

  revert(): void {
    this.histories.trial.set(this.histories.committed);
  }

  /** The stiffness of the last trial. The matrix is reused by the next call. */
  assemble(kind: Stiffness): SparseMatrix {
    const { matrix, bars } = this;
    const { values } = matrix;
    matrix.clear();
    for (let b = 0; b < bars.length; b++) {
      const slots = this.slots[b];
      bars[b].element.stiffness(kind, elementMatrix);
      for (let k = 0; k < slots.length; k += 2) values[slots[k + 1]] += elementMatrix[slots[k]];
    }
    for (const { freedom, stiffness } of this.springs)
      if (freedom < this.size) matrix.addDiagonal(freedom, stiffness);
    return matrix;
  }

  factorize(kind: Stiffness, added?: SparseMatrix): boolean {
    const matrix = this.assemble(kind);
    if (added) addScaled(matrix.values, 1, added.values);
    try {
      this.solver.factorizeIndefinite(matrix);
      return true;
    } catch (thrown) {
      if (thrown instanceof SingularMatrix) return false;
      throw thrown;
    }
  }

  solve(loads: Float64Array): Float64Array {
    return this.solver.solve([loads])[0];
  }

  /** Writes as many freedoms as `loads` has. */
  loadsAt(at: number, loads: Float64Array): Float64Array {
    loads.fill(0);
    for (const pattern of this.patterns) {
      const factor = this.factorOf(pattern, at);
      for (let i = 0; i < loads.length && factor !== 0; i++) loads[i] += factor * pattern.forces[i];
    }
    return loads;
  }

  /** The local nodal forces that stand for the loads on a bar's span. */
  spanLoads(bar: FrameBar, at: number): Float64Array {
    const loads = new Float64Array(9);
    for (const pattern of this.patterns) {
      const span = pattern.spans.get(bar);
      if (span) addScaled(loads, this.factorOf(pattern, at), span);
    }
    return loads;
  }

  release(): void {
    this.solver.release();
  }

  private equationsOf({ freedoms }: FrameBar): Int32Array {
    return freedoms.map((freedom) => (freedom < this.size ? freedom : -1));
  }

  private slotsOf(bar: FrameBar): Int32Array {
    const { positionOf, columnStarts, rows } = this.matrix.pattern;
    const equations = this.equationsOf(bar);
    const slots: number[] = [];
    equations.forEach((first, i) => {
      equations.subarray(0, i + 1).forEach((second, j) => {
        if (first < 0 || second < 0) return;
        const [a, b] = [positionOf[first], positionOf[second]];
        slots.push(i * equations.length + j, rows.indexOf(Math.max(a, b), columnStarts[Math.min(a, b)]));
      });
    });
    return Int32Array.from(slots);
  }

  private refuseMechanism(): void {
    this.trial(new Float64Array(this.size), new Float64Array(this.size), 0);
    try {
      this.solver.factorize(this.assemble('secant'));
    } catch (thrown) {
      if (!(thrown instanceof SingularMatrix)) throw thrown;
      const { point, freedom, member } = this.mesh.owners[thrown.equation];
      const element =
        member === undefined ? Object.keys(this.model.nodes)[point] : memberName(this.model.members[member]);
      const part = member === undefined ? text('node', 'o nó') : text('member', 'a barra');
      const way = freedom ? text(` in ${freedom}`, ` em ${freedom}`) : text('', '');
      const message = text(
        `The structure is a mechanism: ${part.en} "${element}" moves freely${way.en}.`,
        `A estrutura é hipostática: ${part.pt} "${element}" se move livremente${way.pt}.`,
      );
      const remedy = text(
        'Add a support or a member, or remove a release.',
        'Acrescente um apoio ou uma barra, ou retire uma articulação.',
      );
      throw new Refusal(
        error('mechanism', message, {
          element,
          field: member === undefined ? `nodes.${element}` : `members[${member}]`,
          remedy,
        }),
      );
    }
  }
}
