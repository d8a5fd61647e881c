<script setup lang="ts">
import { computed, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { extentsOf } from '@main/drawing/entities';
import { USUAL_SCALE } from '@main/drawing/sheets/paper';
import { regionBox } from '@main/model/geometry/polygon';
import { grow, sizeOf, type Box, type Point } from '@main/model/geometry/vector';
import { clamp } from '@main/model/lists';
import { elementRegion } from '@main/model/plan/floor-plan';
import type { Face } from '@main/model/results';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import type { Highlight } from '../canvas/scene';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { useComposedPlan } from './composed-plan';
import { elementAt } from './picking';

const { face = undefined } = defineProps<{ face?: Face }>();
const [store, workspace, preferences] = [useProject(), useWorkspace(), usePreferences()];
const canvas = useTemplateRef<InstanceType<typeof DrawingCanvas>>('canvas');
const hovered = ref<string>();

const EMPTY_PLAN: Box = { min: [-1, -1], max: [15, 10] };
const PICK_PIXELS = 3;

/** Steel is shown as it is printed. The formwork's texts grow with the floor, to stay legible with all of it in view. */
const scale = computed(() => {
  if (face || !workspace.plan) return store.project.sheets.scale ?? USUAL_SCALE;
  const [width, height] = sizeOf(workspace.plan.box);
  return clamp(25 * Math.round(Math.max(width / 1.4, height) / 3), 50, 125);
});

const drawing = useComposedPlan(() => {
  const result = face || !store.isStale ? workspace.result : undefined;
  return (
    workspace.floor && {
      floor: workspace.floor,
      face,
      result,
      scale: scale.value,
      notation: preferences.notation,
    }
  );
});
const drawings = computed(() => (drawing.value ? [drawing.value] : []));
const home = computed(() =>
  drawing.value?.entities.length ? extentsOf(drawing.value.entities) : EMPTY_PLAN,
);

const highlights = computed(() => {
  const { plan } = workspace;
  const colour = preferences.isDark ? '#6cb6ff' : '#0b63b6';
  const mark = (id: string, opacity: number): Highlight[] =>
    plan ? [{ region: elementRegion(plan, id), colour, opacity }] : [];
  return [
    ...(hovered.value ? mark(hovered.value, 0.04) : []),
    ...workspace.selection.flatMap(({ id }) => mark(id, 0.13)),
  ];
});

function under(at: Point | undefined): string | undefined {
  const zoom = canvas.value?.navigation.camera.value.zoom ?? 1;
  return at && workspace.plan && elementAt(workspace.plan, at, PICK_PIXELS / zoom);
}

function pick(at: Point, { shiftKey, ctrlKey, metaKey }: PointerEvent): void {
  const id = under(at);
  if (!(shiftKey || ctrlKey || metaKey)) workspace.select(id ? [id] : []);
  else if (id) workspace.toggle(id);
}

function hover(at: Point | undefined): void {
  [workspace.cursor, hovered.value] = [at, under(at)];
}
onUnmounted(() => hover(undefined));

watch(home, () => canvas.value?.navigation.refit(), { flush: 'post' });
watch(
  () => workspace.floorIndex,
  () => canvas.value?.navigation.fit(),
  { flush: 'post' },
);
watch(
  [() => workspace.zoomTarget, canvas],
  ([id, view]) => {
    if (!id || !view || !workspace.plan) return;
    const region = elementRegion(workspace.plan, id);
    if (region.length > 0) view.navigation.show(grow(regionBox(region), 1.5));
    workspace.zoomTarget = undefined;
  },
  { flush: 'post' },
);
</script>

<template>
  <DrawingCanvas
    ref="canvas"
    :drawings
    :home
    :highlights
    :label="drawing?.title ?? t('Plan', 'Planta')"
    @pick="pick"
    @hover="hover"
  />
</template>
