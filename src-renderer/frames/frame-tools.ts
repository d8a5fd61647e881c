import { ArrowDownToDot, ArrowDownToLine, CircleDot, Slash, Triangle } from '@lucide/vue';
import { FREEDOMS, type Freedom } from '@main/model/frames/analyses';
import { isOnMember, withMembers, withNode } from '@main/model/frames/editing';
import { type FrameModel, memberSchema, NODAL_FORCES } from '@main/model/frames/frame-model';
import type { Point } from '@main/model/geometry/vector';
import { text, type Text } from '@main/model/text';
import { type Figure, markOf } from '../editor/figures';
import { choiceOption, numberOption, toolValues } from '../editor/options';
import { chain, refuse } from '../editor/steps';
import type { Pointer, Step, Tool, ToolOption } from '../editor/tool';
import { CHOICE_NAMES } from './form/choice-names';
import { figures } from './frame-selection';
import { currentModel, useFrames } from './frames-store';

const isGrillage = (): boolean => useFrames().model?.kind === 'grillage';
const inFrame = { when: () => !isGrillage() };
const inGrillage = { when: isGrillage };
const ANY = { min: -1e9, max: 1e9 };

const member = toolValues({ section: '', element: 'distributed' });
const ELEMENTS = ['distributed', 'hinges', 'spread-plasticity', 'truss'];

export const memberTool: Tool = {
  label: text('Member', 'Barra'),
  help: text(
    'Click from node to node, or type lengths. Members that cross are joined.',
    'Clique de nó em nó ou digite comprimentos. Barras que se cruzam ficam ligadas.',
  ),
  icon: Slash,
  shortcut: 'B',
  options: {
    values: member,
    get fields(): ToolOption[] {
      const names = Object.keys(useFrames().model?.sections ?? {});
      return [
        choiceOption(
          'section',
          text('Section', 'Seção'),
          Object.fromEntries(names.map((name) => [name, text(name, name)])),
        ),
        choiceOption(
          'element',
          text('Element', 'Elemento'),
          Object.fromEntries(ELEMENTS.map((name) => [name, CHOICE_NAMES[name]])),
        ),
      ];
    },
  },
  start() {
    const names = Object.keys(useFrames().model?.sections ?? {});
    if (!names.includes(member.section)) member.section = names.at(0) ?? '';
    return chain((segment) => {
      if (!member.section) refuse(text('Create a section first.', 'Crie uma seção antes.'));
      useFrames().set(
        withMembers(currentModel(), segment, memberSchema.parse({ ...member, nodes: ['a', 'b'] })),
      );
    });
  },
};

/** Takes a node, or makes one on a member. */
function atNode(prompt: Text, change: (model: FrameModel, node: string) => object): Step {
  const placeOf = ({ at, reach }: Pointer): Point =>
    figures.value.at(at, 2 * reach).find(({ dots }) => dots)?.dots?.[0] ?? at;
  return {
    prompt,
    preview: (pointer) => [{ look: 'preview', dots: [placeOf(pointer)] }],
    point(pointer) {
      const [model, node] = withNode(currentModel(), placeOf(pointer));
      if (!model.members.some(({ nodes }) => nodes.includes(node)))
        refuse(text('Click a node or a member.', 'Clique em um nó ou em uma barra.'));
      useFrames().set({ ...model, ...change(model, node) });
    },
  };
}

export const nodeTool: Tool = {
  label: text('Node', 'Nó'),
  icon: CircleDot,
  shortcut: 'N',
  start: () => atNode(text('Where a member is to be divided', 'Ponto em que dividir uma barra'), () => ({})),
};

const SUPPORTS = {
  pinned: text('Pinned', 'Fixo (2º gênero)'),
  roller: text('Roller', 'Móvel (1º gênero)'),
  fixed: text('Fixed', 'Engaste'),
  none: text('None', 'Nenhum'),
};
const support = toolValues({ kind: 'pinned' as keyof typeof SUPPORTS });

