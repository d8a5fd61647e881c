<script setup lang="ts">
import { computed } from 'vue';
import { figure, t, unit } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import StatusMark from '../ui/StatusMark.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';

const { element } = defineProps<{ element: ElementRef }>();
const workspace = useWorkspace();
const beam = computed(() => workspace.result?.beams.find(({ id }) => id === element.id));
</script>

<template>
  <template v-if="beam">
    <div class="row head">
      <StatusMark class="grow" :status="beam.status" named />
      <button v-if="beam.design" class="outlined" @click="workspace.view = 'beams'">
        {{ t('Open the detail', 'Abrir o detalhamento') }}
      </button>
    </div>
    <FoldingSection v-if="beam.design" :title="t('Design forces', 'Esforços de cálculo')">
      <table class="data">
        <thead>
          <tr>
            <th>{{ t('Span', 'Vão') }}</th>
            <th v-for="(name, place) in ['M−', 'M+', 'M−']" :key="place">
              {{ name }}<br />{{ unit('beamMoment') }}
            </th>
            <th>V<br />{{ unit('force') }}</th>
            <th>{{ t('Defl.', 'Flecha') }}<br />{{ unit('deflection') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ moments, shear, deflection }, index) in beam.design.spans" :key="index">
            <td>{{ index + 1 }}</td>
            <td v-for="(moment, place) in moments" :key="place">{{ figure(moment, 'beamMoment') }}</td>
            <td>{{ figure(shear, 'force') }}</td>
            <td :class="{ failed: deflection.longTerm > deflection.limit }">
              {{ figure(deflection.longTerm, 'deflection') }}
            </td>
          </tr>
        </tbody>
      </table>
    </FoldingSection>
    <WorkingChapters :chapters="beam.working" />
  </template>
</template>

<style scoped>
.head {
  padding: 6px 12px;
}
</style>
