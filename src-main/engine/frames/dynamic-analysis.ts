import type { AnalysisOf } from '../../model/frames/analyses';
import { historyFactor } from '../../model/frames/load-history';
import { ModeFinder } from '../analyses/modes';
import { Newmark, rayleigh } from '../analyses/newmark';
import { DisplacementControl } from '../analyses/static-control';
import { SparseMatrix } from '../linalg/sparse-matrix';
import { emptyPattern } from './frame-loads';
import type { FrameRun } from './frame-run';
import { movedEquation } from './static-analysis';

type Dynamic = AnalysisOf<'dynamic'>;

export const timeSteps = ({ duration, dt }: Dynamic): number => Math.max(1, Math.ceil(duration / dt - 1e-9));

/** Rayleigh's matrix, first from the intact structure and then, as far as asked, from the damaged one. */
function dampingOf(
  run: FrameRun,
  damping: NonNullable<Dynamic['damping']>,
): (isFirst: boolean) => SparseMatrix {
  const { structure } = run;
  const { update, ratio, secondRatio, secondFrequency } = damping;
  const matrix = new SparseMatrix(structure.mass.pattern);
  const finder = new ModeFinder(structure.size, 2);
  const intact = structure.assemble('secant').values.slice();
  let [byMass, byStiffness] = [0, 0];
  return (isFirst) => {
    if (isFirst || update !== 'stiffness') {
      const omegas = run.modes(finder).map(({ omega }) => omega);
      const second = secondFrequency ? 2 * Math.PI * secondFrequency : (omegas.at(1) ?? omegas[0]);
      if (omegas.length > 0) [byMass, byStiffness] = rayleigh(omegas[0], second, ratio, secondRatio);
    }
    const stiffness =
      update === 'stiffness' || update === 'all' ? structure.assemble('secant').values : intact;
    const share = update === 'mass-only' ? 0 : byStiffness;
    for (let k = 0; k < intact.length; k++)
      matrix.values[k] = byMass * structure.mass.values[k] + share * stiffness[k];
    return matrix;
  };
}

/** Pulls a node slowly to where it will be let go. */
function pull(
  run: FrameRun,
  { node, dof, displacement }: NonNullable<Dynamic['release']>,
  steps: number,
): void {
  const { structure } = run;
  const equation = movedEquation(run, node, dof, 'analysis.release.dof');
  const hand = emptyPattern(structure.mesh);
  hand.forces[equation] = 1;
  structure.patterns.push(hand);
  const control = new DisplacementControl(
    structure,
    run.beginLoading(
      ({ held }) => held,
      (each) => each === hand,
    ),
    equation,
  );
  const start = control.position(run.newton.state);
  for (let step = 1; step <= steps; step++)
    run.advance(
      control,
      start + ((displacement - start) * step) / steps,
      () => ({ factor: 0, time: 0 }),
      step === steps,
    );
  structure.patterns.pop();
}

export function runDynamic(run: FrameRun, analysis: Dynamic): void {
  const { structure, recorder } = run;
  const { state } = run.newton;
  const { dt, every, damping, release } = analysis;
  const motion = new Newmark(structure, (time, loads) => structure.loadsAt(time, loads), analysis.alpha);
  const dampingNow = damping && dampingOf(run, damping);
  if (dampingNow) motion.setDamping(dampingNow(true));
  if (
    run.preload(
      ({ held }) => held,
      () => ({ factor: 0, time: 0 }),
    ) &&
    release
  )
    pull(run, release, analysis.steps);
  if (run.stopped) return;

  structure.factorOf = ({ held, history }, time) => (held ? 1 : historyFactor(history, time));
  state.restartFactor();
  recorder.motion = motion;
  recorder.accumulate();
  motion.start(state, dt);

  const shown = structure.patterns.find(({ held }) => !held);
  const finder = analysis.trackFrequency ? new ModeFinder(structure.size, 1) : undefined;
  const mark = (): { factor: number; time: number; frequency?: number } => ({
    factor: shown ? historyFactor(shown.history, state.factor) : 0,
    time: state.factor,
    ...(finder && { frequency: (run.modes(finder).at(0)?.omega ?? 0) / (2 * Math.PI) }),
  });
  const count = timeSteps(analysis);
  for (let step = 1; step <= count; step++) {
    if (dampingNow && damping.update !== 'none') motion.setDamping(dampingNow(false));
    if (!run.advance(motion, step * dt, mark, step % every === 0 || step === count)) return;
  }
}
