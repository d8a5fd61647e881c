<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { extentsOf } from '@main/drawing/entities';
import { grow, sizeOf } from '@main/model/geometry/vector';
import { sum } from '@main/model/lists';
import { drawsByItself, type DrawingFile } from '@main/model/schema/project-drawings';
import { summaryOf } from '@main/model/steel-schedule';
import { formatFixed, formatNumber } from '@main/model/units';
import type { ResultOf } from '@main/service/api';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import { hasFloors } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import PlanPlacement from './PlanPlacement.vue';

const { drawings } = defineProps<{
  file: DrawingFile;
  drawings: ResultOf<'draw'>['drawings'];
  /** Errors have left part of it out. */
  incomplete: boolean;
}>();

const [preferences, workspace] = [usePreferences(), useWorkspace()];
const canvas = useTemplateRef('canvas');
const wanted = ref(0);
const index = computed(() => Math.min(wanted.value, drawings.length - 1));
const drawing = computed(() => drawings.at(index.value));
const shown = computed(() => (drawing.value ? [drawing.value] : []));
/** With room for the legend and the zoom buttons. */
const home = computed(() => {
  const extents = extentsOf(drawing.value?.entities ?? []);
  return grow(extents, 0.06 * Math.max(...sizeOf(extents)));
});
const mass = computed(() => sum(summaryOf(drawing.value?.steel ?? []), (row) => row.mass));

watch(home, () => canvas.value?.navigation.refit(), { flush: 'post' });
watch(index, () => canvas.value?.navigation.fit(), { flush: 'post' });
</script>

<template>
  <div class="stack">
    <DrawingCanvas
      v-if="drawing && drawing.entities.length > 0"
      ref="canvas"
      class="grow"
      :drawings="shown"
      :home
      :label="drawing.title"
      @hover="(at) => (workspace.cursor = at)"
    >
      <div class="legend row">
        <SelectField
          v-if="drawings.length > 1"
          :label="t('Drawing', 'Desenho')"
          :value="index"
          :options="drawings.map(({ title }, at) => [at, title])"
          :commit="(at) => (wanted = at)"
        />
        <b v-else>{{ drawing.title }}</b>
        <span class="faint">1:{{ formatNumber(drawing.scale, 3, preferences.language) }}</span>
        <span v-if="incomplete" class="error">{{
          t('Incomplete: there are errors', 'Incompleto: há erros')
        }}</span>
        <span v-else-if="mass > 0" class="faint">
          {{ t('Steel', 'Aço') }} {{ formatFixed(mass, 1, preferences.language) }} kg
        </span>
      </div>
    </DrawingCanvas>
    <p v-else class="empty grow">{{ t('Nothing is drawn.', 'Nada é desenhado.') }}</p>
    <PlanPlacement
      v-if="hasFloors() && drawsByItself(file)"
      :file
      :base="drawings[0]?.base ?? [0, 0]"
      :entities="drawings[0]?.entities ?? []"
    />
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  top: 8px;
  left: 8px;
  gap: 10px;
  padding: 3px 8px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--canvas) 88%, transparent);
}

b {
  font-weight: 600;
}
</style>
