<script lang="ts">
import { reactive } from 'vue';

/** By title, so that a section stays as the user left it from one element to the next. */
const opened = reactive(new Map<string, boolean>());
</script>

<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';

const { title, folded } = defineProps<{ title: string; folded?: boolean }>();
const isOpen = computed(() => opened.get(title) ?? !folded);
</script>

<template>
  <section :aria-label="title">
    <button :aria-expanded="isOpen" @click="opened.set(title, !isOpen)">
      <component :is="isOpen ? ChevronDown : ChevronRight" class="faint" />
      <span class="grow clip">{{ title }}</span>
      <slot name="badge" />
    </button>
    <div v-if="isOpen" class="body"><slot /></div>
  </section>
</template>

<style scoped>
section {
  border-top: 1px solid var(--line);
}

section > button {
  width: 100%;
  height: 29px;
  gap: 3px;
  padding-right: 12px;
  border-radius: 0;
  font-weight: 600;
}

.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 2px 12px 10px;
}
</style>
