<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import commands from './commands';
</script>

<template>
  <div class="buttons">
    <slot />
    <CommandButton v-for="command in commands" :key="command.label.en" :command />
  </div>
</template>

<style scoped>
.buttons {
  position: absolute;
  top: 8px;
  right: 8px;
  display: grid;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 7px;
  background: var(--surface);
}
</style>
