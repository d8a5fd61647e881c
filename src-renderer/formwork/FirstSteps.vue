<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import { attachUnderlay } from '../underlay/commands';
import { useWorkspace } from '../workspace/workspace-store';
import { commandOf } from './draw-commands';
import { gridTool } from './tools/axis-tools';
import { columnTool } from './tools/column-tool';
import { beamTool } from './tools/run-tools';
import { slabTool } from './tools/slab-tools';

const workspace = useWorkspace();
const steps = computed(() => {
  const { columns = [], beams = [], drafting } = workspace.floor ?? {};
  return [
    {
      command: attachUnderlay,
      done: drafting?.underlay !== undefined,
      note: t('if you have one', 'se houver'),
    },
    { command: commandOf(gridTool), done: Boolean(drafting?.axes.length), note: t('optional', 'opcional') },
    { command: commandOf(columnTool), done: columns.length > 0, note: '' },
    { command: commandOf(beamTool), done: beams.length > 0, note: '' },
    { command: commandOf(slabTool), done: false, note: t('then Process (F9)', 'depois, Processar (F9)') },
  ];
});
</script>

<template>
  <FoldingSection :title="t('To draw this floor', 'Para lançar este pavimento')">
    <div v-for="({ command, done, note }, index) in steps" :key="index" class="row" @mousedown.prevent>
      <CircleCheck v-if="done" class="passed" />
      <span v-else class="number faint">{{ index + 1 }}</span>
      <CommandButton :command look="outlined" />
      <span class="faint clip">{{ note }}</span>
    </div>
  </FoldingSection>
</template>

<style scoped>
.row {
  gap: 8px;
}

.number {
  flex: none;
  width: 15px;
  text-align: center;
}
</style>
