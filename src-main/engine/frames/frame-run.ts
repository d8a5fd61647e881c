import type { ModelStep, StopReason } from '../../model/frames/frame-results';
import { type Eigenmode, ModeFinder } from '../analyses/modes';
import { DEFAULT_NEWTON, Newton, type Strategy } from '../analyses/newton';
import { LoadControl } from '../analyses/static-control';
import type { Integrator, Loading } from '../analyses/structure';
import type { LoadPattern } from './frame-loads';
import type { FrameStructure } from './frame-structure';
import { Recorder, type Recording } from './recorder';
import { type PassedLimit, StrainLimits } from './strain-limits';

export interface RunOptions extends Recording {
  progress?: (fraction: number) => void;
}

type Mark = () => Pick<ModelStep, 'factor' | 'time' | 'frequency'>;
type Choice = (pattern: LoadPattern) => boolean;

/** The end-sections bar adds its strains up along the iterations, so it takes those of its source. */
const SECANT_ONLY: Strategy[] = [{ stiffness: 'secant', iterations: 2000 }];

/** What every analysis of a frame shares: the Newton loop, the records, and the reason for stopping. */
export class FrameRun {
  readonly structure: FrameStructure;
  readonly newton: Newton;
  readonly recorder: Recorder;
  stopped?: StopReason;
  passedLimit?: PassedLimit;
  private readonly limits: StrainLimits;
  private readonly progress: (() => void) | undefined;
  /** Whether the committed state is newer than the last record. */
  private isAhead = false;

  constructor(structure: FrameStructure, expectedSteps: number, options: RunOptions) {
    const { members, analysis } = structure.model;
    const isSecant = members.some(({ element }) => element === 'end-sections');
    this.structure = structure;
    this.newton = new Newton(structure, {
      tolerance: analysis.tolerance,
      strategies: isSecant ? SECANT_ONLY : DEFAULT_NEWTON.strategies,
    });
    this.recorder = new Recorder(structure, this.newton.state, expectedSteps, options);
    this.limits = new StrainLimits(structure);
    let shown = 0;
    this.progress = () => {
      const fraction = Math.min(1, this.recorder.steps.length / expectedSteps);
      if (fraction - shown >= 0.01) options.progress?.((shown = fraction));
    };
  }

  /** Goes to `target`. It records there if asked, and wherever it has to stop. False once the run has stopped. */
  advance(integrator: Integrator, target: number, mark: Mark, isRecorded = true): boolean {
    if (this.stopped) return false;
    this.stopped = this.newton.advance(integrator, target, () => {
      this.recorder.accumulate();
      this.isAhead = true;
      this.passedLimit = this.limits.passed();
      return this.passedLimit !== undefined;
    });
    if (this.passedLimit) this.stopped = 'strain-limit';
    if (this.isAhead && (isRecorded || this.stopped)) {
      this.recorder.record(mark());
      this.isAhead = false;
      this.progress?.();
    }
    return !this.stopped;
  }

  /** From here on, the `held` patterns act whole and the `growing` ones by a factor that starts at zero. */
  beginLoading(held: Choice, growing: Choice): Loading {
    const { structure } = this;
    const total = (chosen: Choice): Float64Array => {
      structure.factorOf = (pattern) => (chosen(pattern) ? 1 : 0);
      return structure.loadsAt(0, new Float64Array(structure.size));
    };
    const loading = { held: total(held), growing: total(growing) };
    structure.factorOf = (pattern, factor) => (held(pattern) ? 1 : growing(pattern) ? factor : 0);
    this.newton.state.restartFactor();
    return loading;
  }

  /** Applies loads slowly, before the analysis proper, and records only their end. */
  preload(chosen: Choice, mark: Mark): boolean {
    const { structure } = this;
    if (!structure.patterns.some(chosen)) return true;
    const control = new LoadControl(
      structure,
      this.beginLoading(() => false, chosen),
    );
    const { steps } = structure.model.analysis;
    for (let step = 1; step <= steps; step++) this.advance(control, step / steps, mark, step === steps);
    return !this.stopped;
  }

  /** Of the committed state, with the stiffness that it would unload by. */
  modes(finder: ModeFinder | number): Eigenmode[] {
    const { structure } = this;
    this.newton.evaluate();
    if (!structure.factorize('secant')) return [];
    return (typeof finder === 'number' ? new ModeFinder(structure.size, finder) : finder).find(
      (loads) => structure.solve(loads),
      (vector) => structure.mass.multiply(vector),
    );
  }
}
