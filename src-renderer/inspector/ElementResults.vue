<script setup lang="ts">
import { computed } from 'vue';
import type { FloorResult } from '@main/model/results';
import { measure, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import FoldingSection from '../ui/FoldingSection.vue';
import FigureList from './FigureList.vue';
import SlabResults from './SlabResults.vue';

const { id, result } = defineProps<{ id: string; result: FloorResult }>();
const store = useProject();
const slab = computed(() => result.slabs.find((each) => each.id === id));
const support = computed(() => [...result.columns, ...result.walls].find((each) => each.id === id));
const problems = computed(
  () =>
    store.design?.result.diagnostics.filter(
      ({ floor, element }) => floor === result.name && element === id,
    ) ?? [],
);
const fromSlabs = computed(() =>
  result.slabs.flatMap((each) =>
    (each.design?.reactions ?? [])
      .filter((reaction) => reaction.support === id)
      .map(({ load }): [string, string] => [each.id, measure(load, 'force')]),
  ),
);
</script>

<template>
  <div v-if="problems.length > 0" class="problems">
    <DiagnosticLine v-for="(diagnostic, index) in problems" :key="index" :diagnostic placeless />
  </div>
  <SlabResults v-if="slab" :slab />
  <FoldingSection
    v-if="support"
    :title="t('Characteristic reaction of this floor', 'Reação característica deste pavimento')"
  >
    <FigureList
      :figures="[
        [t('Permanent g', 'Permanente g'), measure(support.g, 'force')],
        [t('Live q', 'Acidental q'), measure(support.q, 'force')],
        ['Total', measure(support.g + support.q, 'force')],
      ]"
    />
  </FoldingSection>
  <FoldingSection v-if="fromSlabs.length > 0" :title="t('Load from the slabs', 'Carga recebida das lajes')">
    <FigureList :figures="fromSlabs" />
  </FoldingSection>
</template>

<style scoped>
.problems {
  padding: 6px 12px;
}
</style>
