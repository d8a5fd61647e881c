import { type Diagnostic, error, info, warning } from '../../model/diagnostic';
import { memberName } from '../../model/frames/frame-model';
import { unique } from '../../model/lists';
import { formatSignificant } from '../../model/significant';
import { compose, text, type Text } from '../../model/text';
import type { FrameRun } from './frame-run';

const figure = (value: number): Text => compose((language) => formatSignificant(value, 4, language));

function whereItStands({ recorder, structure }: FrameRun): Text {
  const { factor = 0, time } = recorder.steps.at(-1) ?? {};
  if (time === undefined)
    return text(`a load factor of ${figure(factor).en}`, `fator de carga ${figure(factor).pt}`);
  const unit = structure.model.analysis.type === 'dynamic' ? text('s', 's') : text('days', 'dias');
  return compose((language) => `${figure(time)[language]} ${unit[language]}`);
}

function whyItStopped(run: FrameRun): Diagnostic[] {
  const { analysis, members } = run.structure.model;
  const at = whereItStands(run);
  const followsPath = analysis.type === 'static' && analysis.control !== 'load';
  if (run.passedLimit) {
    const { member, material, strain } = run.passedLimit;
    const message = text(
      `Material "${material}" passed its limit of strain (${figure(1000 * strain).en} ‰), and the run ended at ${at.en}.`,
      `O material "${material}" passou do limite de deformação (${figure(1000 * strain).pt} ‰), e a análise terminou com ${at.pt}.`,
    );
    // Following the path to a limit is the purpose of a pushover, once its held loads are on.
    const report = followsPath && run.recorder.steps.at(-1)?.factor ? info : error;
    return [report('strain-limit', message, { element: memberName(members[member]) })];
  }
  if (!run.stopped) return [];
  const cause =
    run.stopped === 'singular'
      ? text('The stiffness became singular', 'A rigidez ficou singular')
      : text('No equilibrium was found', 'Não se encontrou equilíbrio');
  const message = text(
    `${cause.en} beyond ${at.en}, even in smaller steps. The converged steps are kept; this is not a collapse load.`,
    `${cause.pt} além de ${at.pt}, nem com passos menores. Os passos convergidos foram mantidos; isto não é uma carga de ruína.`,
  );
  const remedy =
    analysis.type === 'static' && analysis.control !== 'arc-length'
      ? text(
          'To pass a peak, use displacement or arc-length control.',
          'Para passar de um pico, use controle de deslocamento ou de comprimento de arco.',
        )
      : text('Try smaller steps or smaller loads.', 'Tente passos menores ou cargas menores.');
  return [error('not-converged', message, { remedy })];
}

/** The moment-curvature laws never yield, so they must be told when they are out of their range. */
function beyondService({ structure, recorder }: FrameRun): Diagnostic[] {
  const yielded = structure.bars.filter(
    ({ prepared }, k) =>
      prepared.given.response !== 'fibres' && recorder.snapshots.some(({ elements }) => elements[k].yielded),
  );
  const message = text(
    'Its steel would yield, or a crack has no bar across it. The moment-curvature law does not hold there.',
    'O aço escoaria, ou há fissura sem barra que a atravesse. A lei momento-curvatura não vale aí.',
  );
  return unique(yielded.map(({ member }) => memberName(structure.model.members[member]))).map((element) =>
    warning('beyond-service', message, { element }),
  );
}

export function runDiagnostics(run: FrameRun, modesFound: number): Diagnostic[] {
  const { analysis } = run.structure.model;
  const isShort = analysis.type === 'modal' && !run.stopped && modesFound < analysis.modes;
  const fewModes = text(
    `Only ${modesFound} modes have both mass and a positive stiffness.`,
    `Só ${modesFound} modos têm massa e rigidez positiva.`,
  );
  return [
    ...whyItStopped(run),
    ...beyondService(run),
    ...(isShort ? [warning('few-modes', fewModes, { field: 'analysis.modes' })] : []),
  ];
}
