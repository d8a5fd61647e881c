<script setup lang="ts">
import { computed } from 'vue';
import { text } from '@main/model/text';
import { numberField } from '../inspector/field';
import FieldGrid from '../inspector/FieldGrid.vue';
import { t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';

const { element } = defineProps<{ element: ElementRef }>();
const workspace = useWorkspace();
const spans = computed(() => workspace.floor?.slabs[element.index].spans);
const drawn = text('as drawn', 'o desenhado');
const fields = [
  numberField('spans.lx', 'length', text('Span in x', 'Vão em x'), drawn),
  numberField('spans.ly', 'length', text('Span in y', 'Vão em y'), drawn),
];
</script>

<!-- Only a .LAJ imposes spans, and what it imposed must not stay out of sight. -->
<template>
  <FoldingSection
    v-if="spans?.lx ?? spans?.ly"
    :title="t('Spans imposed by the .LAJ', 'Vãos impostos pelo .LAJ')"
  >
    <FieldGrid :fields :targets="[['floors', workspace.floorIndex, 'slabs', element.index]]" />
  </FoldingSection>
</template>
