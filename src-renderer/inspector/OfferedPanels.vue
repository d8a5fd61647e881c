<script setup lang="ts">
import type { ElementRef } from '../workspace/workspace-store';
import type { InspectorPanel } from './panel';

defineProps<{ element: ElementRef; tab: InspectorPanel['tab'] }>();

// A feature offers panels by exporting a list of them from the `panels.ts` of its folder.
const PANELS = Object.values(
  import.meta.glob<InspectorPanel[]>('../*/panels.ts', { eager: true, import: 'default' }),
).flat();
</script>

<template>
  <template v-for="(panel, index) in PANELS" :key="index">
    <component :is="panel.component" v-if="panel.kind === element.kind && panel.tab === tab" :element />
  </template>
</template>
