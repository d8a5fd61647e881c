<script setup lang="ts" generic="Value extends string | number | undefined">
const { options, value, commit } = defineProps<{
  /** A value that is not among the options shows as blank. */
  value: Value | null;
  label: string;
  options: [Value, string][];
  commit: (value: Value) => void;
}>();

function choose({ target }: Event): void {
  const select = target as HTMLSelectElement;
  const [chosen] = options[select.selectedIndex];
  // A refused choice must not stay on show.
  select.selectedIndex = options.findIndex(([option]) => option === value);
  commit(chosen);
}
</script>

<template>
  <select :aria-label="label" :value="options.findIndex(([option]) => option === value)" @change="choose">
    <option v-for="([, name], index) in options" :key="index" :value="index">{{ name }}</option>
  </select>
</template>
