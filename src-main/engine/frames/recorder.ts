import { FREEDOMS, type Freedom } from '../../model/frames/analyses';
import { memberIndex } from '../../model/frames/frame-model';
import type { Energy, ModelStep, NodeValues, Snapshot } from '../../model/frames/frame-results';
import { clamp, sum } from '../../model/lists';
import type { Newmark } from '../analyses/newmark';
import type { PathState } from '../analyses/structure';
import { barState, probeValues, rounded } from './bar-results';
import type { FrameBar } from './frame-bars';
import { nodeFreedom } from './frame-mesh';
import type { FrameStructure } from './frame-structure';

/** The snapshots of a run together hold about this many elements. */
const SNAPSHOT_BUDGET = 30_000;

export interface Recording {
  /** Without them, only the last step gets a snapshot. */
  snapshots: boolean;
  /** The nodes to record; all if absent. */
  nodes?: readonly string[];
}

/** Watches a run. It never changes it. */
export class Recorder {
  readonly steps: ModelStep[] = [];
  readonly snapshots: Snapshot[] = [];
  /** Set for the steps in time. */
  motion?: Newmark;
  private readonly structure: FrameStructure;
  private readonly state: PathState;
  private readonly snapshotEvery: number;
  private readonly nodes: [string, number[]][];
  private readonly supports: [string, Freedom, number][];
  private readonly probes: { bar: FrameBar; at: number; y: number }[];
  private readonly work = { external: 0, internal: 0 };
  private readonly loads: Float64Array;
  private readonly last: Record<'displacements' | 'loads' | 'forces', Float64Array>;

  constructor(
    structure: FrameStructure,
    state: PathState,
    expectedSteps: number,
    { snapshots, nodes }: Recording,
  ) {
    const { model, mesh, bars } = structure;
    [this.structure, this.state] = [structure, state];
    this.snapshotEvery = snapshots
      ? Math.ceil(expectedSteps / clamp(SNAPSHOT_BUDGET / bars.length, 10, 400))
      : Infinity;
    const names = FREEDOMS[model.kind];
    this.nodes = (nodes ?? Object.keys(model.nodes)).map((node) => [
      node,
      names.map((name) => nodeFreedom(model, mesh, node, name)),
    ]);
    this.supports = Object.keys(model.nodes).flatMap((node) =>
      names
        .filter((name) => model.supports[node]?.includes(name) || model.springs[node]?.[name])
        .map((name): [string, Freedom, number] => [node, name, nodeFreedom(model, mesh, node, name)]),
    );
    this.probes = model.probes.map(({ member, at, y }) => {
      const own = bars.filter((bar) => bar.member === memberIndex(model, member) && !bar.rigid);
      return { bar: own.find(({ to }) => at <= to) ?? own[own.length - 1], at, y };
    });
    const vector = (): Float64Array => new Float64Array(mesh.freedomCount);
    this.loads = vector();
    this.last = { displacements: vector(), loads: vector(), forces: vector() };
  }

  /** After each converged part of a step, and after loads jump. Work adds up by the trapezoidal rule. */
  accumulate(): void {
    const { structure, last, loads, work } = this;
    const { displacements, forces } = structure;
    structure.loadsAt(this.state.factor, loads);
    for (let i = 0; i < structure.size; i++) {
      const half = (displacements[i] - last.displacements[i]) / 2;
      work.external += half * (loads[i] + last.loads[i]);
      work.internal += half * (forces[i] + last.forces[i]);
    }
    last.displacements.set(displacements);
    last.loads.set(loads);
    last.forces.set(forces);
  }

  record(mark: Pick<ModelStep, 'factor' | 'time' | 'frequency'>): void {
    const { structure, motion } = this;
    const energy: Energy = {
      ...this.work,
      kinetic: motion?.kineticEnergy() ?? 0,
      viscous: motion?.viscousWork ?? 0,
    };
    this.steps.push({
      ...mark,
      nodes: this.atNodes(structure.displacements),
      ...(motion && {
        velocities: this.atNodes(motion.velocities),
        accelerations: this.atNodes(motion.accelerations),
      }),
      reactions: this.reactions(),
      energy,
      ...(this.probes.length > 0 && {
        probes: this.probes.map(({ bar, at, y }) => probeValues(structure, bar, at, y)),
      }),
    });
    if (this.steps.length % this.snapshotEvery === 0) this.snapshot();
  }

  /** Of the last step recorded, which must be the committed state. */
  snapshot(): void {
    const { structure } = this;
    const step = this.steps.length - 1;
    if (step < 0 || this.snapshots.at(-1)?.step === step) return;
    const bars = structure.bars.map((bar) => barState(structure, bar, this.state.factor));
    const springs = sum(
      structure.springs,
      ({ freedom, stiffness }) => (stiffness * structure.displacements[freedom] ** 2) / 2,
    );
    this.snapshots.push({
      step,
      displacements: Array.from(structure.mesh.pointFreedoms, (freedom) =>
        rounded(structure.displacements[freedom]),
      ),
      elements: bars.map(({ state }) => state),
      storedEnergy: springs + sum(bars, ({ storedEnergy }) => storedEnergy),
    });
  }

  private atNodes(values: Float64Array): NodeValues {
    const [a, b, c] = FREEDOMS[this.structure.model.kind];
    const valueOf = (freedom: number): number => (freedom < this.structure.size ? values[freedom] : 0);
    const found: NodeValues = {};
    for (const [node, freedoms] of this.nodes)
      found[node] = { [a]: valueOf(freedoms[0]), [b]: valueOf(freedoms[1]), [c]: valueOf(freedoms[2]) };
    return found;
  }

  private reactions(): NodeValues {
    const { forces, displacements, size, model } = this.structure;
    const found: NodeValues = {};
    for (const [node, name, freedom] of this.supports) {
      const bySpring = -(model.springs[node]?.[name] ?? 0) * displacements[freedom];
      (found[node] ??= {})[name] = freedom < size ? bySpring : forces[freedom] - this.loads[freedom];
    }
    return found;
  }
}
