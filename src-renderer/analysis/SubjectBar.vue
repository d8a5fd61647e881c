<script setup lang="ts">
import { say, t } from '../preferences/spelling';
import { choice, SUBJECTS } from './analysis-choice';

defineProps<{ note?: string }>();
</script>

<template>
  <div class="options">
    <div class="subjects" role="group" :aria-label="t('Results shown', 'Resultados exibidos')">
      <button
        v-for="(title, subject) in SUBJECTS"
        :key="subject"
        :aria-pressed="choice.subject === subject"
        @click="choice.subject = subject"
      >
        {{ say(title) }}
      </button>
    </div>
    <slot />
    <span class="grow" />
    <span class="row tools"><slot name="tools" /></span>
  </div>
  <p v-if="note" class="faint clip" :title="note">{{ note }}</p>
</template>

<style scoped>
.options {
  column-gap: 6px;
}

.subjects {
  display: flex;
  padding: 2px;
  border-radius: 7px;
  background: var(--sunken);
}

.subjects button {
  min-height: 23px;
}

.subjects button[aria-pressed='true'] {
  background: var(--surface);
}

.tools {
  gap: 0;
}

p {
  flex: none;
  padding: 4px 10px 0;
  background: var(--canvas);
  font-size: 11.5px;
}
</style>
