import { error, Refusal } from '../../model/diagnostic';
import type { Mode, ModelResult } from '../../model/frames/frame-results';
import { maxBy, range } from '../../model/lists';
import { text } from '../../model/text';
import type { Eigenmode } from '../analyses/modes';
import { rounded } from './bar-results';
import { runDynamic, timeSteps } from './dynamic-analysis';
import { loadingAges } from './frame-bars';
import { FrameRun, type RunOptions } from './frame-run';
import { FrameStructure } from './frame-structure';
import { type AgeingRule, runLongTerm } from './long-term-analysis';
import type { ResolvedModel } from './prepared-section';
import { runDiagnostics } from './run-diagnostics';
import { runStatic } from './static-analysis';

function expectedSteps(model: ResolvedModel): number {
  const { analysis } = model;
  if (analysis.type === 'static') return analysis.steps * (analysis.path?.length ?? 1);
  if (analysis.type === 'dynamic') return timeSteps(analysis) / analysis.every;
  return analysis.type === 'modal' ? 1 : loadingAges(model).length * (analysis.steps + analysis.timeSteps);
}

const hertz = ({ omega }: Eigenmode): number => omega / (2 * Math.PI);

function modeOf({ mesh, bars, model }: FrameStructure, mode: Eigenmode): Mode {
  const valueOf = (freedom: number): number => mode.shape.at(freedom) ?? 0;
  const translations = range(mesh.pointFreedoms.length).filter(
    (k) => k % 3 < (model.kind === 'grillage' ? 1 : 2),
  );
  const moves = translations.map((k) => valueOf(mesh.pointFreedoms[k]));
  const turn = Math.max(...mode.shape.map(Math.abs));
  const largest = maxBy(moves, Math.abs) ?? 0;
  // A mode may only turn the nodes.
  const scale = Math.abs(largest) > 1e-6 * turn ? largest : turn;
  return {
    frequency: hertz(mode),
    displacements: Array.from(mesh.pointFreedoms, (freedom) => rounded(valueOf(freedom) / scale)),
    rotations: bars.map(({ element: { placement }, freedoms }) => {
      const local = placement.rows.map(
        (row) => row.reduce((total, factor, i) => total + factor * valueOf(freedoms[i]), 0) / scale,
      );
      const chord = (local[4] - local[1]) / placement.length;
      return Number.isNaN(placement.shearRatio)
        ? [0, 0]
        : [rounded(local[2] - chord), rounded(local[5] - chord)];
    }),
  };
}

function refuseMassless({ mass }: FrameStructure): void {
  if (mass.values.some((value) => value > 0)) return;
  const message = text('Nothing that can move has mass.', 'Nada do que pode se mover tem massa.');
  const remedy = text(
    'Give the materials a density, or the nodes a mass.',
    'Informe a densidade dos materiais ou a massa dos nós.',
  );
  throw new Refusal(error('no-mass', message, { field: 'materials', remedy }));
}

function runAnalysis(run: FrameRun, ageing: AgeingRule): { modes: Eigenmode[]; intact?: Eigenmode[] } {
  const { analysis } = run.structure.model;
  if (analysis.type === 'modal' || analysis.type === 'dynamic') refuseMassless(run.structure);
  if (analysis.type === 'static') runStatic(run, analysis);
  if (analysis.type === 'dynamic') runDynamic(run, analysis);
  if (analysis.type === 'long-term') runLongTerm(run, analysis, ageing);
  if (analysis.type !== 'modal') return { modes: [] };
  const intact = run.modes(analysis.modes);
  if (!analysis.damaged) return { modes: intact };
  const isLoaded = run.preload(
    () => true,
    () => ({ factor: run.newton.state.factor }),
  );
  return { modes: isLoaded ? run.modes(analysis.modes) : [], intact };
}

/** Runs a checked model. A run that has to stop keeps its converged steps, and says why it stopped. */
export function runModel(model: ResolvedModel, ageing: AgeingRule, options: RunOptions): ModelResult {
  const structure = new FrameStructure(model);
  try {
    const run = new FrameRun(structure, expectedSteps(model), options);
    const { modes, intact } = runAnalysis(run, ageing);
    run.recorder.snapshot();
    const diagnostics = runDiagnostics(run, modes.length);
    const identified = new Map(
      structure.bars.flatMap(({ member, identified }) => (identified ? [[member, identified]] : [])),
    );
    return {
      converged: !run.stopped || diagnostics.every(({ severity }) => severity !== 'error'),
      ...(run.stopped && { stopped: run.stopped }),
      steps: run.recorder.steps,
      frequencies: modes.map(hertz),
      ...(intact && { intactFrequencies: intact.map(hertz) }),
      modes: modes.map((mode) => modeOf(structure, mode)),
      mesh: {
        points: structure.mesh.points,
        elements: structure.bars.map(({ member, ends }) => ({ member, ends })),
      },
      snapshots: run.recorder.snapshots,
      hinges: [...identified].map(([member, sides]) => ({ member, ...sides })),
      equations: structure.size,
      iterations: run.newton.counts.iterations,
      diagnostics,
    };
  } finally {
    structure.release();
  }
}
