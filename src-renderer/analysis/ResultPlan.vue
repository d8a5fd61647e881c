<script setup lang="ts">
import { computed, onUnmounted, useTemplateRef, watch } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import { grow, type Point } from '@main/model/geometry/vector';
import { elementRegion, type FloorPlan } from '@main/model/plan/floor-plan';
import type { Camera } from '../canvas/camera';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import { elementAt } from '../plan/picking';
import { usePreferences } from '../preferences/preferences-store';
import { useWorkspace } from '../workspace/workspace-store';
import { formworkOutline, overlayScale } from './plan-overlays';

const {
  plan,
  overlays,
  margin = 8,
  takeClick,
} = defineProps<{
  plan: FloorPlan;
  label: string;
  overlays: Drawing[];
  /** Around the floor, in millimetres at the overlays' scale. */
  margin?: number;
  /** Returns whether it used the click, which otherwise selects. */
  takeClick?: (at: Point, event: PointerEvent) => boolean;
}>();
defineSlots<{ under?(props: { camera: Camera }): unknown; default?(): unknown }>();

const PICK_PIXELS = 5;
const [workspace, preferences] = [useWorkspace(), usePreferences()];
const canvas = useTemplateRef<InstanceType<typeof DrawingCanvas>>('canvas');
const outline = computed(() => formworkOutline(plan));
const drawings = computed(() => [outline.value, ...overlays]);
const home = computed(() => grow(plan.box, (margin * overlayScale(plan)) / 1000));
// An outline alone: a tint would falsify the colours of a map.
const highlights = computed(() =>
  workspace.selection.map(({ id }) => ({
    region: elementRegion(plan, id),
    colour: preferences.isDark ? '#ff9ce6' : '#c2189b',
    opacity: 0,
  })),
);

function pick(at: Point, event: PointerEvent): void {
  if (takeClick?.(at, event)) return;
  const id = elementAt(plan, at, PICK_PIXELS / (canvas.value?.navigation.camera.value.zoom ?? 1));
  workspace.select(id ? [id] : []);
}

watch(
  () => workspace.floorIndex,
  () => canvas.value?.navigation.fit(),
  { flush: 'post' },
);
onUnmounted(() => (workspace.cursor = undefined));
</script>

<template>
  <DrawingCanvas
    ref="canvas"
    class="grow"
    :drawings
    :home
    :highlights
    :label
    @pick="pick"
    @hover="workspace.cursor = $event"
  >
    <template #under="{ camera }"><slot name="under" :camera /></template>
    <slot />
  </DrawingCanvas>
</template>
