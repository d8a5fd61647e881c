<script setup lang="ts">
import { computed } from 'vue';
import { say } from '../preferences/spelling';
import { isEnabled, type Command } from './command';

const { command, look = 'icon' } = defineProps<{
  command: Command;
  look?: 'icon' | 'plain' | 'outlined' | 'primary';
}>();
const name = computed(() => say(command.label).replace(/…$/, ''));
</script>

<template>
  <button
    :class="look"
    :disabled="!isEnabled(command)"
    :aria-label="name"
    :aria-pressed="command.checked?.()"
    :title="command.shortcut ? `${name} (${command.shortcut})` : name"
    @click="command.run()"
  >
    <component :is="command.icon" v-if="command.icon" />
    <slot v-if="look !== 'icon'">{{ name }}</slot>
  </button>
</template>