function heldFreedoms({ kind }: FrameModel): readonly Freedom[] | undefined {
  if (support.kind === 'none') return undefined;
  if (support.kind === 'fixed') return FREEDOMS[kind];
  return kind === 'grillage' ? ['uz'] : support.kind === 'pinned' ? ['ux', 'uy'] : ['uy'];
}

export const supportTool: Tool = {
  label: text('Support', 'Apoio'),
  help: text(
    'For springs or other directions, select the node.',
    'Para molas ou outras direções, selecione o nó.',
  ),
  icon: Triangle,
  shortcut: 'A',
  options: { values: support, fields: [choiceOption('kind', text('Kind', 'Tipo'), SUPPORTS)] },
  start: () =>
    atNode(text('Node to support', 'Nó a apoiar'), (model, node) => ({
      supports: { ...model.supports, [node]: heldFreedoms(model) },
    })),
};

const REPLACES = text(
  'Along the global axes: downwards is negative. It replaces the loads that are there; zeros remove them.',
  'Nos eixos globais: para baixo é negativo. Substitui as cargas que houver ali; zeros as removem.',
);
const force = toolValues({ fx: 0, fy: -10, mz: 0, fz: -10, mx: 0, my: 0 });
const symbol = (name: string): Text => text(name, name);
const given = (names: readonly string[], values: Record<string, number>): [string, number][] =>
  names.filter((name) => values[name] !== 0).map((name) => [name, values[name]]);

export const forceTool: Tool = {
  label: text('Nodal load', 'Carga nodal'),
  help: REPLACES,
  icon: ArrowDownToDot,
  shortcut: 'F',
  options: {
    values: force,
    fields: [
      numberOption('fx', 'force', symbol('Fx'), ANY, inFrame),
      numberOption('fy', 'force', symbol('Fy'), ANY, inFrame),
      numberOption('mz', 'beamMoment', symbol('Mz'), ANY, inFrame),
      numberOption('fz', 'force', symbol('Fz'), ANY, inGrillage),
      numberOption('mx', 'beamMoment', symbol('Mx'), ANY, inGrillage),
      numberOption('my', 'beamMoment', symbol('My'), ANY, inGrillage),
    ],
  },
  start: () =>
    atNode(text('Node to load', 'Nó a carregar'), ({ kind, loads }, node) => {
      const parts = given(NODAL_FORCES[kind], force);
      const added = parts.length > 0 ? [{ node, ...Object.fromEntries(parts) }] : [];
      return { loads: [...loads.filter((load) => load.node !== node), ...added] };
    }),
};

const spread = toolValues({ qx: 0, qy: -10, qz: -10 });

export const lineLoadTool: Tool = {
  label: text('Line load', 'Carga distribuída'),
  help: REPLACES,
  icon: ArrowDownToLine,
  shortcut: 'Q',
  options: {
    values: spread,
    fields: [
      numberOption('qx', 'lineLoad', symbol('qx'), ANY, inFrame),
      numberOption('qy', 'lineLoad', symbol('qy'), ANY, inFrame),
      numberOption('qz', 'lineLoad', symbol('qz'), ANY, inGrillage),
    ],
  },
  start() {
    const under = ({ at, reach }: Pointer): Figure[] =>
      figures.value
        .at(at, 2 * reach)
        .filter(({ lines }) => lines)
        .slice(0, 1);
    return {
      prompt: text('Member to load', 'Barra a carregar'),
      picks: true,
      preview: (pointer) => under(pointer).map((figure) => markOf(figure, 'selected')),
      point(pointer) {
        const key = under(pointer).at(0)?.key ?? refuse(text('Click a member.', 'Clique em uma barra.'));
        const [model, index] = [currentModel(), Number(key.slice(1))];
        const parts = given(isGrillage() ? ['qz'] : ['qx', 'qy'], spread);
        const added = parts.length > 0 ? [{ member: index, ...Object.fromEntries(parts) }] : [];
        useFrames().set({
          ...model,
          loads: [...model.loads.filter((load) => !isOnMember(model, load, index)), ...added],
        });
      },
    };
  },
};
