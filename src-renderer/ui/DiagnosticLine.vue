<script setup lang="ts">
import { CircleX, Info, TriangleAlert } from '@lucide/vue';
import { describePlace, type Diagnostic } from '@main/model/diagnostic';
import { say } from '../preferences/spelling';

defineProps<{ diagnostic: Diagnostic; placeless?: boolean }>();
const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };
</script>

<template>
  <span class="line">
    <component :is="ICONS[diagnostic.severity]" :class="diagnostic.severity" />
    <span>
      <b v-if="!placeless && describePlace(diagnostic)">{{ `${describePlace(diagnostic)} ` }}</b>
      {{ say(diagnostic.message) }}
      <span v-if="diagnostic.remedy" class="faint">{{ say(diagnostic.remedy) }}</span>
    </span>
  </span>
</template>

<style scoped>
.line {
  display: flex;
  gap: 7px;
  padding: 3px 0;
  overflow-wrap: anywhere;
  white-space: normal;
}

svg {
  margin-top: 1px;
}

b {
  margin-right: 3px;
  font-weight: 600;
}
</style>
