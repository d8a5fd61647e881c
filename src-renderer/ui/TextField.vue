<script setup lang="ts">
import { ref, watch } from 'vue';
import { diagnosticsOf } from '@main/model/diagnostic';
import { say } from '../preferences/spelling';

const {
  value,
  commit,
  suffix = '',
} = defineProps<{
  value: string;
  label: string;
  placeholder?: string;
  suffix?: string;
  numeric?: boolean;
  /** Called on Enter or on leaving. A refusal that it throws is shown under the field, which keeps what was typed. */
  commit: (typed: string) => void;
}>();

const typed = ref(value);
const problem = ref('');

function reset(): void {
  [typed.value, problem.value] = [value, ''];
}
watch(() => value, reset);

function finish(): void {
  try {
    if (typed.value !== value) commit(typed.value);
    reset();
  } catch (thrown) {
    problem.value = say(diagnosticsOf(thrown)[0].message);
  }
}
</script>

<template>
  <span class="field" :class="{ numeric }">
    <input
      v-model="typed"
      :aria-label="label"
      :aria-invalid="problem !== ''"
      :placeholder
      spellcheck="false"
      @blur="finish"
      @keydown.enter="finish"
      @keydown.esc="reset"
    />
    <span v-if="suffix" class="suffix faint">{{ suffix }}</span>
    <span v-if="problem" class="problem error" role="alert">{{ problem }}</span>
  </span>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

input,
.suffix {
  grid-area: 1 / 1;
}

.field input {
  width: 100%;
}

.numeric input {
  font-variant-numeric: tabular-nums;
}

.suffix {
  place-self: center end;
  padding-right: 7px;
  font-size: 11px;
  pointer-events: none;
}

.problem {
  font-size: 11.5px;
  text-align: left;
  white-space: normal;
}
</style>
