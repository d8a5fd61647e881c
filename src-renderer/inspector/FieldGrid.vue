<script setup lang="ts">
import { say } from '../preferences/spelling';
import type { Field, Path } from './field';
import FieldInput from './FieldInput.vue';

defineProps<{ fields: Field[]; targets: Path[]; changed?: (value: unknown) => void }>();
</script>

<template>
  <label v-for="field in fields" :key="`${targets.join()} ${field.path.join()} ${field.kind}`">
    <span>{{ say(field.label) }}</span>
    <FieldInput :field :targets :changed />
  </label>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  align-items: baseline;
  gap: 8px;
}

label > :deep(input[type='checkbox']) {
  place-self: center start;
}
</style>
