import { FREEDOMS, type Freedom } from '@main/model/frames/analyses';
import type { FrameModel } from '@main/model/frames/frame-model';
import type { Energy, ModelResult, ModelStep, ProbeValues } from '@main/model/frames/frame-results';
import { maxBy, sum } from '@main/model/lists';
import { text, type Text } from '@main/model/text';

/** One value at every step, as an axis of a curve or a column of a table. */
export interface Signal {
  key: string;
  label: Text;
  values: number[];
}

const ENERGIES: Record<keyof Energy, Text> = {
  external: text('Work of the loads', 'Trabalho das cargas'),
  internal: text('Internal work', 'Trabalho interno'),
  kinetic: text('Kinetic energy', 'Energia cinética'),
  viscous: text('Viscous work', 'Trabalho viscoso'),
};

const PROBED: Record<keyof ProbeValues, [label: string, scale: number]> = {
  N: ['N (kN)', 1],
  M: ['M (kN·m)', 1],
  curvature: ['1/r (‰/m)', 1000],
  strain: ['ε (‰)', 1000],
  stress: ['σ (MPa)', 1],
  w0: ['w0', 1],
  w1: ['w1', 1],
  w2: ['w2', 1],
};

const isMove = (name: Freedom): boolean => name.startsWith('u');
const both = (label: string): Text => text(label, label);

/** What the analysis moves, or else what moves most. */
export function leadingFreedom(
  { analysis, kind }: FrameModel,
  { steps }: ModelResult,
  only?: string,
): [string, Freedom] {
  if (analysis.type === 'static' && analysis.control === 'displacement' && analysis.node && analysis.dof)
    if (only === undefined || only === analysis.node) return [analysis.node, analysis.dof];
  const pairs = (only ? [only] : Object.keys(steps[0].nodes)).flatMap((node) =>
    FREEDOMS[kind].filter(isMove).map((name): [string, Freedom] => [node, name]),
  );
  return (
    maxBy(pairs, ([node, name]) => sum(steps, ({ nodes }) => Math.abs(nodes[node][name] ?? 0))) ?? pairs[0]
  );
}

export function signalsOf(
  { kind, analysis, probes }: FrameModel,
  { steps }: ModelResult,
  node: string,
): Signal[] {
  const signal = (
    key: string,
    label: Text,
    read: (step: ModelStep) => number | undefined,
    scale = 1,
  ): Signal[] =>
    steps.some((step) => read(step) !== undefined)
      ? [{ key, label, values: steps.map((step) => scale * (read(step) ?? 0)) }]
      : [];
  const names: readonly Freedom[] = FREEDOMS[kind];
  const isDynamic = analysis.type === 'dynamic';
  const moves = names.flatMap((name) => {
    const read = ({ nodes }: ModelStep): number => nodes[node][name] ?? 0;
    // A deflection is plotted as tests are, growing from zero.
    const sign = !isDynamic && sum(steps, read) < 0 ? -1 : 1;
    return signal(
      name,
      both(`${sign < 0 ? '−' : ''}${name} ${node} (${isMove(name) ? 'mm' : 'mrad'})`),
      read,
      1000 * sign,
    );
  });
  const energies = Object.entries(ENERGIES).slice(0, isDynamic ? 4 : 2);
  return [
    ...signal('factor', text('Load factor λ', 'Fator de carga λ'), ({ factor }) => factor),
    ...signal('time', isDynamic ? both('t (s)') : text('Age (days)', 'Idade (dias)'), ({ time }) => time),
    ...moves,
    ...names
      .filter(isMove)
      .flatMap((name) => [
        ...signal(
          `v${name}`,
          both(`v${name[1]} ${node} (m/s)`),
          ({ velocities }) => velocities?.[node][name],
        ),
        ...signal(
          `a${name}`,
          both(`a${name[1]} ${node} (m/s²)`),
          ({ accelerations }) => accelerations?.[node][name],
        ),
        ...signal(
          `sum${name}`,
          text(`Sum of reactions in ${name[1]} (kN)`, `Soma das reações em ${name[1]} (kN)`),
          ({ reactions }) => sum(Object.values(reactions), (each) => each[name] ?? 0),
        ),
      ]),
    ...names.flatMap((name) => {
      const tail = `${name} ${node} (${isMove(name) ? 'kN' : 'kN·m'})`;
      return signal(`R${name}`, text(`Reaction ${tail}`, `Reação ${tail}`), ({ reactions }) =>
        Object.hasOwn(reactions, node) ? reactions[node][name] : undefined,
      );
    }),
    ...energies.flatMap(([key, { en, pt }]) =>
      signal(key, text(`${en} (kJ)`, `${pt} (kJ)`), ({ energy }) => energy[key as keyof Energy]),
    ),
    ...signal('frequency', both('f1 (Hz)'), ({ frequency }) => frequency),
    ...probes.flatMap((_, k) =>
      Object.entries(PROBED).flatMap(([key, [label, scale]]) =>
        signal(
          `${key}${k}`,
          text(`Probe ${k + 1}: ${label}`, `Sonda ${k + 1}: ${label}`),
          (step) => step.probes?.[k][key as keyof ProbeValues],
          scale,
        ),
      ),
    ),
  ];
}
