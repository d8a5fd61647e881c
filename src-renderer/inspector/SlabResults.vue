<script setup lang="ts">
import { computed } from 'vue';
import type { SlabResult } from '@main/model/results';
import { diameterLabel, meshLabel } from '@main/model/steel-schedule';
import { figure, measure, say, t, unit } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import FigureList from './FigureList.vue';

const { slab } = defineProps<{ slab: SlabResult }>();

const barsLabel = ({
  diameter,
  spacing,
  perRib,
}: {
  diameter: number;
  spacing: number;
  perRib?: number;
}): string =>
  perRib ? `${perRib} Ø${diameterLabel(diameter)} ${t('a rib', 'p/ nerv.')}` : meshLabel(diameter, spacing);

const summary = computed((): [string, string][] => {
  if (!slab.design) return [];
  const { mx, my, mxNeg, myNeg, deflection } = slab.design;
  const pair = (a: number, b: number): string => `${figure(a, 'moment')} / ${measure(b, 'moment')}`;
  return [
    [t('Thickness', 'Espessura'), measure(slab.h, 'length')],
    [t('Sagging mx / my', 'Positivos mx / my'), pair(mx, my)],
    [t('Hogging Xx / Xy', 'Negativos Xx / Xy'), pair(mxNeg, myNeg)],
    [
      t('Deflection / limit', 'Flecha / limite'),
      `${figure(deflection.longTerm, 'deflection')} / ${measure(deflection.limit, 'deflection')}`,
    ],
  ];
});
</script>

<template>
  <template v-if="slab.design">
    <FoldingSection :title="t('Steel', 'Armaduras')">
      <table class="data">
        <thead>
          <tr>
            <th />
            <th :title="t('Steel required', 'Armadura necessária')">As<br />{{ unit('steelPerMetre') }}</th>
            <th>{{ t('Bars', 'Barras') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ label, required, bars }, index) in slab.design.layers" :key="index">
            <td>{{ say(label) }}</td>
            <td>{{ figure(required, 'steelPerMetre') }}</td>
            <td class="bars" :class="{ failed: !bars }">
              {{ bars ? barsLabel(bars) : t('none fits', 'não cabe') }}
            </td>
          </tr>
        </tbody>
      </table>
    </FoldingSection>
    <FoldingSection :title="t('Characteristic moments and deflection', 'Momentos característicos e flecha')">
      <FigureList :figures="summary" />
    </FoldingSection>
    <FoldingSection
      v-if="slab.design.reactions.length > 0"
      :title="t('Reactions on the supports', 'Reações nos apoios')"
      folded
    >
      <FigureList
        :figures="slab.design.reactions.map(({ support, load }) => [support, measure(load, 'force')])"
      />
    </FoldingSection>
    <h3 class="caption">{{ t('Working', 'Memória de cálculo') }}</h3>
    <WorkingChapters :chapters="slab.working" />
  </template>
</template>

<style scoped>
table.data td:first-child {
  padding-left: 0;
}

.bars {
  font-weight: 600;
  white-space: nowrap;
}

h3 {
  padding: 14px 12px 6px;
  border-top: 1px solid var(--line);
}
</style>
