<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { beamDrawing } from '@main/drawing/beams/beam-detail';
import { sizesLabel } from '@main/drawing/beams/beam-labels';
import { extentsOf } from '@main/drawing/entities';
import { beamSchedule } from '@main/model/beam-schedule';
import { isFailure } from '@main/model/results';
import { massOf } from '@main/model/steel-schedule';
import { STATUS_NAMES } from '@main/model/terms';
import { compareNames } from '@main/model/text';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import { usePreferences } from '../preferences/preferences-store';
import { measure, say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import StatusMark from '../ui/StatusMark.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace } from '../workspace/workspace-store';
import BarEditor from './BarEditor.vue';
import BeamFailures from './BeamFailures.vue';
import EnvelopeChart from './EnvelopeChart.vue';
import { ENVELOPES } from './envelopes';
import { recheckedBeam } from './rechecked-beam';

const store = useProject();
const workspace = useWorkspace();
const preferences = usePreferences();
const diagram = ref('moment');
const showsWorking = ref(false);

const beams = computed(() =>
  (workspace.result?.beams ?? [])
    .filter(({ id }) => workspace.floor?.beams.some((beam) => beam.id === id))
    .sort((a, b) => compareNames(a.id, b.id)),
);
// The beam on show is the selected one, so the tree and the plan choose it too.
const index = computed(() =>
  Math.max(
    0,
    beams.value.findIndex(({ id }) => workspace.selection.some((element) => element.id === id)),
  ),
);
const checked = computed(() => {
  const [{ floor, result }, stored] = [workspace, beams.value.at(index.value)];
  return floor && result && stored && recheckedBeam(store.project, floor, result, stored);
});
const beam = computed(() => checked.value?.result);
const options = computed(() =>
  beams.value.map(({ id, status }, place): [string, string] => {
    const now = place === index.value ? (beam.value?.status ?? status) : status;
    return [id, isFailure(now) ? `${id} – ${say(STATUS_NAMES[now])}` : id];
  }),
);
const drawings = computed(() =>
  beam.value ? [beamDrawing(beam.value, { scale: 50, language: preferences.language })] : [],
);
const canvas = useTemplateRef<InstanceType<typeof DrawingCanvas>>('canvas');
watch(
  () => beam.value?.id,
  () => canvas.value?.navigation.fit(),
  { flush: 'post' },
);
const show = (id: string): void => workspace.select([id]);
</script>

<template>
  <p v-if="!checked || !beam" class="empty">
    {{ t('This floor has no beams.', 'Este pavimento não tem vigas.') }}
  </p>
  <div v-else class="stack">
    <div class="options">
      <div class="row">
        <button
          :disabled="index === 0"
          :aria-label="t('Previous beam', 'Viga anterior')"
          :title="t('Previous beam', 'Viga anterior')"
          @click="show(beams[index - 1].id)"
        >
          <ChevronLeft />
        </button>
        <SelectField class="chooser" :label="t('Beam', 'Viga')" :value="beam.id" :options :commit="show" />
        <button
          :disabled="index === beams.length - 1"
          :aria-label="t('Next beam', 'Próxima viga')"
          :title="t('Next beam', 'Próxima viga')"
          @click="show(beams[index + 1].id)"
        >
          <ChevronRight />
        </button>
      </div>
      <StatusMark
        :status="beam.status"
        named
        role="status"
        :aria-label="t('Status of the beam', 'Situação da viga')"
      />
      <span v-if="beam.design" class="faint"
        >{{ sizesLabel(beam.design.layout) }} ·
        {{ measure(massOf(beamSchedule([beam.design])), 'mass') }}</span
      >
      <span class="grow" />
      <div class="row">
        <button :aria-pressed="!showsWorking" @click="showsWorking = false">{{ t('Bars', 'Barras') }}</button>
        <button :aria-pressed="showsWorking" @click="showsWorking = true">
          {{ t('Working', 'Memória') }}
        </button>
      </div>
    </div>
    <p v-if="!checked.detailed" class="empty">
      {{
        t(
          'The analysis gave this beam no forces: see the problems below.',
          'A análise não deu esforços a esta viga: veja os problemas abaixo.',
        )
      }}
    </p>
    <div v-else class="parts">
      <EnvelopeChart
        class="chart"
        :beam="checked.detailed"
        :envelope="ENVELOPES[diagram].of(checked.detailed)"
      >
        <button
          v-for="({ title }, name) in ENVELOPES"
          :key="name"
          :aria-pressed="name === diagram"
          @click="diagram = name"
        >
          {{ say(title) }}
        </button>
      </EnvelopeChart>
      <DrawingCanvas
        ref="canvas"
        :drawings
        :home="extentsOf(drawings[0].entities)"
        :label="t('Detail of the beam', 'Detalhamento da viga')"
      />
      <aside class="scroll" :aria-label="t('Bars and checks', 'Barras e verificações')">
        <WorkingChapters v-if="showsWorking" :chapters="beam.working" />
        <template v-else>
          <BarEditor :beam />
          <BeamFailures :beam />
        </template>
      </aside>
    </div>
  </div>
</template>

<style scoped>
.chooser {
  min-width: 130px;
}

.parts {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr) 440px;
  min-height: 0;
}

.chart {
  border-bottom: 1px solid var(--line);
}

aside {
  grid-area: 1 / 2 / 3;
  border-left: 1px solid var(--line);
}
</style>
