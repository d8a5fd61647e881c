import { computed } from 'vue';
import { type Affine, mapped, translation } from '@main/model/editing/affine';
import { segmentOf, withCopies, withNodesMoved } from '@main/model/frames/editing';
import type { FrameModel } from '@main/model/frames/frame-model';
import { type Point, subtract } from '@main/model/geometry/vector';
import { unique } from '@main/model/lists';
import { text } from '@main/model/text';
import { type Figure, Figures } from '../editor/figures';
import { selectTool } from '../editor/select-tool';
import { Session } from '../editor/session';
import { indexTargets, lineTargets, pointTarget } from '../editor/snap-targets';
import type { Step } from '../editor/tool';
import type { Proposal, Transformable } from '../editor/transform-tools';
import { currentModel, memberKey, nodeKey, useFrames } from './frames-store';

/** A file may name a node that it does not have; such a member is not drawn. */
export const axesOf = (model: FrameModel): { index: number; line: [Point, Point] }[] =>
  model.members.flatMap((member, index) => {
    const { from, to } = segmentOf(model, member);
    return member.nodes.every((node) => Object.hasOwn(model.nodes, node))
      ? [{ index, line: [from, to] }]
      : [];
  });

export const figures = computed(() => {
  const { model } = useFrames();
  const all: Figure[] = model
    ? [
        ...Object.entries(model.nodes).map(([name, at]) => ({ key: nodeKey(name), rank: 0, dots: [at] })),
        ...axesOf(model).map(({ index, line }) => ({ key: memberKey(index), rank: 1, lines: [line] })),
      ]
    : [];
  return new Figures(all);
});

const targets = computed(() =>
  indexTargets(
    figures.value.all.flatMap(({ dots = [], lines = [] }) => [
      ...dots.map((at) => pointTarget(at, 'axis', 'end')),
      ...lines.flatMap((line) => lineTargets(line, 'axis')),
    ]),
  ),
);

const proposal = (next: FrameModel): Proposal => ({
  marks: () => [{ look: 'preview', lines: axesOf(next).map(({ line }) => line) }],
  apply() {
    const frames = useFrames();
    if (next.members.length < currentModel().members.length) frames.keys = [];
    frames.set(next);
  },
});

const moved = (nodes: readonly string[], map: Affine): Proposal =>
  proposal(withNodesMoved(currentModel(), nodes, (at) => mapped(map, at)));

function dragging(node: string): Step {
  const base = currentModel().nodes[node];
  const to = (at: Point): Proposal => moved([node], translation(subtract(at, base)));
  return {
    prompt: text('New place of the node', 'Nova posição do nó'),
    base,
    preview: ({ at }) => to(at).marks(),
    point: ({ at }) => to(at).apply(),
  };
}

export const frameSelection: Transformable = {
  figures: () => figures.value,
  selected: () => useFrames().keys,
  select: (keys) => (useFrames().keys = keys),
  grips: () => [],
  dragOf: (key) => (key.startsWith('n') && !useFrames().result ? dragging(key.slice(1)) : undefined),
  transformed(map) {
    const { nodes, members } = useFrames();
    return moved(unique([...nodes, ...members.flatMap((index) => currentModel().members[index].nodes)]), map);
  },
  copied: (maps) =>
    proposal(
      maps.reduce(
        (model, map) => withCopies(model, useFrames().members, (at) => mapped(map, at)),
        currentModel(),
      ),
    ),
};

export const selecting = selectTool(frameSelection);
export const frameSession = new Session(selecting, () => [targets.value]);
