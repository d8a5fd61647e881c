<script setup lang="ts">
import { CRITERIA } from '@main/model/criteria';
import { floorSteelMass } from '@main/model/floor-schedule';
import type { FloorResult } from '@main/model/results';
import { figure, measure, say, t, unit } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import StatusMark from '../ui/StatusMark.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace } from '../workspace/workspace-store';
import FigureList from './FigureList.vue';

defineProps<{ result: FloorResult; stale: boolean }>();
const workspace = useWorkspace();
</script>

<template>
  <FoldingSection :title="t('Totals', 'Totais')">
    <FigureList
      :figures="[
        [t('Method', 'Processo'), say(CRITERIA.analysis.method.options[result.method])],
        [t('Total load', 'Carga total'), measure(result.totalLoad, 'force')],
        [t('Sum of reactions', 'Soma das reações'), measure(result.totalReaction, 'force')],
        [t('Steel', 'Aço'), measure(floorSteelMass(result), 'mass')],
      ]"
    />
  </FoldingSection>
  <FoldingSection v-if="result.slabs.length > 0" :title="t('Slabs', 'Lajes')">
    <table class="data">
      <thead>
        <tr>
          <th />
          <th>h<br />cm</th>
          <th>Asx<br />{{ unit('steelPerMetre') }}</th>
          <th>Asy<br />{{ unit('steelPerMetre') }}</th>
          <th>{{ t('Deflection', 'Flecha') }}<br />mm</th>
          <th />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, h, design, status } in result.slabs" :key="id" @click="workspace.select([id])">
          <td>{{ id }}</td>
          <td>{{ figure(h, 'length') }}</td>
          <td>{{ figure(design?.asx, 'steelPerMetre') }}</td>
          <td>{{ figure(design?.asy, 'steelPerMetre') }}</td>
          <td>{{ figure(design?.deflection.longTerm, 'deflection') }}</td>
          <td><StatusMark v-if="!stale" :status /></td>
        </tr>
      </tbody>
    </table>
  </FoldingSection>
  <WorkingChapters :chapters="result.working" />
</template>

<style scoped>
tbody tr:hover {
  background: var(--hover);
  cursor: pointer;
}
</style>
