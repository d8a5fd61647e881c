<script setup lang="ts">
import { computed } from 'vue';
import type { BeamResult } from '@main/model/beam-results';
import { describeFailures } from '@main/model/failures';
import { figure, t } from '../preferences/spelling';
import DiagnosticLine from '../ui/DiagnosticLine.vue';

const { beam } = defineProps<{ beam: BeamResult }>();
const failures = computed(() =>
  describeFailures(beam.id, beam.working).map((failure) => ({ ...failure, remedy: undefined })),
);
const least = computed(() => {
  const section = beam.design?.leastSection;
  return section && `${figure(section.b, 'length')}/${figure(section.h, 'length')}`;
});
</script>

<template>
  <div v-if="failures.length > 0" class="failures scroll" role="alert">
    <b v-if="least">{{ t(`Least section that passes: ${least}`, `Menor seção que atende: ${least}`) }}</b>
    <DiagnosticLine v-for="(diagnostic, index) in failures" :key="index" :diagnostic placeless />
  </div>
</template>

<style scoped>
.failures {
  position: sticky;
  bottom: 0;
  max-height: 130px;
  padding: 5px 12px;
  background: var(--fail-soft);
}

b {
  font-weight: 600;
}
</style>
