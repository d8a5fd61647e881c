import { error, Refusal } from '../../model/diagnostic';
import type { AnalysisOf, Freedom } from '../../model/frames/analyses';
import { text } from '../../model/text';
import { ArcLengthControl, DisplacementControl, LoadControl } from '../analyses/static-control';
import type { Integrator, Loading } from '../analyses/structure';
import { norm } from '../linalg/vectors';
import { nodeFreedom } from './frame-mesh';
import type { FrameRun } from './frame-run';

/** The equation of a freedom that an analysis moves. */
export function movedEquation({ structure }: FrameRun, node: string, dof: Freedom, field: string): number {
  const equation = nodeFreedom(structure.model, structure.mesh, node, dof);
  if (equation < structure.size) return equation;
  const message = text(
    `Node "${node}" cannot move in ${dof}.`,
    `O nó "${node}" não pode se mover em ${dof}.`,
  );
  throw new Refusal(error('invalid-control', message, { element: node, field }));
}

function controlOf(
  run: FrameRun,
  analysis: AnalysisOf<'static'>,
  loading: Loading,
): { control: Integrator; path: number[] } {
  const { structure } = run;
  const { control, node, dof, steps, path = [1], arc = 1 / steps } = analysis;
  if (control === 'load') return { control: new LoadControl(structure, loading), path };
  if (norm(loading.growing) === 0) {
    const message = text(
      'This control needs a load that grows; all are held or on supports.',
      'Este controle precisa de uma carga crescente; todas são mantidas ou estão sobre apoios.',
    );
    throw new Refusal(error('invalid-control', message, { field: 'analysis.control' }));
  }
  if (control === 'displacement' && node && dof)
    return {
      control: new DisplacementControl(structure, loading, movedEquation(run, node, dof, 'analysis.dof')),
      path,
    };
  structure.factorize('secant');
  return {
    control: new ArcLengthControl(structure, loading),
    path: [steps * arc * norm(structure.solve(loading.growing))],
  };
}

export function runStatic(run: FrameRun, analysis: AnalysisOf<'static'>): void {
  const { state } = run.newton;
  const hasGrowing = run.structure.patterns.some(({ held }) => !held);
  // Loads that are all held grow as any others would.
  if (
    hasGrowing &&
    !run.preload(
      ({ held }) => held,
      () => ({ factor: 0 }),
    )
  )
    return;
  const loading = run.beginLoading(
    ({ held }) => held && hasGrowing,
    ({ held }) => held !== hasGrowing,
  );
  const { control, path } = controlOf(run, analysis, loading);
  for (const target of path) {
    const start = control.position(state);
    for (let step = 1; step <= analysis.steps; step++) {
      const next = step === analysis.steps ? target : start + ((target - start) * step) / analysis.steps;
      if (!run.advance(control, next, () => ({ factor: state.factor }))) return;
    }
  }
}
