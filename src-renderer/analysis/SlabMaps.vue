<script setup lang="ts">
import { Grid3x3, Slice, X } from '@lucide/vue';
import { computed, onMounted, onUnmounted, shallowRef, watch } from 'vue';
import { LAYERS, type FloorAnalysis, type LayerName } from '@main/model/analysis-results';
import { distance, lengthOf, type Point, type Segment } from '@main/model/geometry/vector';
import { sum } from '@main/model/lists';
import type { FloorPlan } from '@main/model/plan/floor-plan';
import type { FloorResult } from '@main/model/results';
import { usePreferences } from '../preferences/preferences-store';
import { measure, say, t, unit } from '../preferences/spelling';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { choice } from './analysis-choice';
import { colourScale } from './colour-scale';
import CursorMarks from './CursorMarks.vue';
import DiagramChart from './DiagramChart.vue';
import { LAYER_NAMES, MAP_FIELDS, surfacesOf, type MapField, type MapFieldName } from './map-fields';
import MapCanvas from './MapCanvas.vue';
import MapLegend from './MapLegend.vue';
import { slabNames } from './plan-overlays';
import ResultPlan from './ResultPlan.vue';
import { cutThrough, valueAt } from './sample-map';
import SubjectBar from './SubjectBar.vue';

const { plan, result, analysis } = defineProps<{
  plan: FloorPlan;
  result: FloorResult;
  analysis: FloorAnalysis;
}>();
const [workspace, preferences] = [useWorkspace(), usePreferences()];

const field = computed((): MapField => MAP_FIELDS[choice.field]);
const surfaces = computed(() => surfacesOf(analysis.slabs, field.value, choice.layer));
const scale = computed(() => colourScale(surfaces.value, preferences.isDark ? 'dark' : 'light'));
const overlays = computed(() => [slabNames(plan, result, preferences.notation)]);
const fieldOptions = computed(() =>
  Object.entries(MAP_FIELDS).map(([name, { title }]): [MapFieldName, string] => [
    name as MapFieldName,
    say(title),
  ]),
);
const layerOptions = computed(() =>
  LAYERS.map((name): [LayerName, string] => [name, say(LAYER_NAMES[name])]),
);

const reading = computed(() => {
  const found = workspace.cursor && valueAt(surfaces.value, workspace.cursor);
  return (
    found &&
    workspace.cursor && {
      at: workspace.cursor,
      text: `${found.id}: ${measure(found.value, field.value.quantity)}`,
    }
  );
});

/** A cut within about three degrees of x or y is made exactly so. */
function straightened(from: Point, to: Point): Segment {
  const slack = 0.05 * distance(from, to);
  const [x, y] = [0, 1].map((axis) => (Math.abs(to[axis] - from[axis]) < slack ? from[axis] : to[axis]));
  return { from, to: [x, y] };
}

/** While a cut is being drawn: its first point, once there is one. */
const cutting = shallowRef<{ from?: Point }>();
const cut = shallowRef<Segment>();
const shownCut = computed(() =>
  cutting.value?.from && workspace.cursor ? straightened(cutting.value.from, workspace.cursor) : cut.value,
);
const pieces = computed(() => (cut.value ? cutThrough(surfaces.value, cut.value) : []));
const integral = computed(() =>
  sum(pieces.value, ([from, to]) => ((to[0] - from[0]) * (from[1] + to[1])) / 2),
);

function takeClick(at: Point): boolean {
  if (!cutting.value) return false;
  const { from } = cutting.value;
  if (!from) cutting.value = { from: at };
  else if (distance(from, at) > 0.01) [cut.value, cutting.value] = [straightened(from, at), undefined];
  return true;
}

const hint = computed(() => {
  if (!cutting.value) return say(field.value.note);
  return cutting.value.from
    ? t('Click the end of the cut', 'Clique no fim do corte')
    : t('Click the start of the cut', 'Clique no início do corte');
});

function escape({ key }: KeyboardEvent): void {
  if (key === 'Escape') cutting.value = undefined;
}
onMounted(() => addEventListener('keydown', escape));
onUnmounted(() => removeEventListener('keydown', escape));
watch(
  () => workspace.floorIndex,
  () => (cut.value = cutting.value = undefined),
);
</script>

<template>
  <SubjectBar :note="hint">
    <SelectField
      :label="t('Map', 'Mapa')"
      :value="choice.field"
      :options="fieldOptions"
      :commit="(name) => (choice.field = name)"
    />
    <SelectField
      v-if="field.byLayer"
      :label="t('Layer', 'Camada')"
      :value="choice.layer"
      :options="layerOptions"
      :commit="(name) => (choice.layer = name)"
    />
    <template #tools>
      <button :aria-pressed="choice.showsMesh" @click="choice.showsMesh = !choice.showsMesh">
        <Grid3x3 />{{ t('Mesh', 'Malha') }}
      </button>
      <button :aria-pressed="Boolean(cutting)" @click="cutting = cutting ? undefined : {}">
        <Slice />{{ t('Cut', 'Corte') }}
      </button>
    </template>
  </SubjectBar>
  <div class="map">
    <MapLegend :scale :quantity="field.quantity" />
    <ResultPlan :plan :overlays :margin="1" :label="say(field.title)" :take-click>
      <template #under="{ camera }">
        <MapCanvas :camera :surfaces :scale :shows-mesh="choice.showsMesh" />
        <CursorMarks :camera :cut="shownCut" :reading />
      </template>
    </ResultPlan>
  </div>
  <DiagramChart
    v-if="cut"
    :label="`${t('Cut', 'Corte')}: ${say(field.title)} (${unit(field.quantity)})`"
    :pieces
    :length="lengthOf(cut)"
    :quantity="field.quantity"
    :is-downward="field.isDownward"
  >
    <span v-if="field.total"
      >{{ t('Sum along the cut', 'Soma no corte') }}: {{ measure(integral, field.total) }}</span
    >
    <button :aria-label="t('Close the cut', 'Fechar o corte')" @click="cut = undefined"><X /></button>
  </DiagramChart>
</template>

<style scoped>
.map {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
