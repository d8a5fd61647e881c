<script setup lang="ts">
import { formulaRuns } from '@main/model/working';
import { usePreferences } from '../preferences/preferences-store';

defineProps<{ formula: string }>();
const preferences = usePreferences();
const TAGS = { base: 'span', sub: 'sub', super: 'sup' };
</script>

<template>
  <span class="formula">
    <component
      :is="TAGS[level]"
      v-for="({ text, level }, index) in formulaRuns(formula, preferences.language)"
      :key="index"
      >{{ text }}</component
    >
  </span>
</template>

<style scoped>
.formula {
  font-variant-numeric: tabular-nums;
}

sub,
sup {
  font-size: 0.78em;
  line-height: 0;
}
</style>
