<script setup lang="ts">
import type { Command } from '../commands/command';
import CommandButton from '../commands/CommandButton.vue';

defineProps<{
  label: string;
  groups: Command[][];
  /** These show their names beside their icons. */
  named?: Command[];
  upright?: boolean;
}>();
</script>

<template>
  <!-- The buttons never take the focus from a click, so that Enter still reaches the tool. -->
  <div role="toolbar" :aria-label="label" :class="{ upright }" @mousedown.prevent>
    <template v-for="(group, index) in groups" :key="index">
      <i v-if="index > 0" />
      <CommandButton
        v-for="command in group"
        :key="command.label.en"
        :command
        :look="named?.includes(command) ? 'plain' : 'icon'"
      />
    </template>
  </div>
</template>

<style scoped>
div {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 1px;
  padding: 3px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.upright {
  flex-flow: column nowrap;
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  border-bottom: 0;
}

button {
  min-height: 28px;
  gap: 5px;
  padding: 0 6px;
}

i {
  flex: none;
  width: 1px;
  height: 18px;
  margin: 0 4px;
  background: var(--line);
}

.upright i {
  width: 18px;
  height: 1px;
  margin: 4px 0;
}
</style>
