import type { Command } from 'commander';
import { FREEDOMS } from '../../../model/frames/analyses';
import { type FrameModel, memberName } from '../../../model/frames/frame-model';
import type { ModelResult } from '../../../model/frames/frame-results';
import { maxBy } from '../../../model/lists';
import { formatSignificant } from '../../../model/significant';
import { text, type Language } from '../../../model/text';
import { modelTasks } from '../../../service/tasks/models';
import { fileAt, isFolder } from '../input-files';
import { answerWith, tableLines, type CommonOptions } from '../output';

/** The elements of each member, as the last step left them. */
function membersJson({ members }: FrameModel, { mesh, snapshots }: ModelResult): object[] {
  const states = snapshots.at(-1)?.elements ?? [];
  const byMember = Map.groupBy(states, (_, k) => mesh.elements[k].member);
  return [...byMember].map(([index, elements]) => ({ id: memberName(members[index]), elements }));
}

function summaryLines(
  model: FrameModel,
  { steps, frequencies, intactFrequencies }: ModelResult,
  language: Language,
): string[] {
  const figure = (value: number): string => formatSignificant(value, 5, language);
  const modes = frequencies.map((hertz, i) => {
    const intact = intactFrequencies?.at(i);
    return `f${i + 1} = ${figure(hertz)} Hz${intact ? ` (${text('intact', 'íntegra')[language]}: ${figure(intact)} Hz)` : ''}`;
  });
  const last = steps.at(-1);
  if (!last) return modes;
  const names = FREEDOMS[model.kind];
  const isMoving = model.analysis.type === 'dynamic';
  const rows = Object.keys(last.nodes).map((node) => [
    node,
    ...names.map((name) =>
      figure(
        maxBy(
          (isMoving ? steps : [last]).map(({ nodes }) => nodes[node][name] ?? 0),
          Math.abs,
        ) ?? 0,
      ),
    ),
  ]);
  const title = isMoving
    ? text(`Extremes of ${steps.length} steps`, `Extremos de ${steps.length} passos`)
    : text(
        `Step ${steps.length}, load factor ${figure(last.factor)}`,
        `Passo ${steps.length}, fator de carga ${figure(last.factor)}`,
      );
  const header = [
    text('node', 'nó')[language],
    ...names.map((name) => `${name} (${name.startsWith('u') ? 'm' : 'rad'})`),
  ];
  return [title[language], ...tableLines([header, ...rows]), ...modes];
}

export function addAnalyze(program: Command): void {
  const command = program
    .command('analyze')
    .description('run a frame or grillage model')
    .argument('<model>', 'a model file')
    .option('--nodes <names>', 'record only these nodes, separated by commas');

  answerWith(command, (path: string, { lang, nodes }: CommonOptions & { nodes?: string }) => {
    // Refuses a path at which there is nothing.
    isFolder(path);
    const { model, result } = modelTasks.analyzeFile(
      { file: fileAt(path), nodes: nodes?.split(',') },
      (fraction) => {
        if (process.stderr.isTTY) process.stderr.write(`${Math.round(100 * fraction)} %\r`);
      },
    );
    const {
      converged,
      stopped,
      steps,
      frequencies,
      intactFrequencies,
      hinges,
      equations,
      iterations,
      diagnostics,
    } = result;
    return {
      fields: {
        converged,
        stopped,
        steps,
        frequencies,
        intactFrequencies,
        members: membersJson(model, result),
        hinges,
        equations,
        iterations,
      },
      lines: summaryLines(model, result, lang),
      diagnostics,
    };
  });
}
