<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '@main/model/geometry/vector';
import type { FloorPlan } from '@main/model/plan/floor-plan';
import type { Text } from '@main/model/text';
import { crackMarks, lastingFrame, surfacesAt } from '@main/model/verify-maps';
import { RUN_NAMES, type FloorVerification, type VerifyField } from '@main/model/verify-results';
import { FACE_TITLES } from '@main/model/verify-words';
import { colourScale, type Colour } from '../analysis/colour-scale';
import CursorMarks from '../analysis/CursorMarks.vue';
import type { Surface } from '../analysis/map-fields';
import MapCanvas from '../analysis/MapCanvas.vue';
import MapLegend from '../analysis/MapLegend.vue';
import { slabNames } from '../analysis/plan-overlays';
import ResultPlan from '../analysis/ResultPlan.vue';
import { valueAt } from '../analysis/sample-map';
import { toScreen } from '../canvas/camera';
import { usePreferences } from '../preferences/preferences-store';
import { measure, say, t } from '../preferences/spelling';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { frameName } from './frames';
import { shown, VERIFY_MAPS, type VerifyMap } from './verify-maps';
import { useVerify } from './verify-store';

const { plan, floor } = defineProps<{ plan: FloorPlan; floor: FloorVerification }>();
const [verify, workspace, preferences] = [useVerify(), useWorkspace(), usePreferences()];

function optionsOf<Name extends string, T>(all: Record<Name, T>, title: (each: T) => Text): [Name, string][] {
  return (Object.keys(all) as Name[]).map((name) => [name, say(title(all[name]))]);
}
const runs = computed(() =>
  optionsOf(RUN_NAMES, (title) => title).filter(([name]) => floor.runs[name].length > 0),
);

function surfacesOf(field: VerifyField, step = verify.step): Surface[] {
  const frame = verify.frames.at(step);
  return frame ? surfacesAt(floor.meshes, frame, field) : [];
}

const map = computed((): VerifyMap => VERIFY_MAPS[shown.map]);
const surfaces = computed(() => surfacesOf(map.value.field(shown.face)));
// The bands of the run's end hold for every step, so that the slider shows growth.
const bands = computed(() =>
  colourScale(
    surfacesOf(map.value.field(shown.face), lastingFrame(verify.frames)),
    preferences.isDark ? 'dark' : 'light',
  ),
);
/** Strokes must stay legible over the strongest band. */
function paled(colour: Colour, ground: Colour): Colour {
  const [red, green, blue] = colour.map((channel, at) => Math.round((channel + ground[at]) / 2));
  return [red, green, blue];
}
const scale = computed(() => {
  const { least, most } = colourScale(surfaces.value, 'light');
  const { limits, colours } = bands.value;
  return {
    limits,
    colours: shown.map === 'damage' ? colours.map((colour) => paled(colour, colours[0])) : colours,
    least,
    most,
  };
});
const marks = computed(() =>
  shown.map === 'damage' ? crackMarks(floor.meshes, verify.frames[verify.step], shown.face, plan.box) : [],
);
const overlays = computed(() =>
  workspace.result ? [slabNames(plan, workspace.result, preferences.notation)] : [],
);

const reading = computed(() => {
  const at = workspace.cursor;
  const found = at && valueAt(surfaces.value, at);
  return at && found && { at, text: `${found.id}: ${measure(found.value, map.value.quantity)}` };
});

function takeClick(at: Point): boolean {
  const found = valueAt(surfaces.value, at);
  verify.point = found && at;
  workspace.select(found ? [found.id] : []);
  return true;
}
</script>

<template>
  <p v-if="verify.frames.length === 0" class="empty">
    {{ t('No step converged, so there are no maps.', 'Nenhum passo convergiu, e por isso não há mapas.') }}
  </p>
  <template v-else>
    <div class="options">
      <SelectField
        :label="t('Run', 'Análise')"
        :value="verify.runName"
        :options="runs"
        :commit="(name) => (verify.runName = name)"
      />
      <SelectField
        :label="t('Map', 'Mapa')"
        :value="shown.map"
        :options="optionsOf(VERIFY_MAPS, ({ title }) => title)"
        :commit="(name) => (shown.map = name)"
      />
      <SelectField
        v-if="shown.map !== 'deflection'"
        :label="t('Face', 'Face')"
        :value="shown.face"
        :options="optionsOf(FACE_TITLES, (title) => title)"
        :commit="(face) => (shown.face = face)"
      />
    </div>
    <p class="note faint clip" :title="say(map.note)">{{ say(map.note) }}</p>
    <div class="map">
      <MapLegend :scale :quantity="map.quantity" />
      <ResultPlan :plan :overlays :margin="1" :label="say(map.title)" :take-click>
        <template #under="{ camera }">
          <MapCanvas :camera :surfaces :scale :shows-mesh="false" />
          <svg class="marks">
            <path
              :d="marks.map(({ from, to }) => `M${toScreen(camera, from)}L${toScreen(camera, to)}`).join('')"
            />
            <circle
              v-if="verify.point"
              :cx="toScreen(camera, verify.point)[0]"
              :cy="toScreen(camera, verify.point)[1]"
              r="4.5"
            />
          </svg>
          <CursorMarks :camera :reading />
        </template>
      </ResultPlan>
    </div>
    <div class="row steps">
      <input
        v-model.number="verify.step"
        class="grow"
        type="range"
        min="0"
        :max="verify.frames.length - 1"
        :aria-label="t('Step', 'Passo')"
      />
      <output :aria-label="t('State shown', 'Estado exibido')">{{
        say(frameName(verify.frames[verify.step]))
      }}</output>
    </div>
  </template>
</template>

<style scoped>
.map {
  display: flex;
  flex: 1;
  min-height: 0;
}

.note {
  flex: none;
  padding: 4px 10px 0;
  background: var(--canvas);
  font-size: 11.5px;
}

.marks {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: var(--canvas);
  pointer-events: none;
  stroke: var(--ink);
  stroke-width: 1.3;
}

.steps {
  flex: none;
  padding: 4px 10px;
  border-top: 1px solid var(--line);
}

.steps input {
  padding: 0;
  accent-color: var(--accent);
}

.steps output {
  width: 290px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
