<script setup lang="ts">
import { TEMPLATES } from '@main/model/frames/templates';
import { boxOf, centreOf, sizeOf } from '@main/model/geometry/vector';
import { say } from '../preferences/spelling';
import { closeDialog } from '../ui/dialogs';
import { frameSession } from './frame-selection';
import { memberTool } from './frame-tools';
import { useFrames } from './frames-store';

type Template = (typeof TEMPLATES)[number];

function sketchOf({ model: { nodes = {}, members = [], supports = {}, kind } }: Template): string {
  if (members.length === 0)
    return kind === 'grillage' ? 'M45 22h30M45 38h30M52 15v30M68 15v30' : 'M45 45V17h30v28';
  const box = boxOf(Object.values(nodes));
  const [[x, y], [width, height]] = [centreOf(box), sizeOf(box)];
  const zoom = Math.min(96 / width, 40 / height);
  const at = (node: string): string =>
    `${60 + (nodes[node][0] - x) * zoom} ${28 - (nodes[node][1] - y) * zoom}`;
  return [
    ...members.map(({ nodes: [from, to] }) => `M${at(from)}L${at(to)}`),
    ...Object.keys(supports).map((node) => `M${at(node)}l-3.5 6h7z`),
  ].join('');
}

function start({ title, model }: Template): void {
  useFrames().add({ ...model, title: say(title) });
  if (model.members) frameSession.escape();
  else frameSession.use(memberTool);
  closeDialog();
}
</script>

<template>
  <div class="gallery">
    <button
      v-for="template in TEMPLATES"
      :key="template.title.en"
      type="button"
      class="outlined"
      @click="start(template)"
    >
      <svg viewBox="0 0 120 60" aria-hidden="true">
        <path :d="sketchOf(template)" :stroke-dasharray="template.model.members ? undefined : '3 3'" />
      </svg>
      {{ say(template.title) }}
    </button>
  </div>
</template>

<style scoped>
.gallery {
  display: grid;
  grid-template-columns: repeat(4, 150px);
  gap: 8px;
}

.gallery button {
  flex-direction: column;
  padding: 8px;
  color: var(--ink);
  text-align: center;
  white-space: normal;
}

svg {
  width: 120px;
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
}
</style>
