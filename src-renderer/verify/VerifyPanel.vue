<script setup lang="ts">
import { computed } from 'vue';
import { maxBy } from '@main/model/lists';
import { fileToDisplay, MPA } from '@main/model/units';
import { VERIFY_STATUS_NAMES } from '@main/model/verify-results';
import CurveChart from '../charts/CurveChart.vue';
import type { ChartPoint } from '../charts/series';
import { usePreferences } from '../preferences/preferences-store';
import { figure, measure, say, t, unit } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace } from '../workspace/workspace-store';
import CollapseSummary from './CollapseSummary.vue';
import PointCurve from './PointCurve.vue';
import { useVerify } from './verify-store';

const [verify, workspace, preferences] = [useVerify(), useWorkspace(), usePreferences()];

/** The selected slab, or else the one that the run on show is about. */
const slab = computed(() => {
  const { slabs = [], collapse } = verify.floor ?? {};
  return (
    slabs.find(({ id }) => workspace.selectedIds.includes(id)) ??
    slabs.find(({ id }) => verify.runName === 'collapse' && id === collapse?.mechanism?.element) ??
    maxBy(slabs, ({ deflection }) => (deflection ? deflection.longTerm / deflection.limit : 0))
  );
});
const at = computed(() => verify.point ?? slab.value?.deflection?.at);
const concrete = computed(() => [
  {
    name: t('Concrete', 'Concreto'),
    points: (verify.floor?.curve ?? []).map(([strain, stress]): ChartPoint => [
      1000 * strain,
      fileToDisplay(stress / MPA, 'stress', preferences.units),
    ]),
  },
]);
</script>

<template>
  <aside v-if="verify.floor" class="scroll" :aria-label="t('Nonlinear check', 'Verificação não linear')">
    <header v-if="slab" class="row">
      <b class="grow">{{ slab.id }} · h = {{ measure(slab.h, 'length') }}</b>
      <span :class="slab.status === 'passed' ? 'passed' : 'error'">{{
        say(VERIFY_STATUS_NAMES[slab.status])
      }}</span>
    </header>
    <p v-if="slab?.extraThickness" class="banner">
      {{ t('It passes this check with h =', 'Atende a esta verificação com h =') }}
      {{ measure(slab.h + slab.extraThickness, 'length') }}
    </p>
    <FoldingSection v-if="at && verify.frames.length > 0" :title="t('Curve of the point', 'Curva do ponto')">
      <p class="faint">x {{ figure(at[0], 'length') }} &ensp; y {{ measure(at[1], 'length') }}</p>
      <PointCurve :floor="verify.floor" :at />
    </FoldingSection>
    <FoldingSection v-if="verify.floor.collapse" :title="t('Collapse of the floor', 'Ruína do pavimento')">
      <CollapseSummary :collapse="verify.floor.collapse" />
    </FoldingSection>
    <WorkingChapters v-if="slab" :chapters="slab.working" unfolded />
    <WorkingChapters :chapters="verify.floor.working" />
    <FoldingSection :title="t('Curve of the concrete', 'Curva do concreto')" folded>
      <CurveChart class="chart" :series="concrete" x-label="ε (‰)" :y-label="`σ (${unit('stress')})`" />
    </FoldingSection>
  </aside>
</template>

<style scoped>
aside {
  height: 100%;
}

header {
  padding: 8px 12px;
}

.chart {
  height: 210px;
}
</style>
