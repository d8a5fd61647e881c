<script lang="ts">
import { shallowRef } from 'vue';
import type { MethodFigures } from '@main/model/method-comparison';
import type { FloorResult } from '@main/model/results';

/** Kept while the result that it was asked beside is the one on show. */
const compared = shallowRef<{ beside: FloorResult; methods: MethodFigures[] }>();
</script>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { CRITERIA } from '@main/model/criteria';
import type { SlabFigures } from '@main/model/method-comparison';
import { STATUS_NAMES } from '@main/model/terms';
import { call } from '../host/service';
import { figure, say, t, unit } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import StatusMark from '../ui/StatusMark.vue';
import { useWorkspace } from '../workspace/workspace-store';
import SubjectBar from './SubjectBar.vue';

const { result } = defineProps<{ result: FloorResult }>();
const [store, workspace] = [useProject(), useWorkspace()];
const NAMES = CRITERIA.analysis.method.options;
const isRunning = ref(false);
const methods = computed(() => (compared.value?.beside === result ? compared.value.methods : undefined));

async function compare(): Promise<void> {
  const beside = result;
  isRunning.value = true;
  try {
    await store.save();
    compared.value = {
      beside,
      methods: await call('compareMethods', { number: store.project.number, floor: beside.name }),
    };
  } finally {
    isRunning.value = false;
  }
}

const slabs = computed(() =>
  result.slabs.map(({ id }) => ({
    id,
    rows: (methods.value ?? []).map(({ method, slabs: all, refusal }) => ({
      method,
      refusal,
      slab: all.find((slab) => slab.id === id),
    })),
  })),
);

function cellsOf({ h, design }: SlabFigures): string[] {
  if (!design) return [];
  return [
    figure(h, 'length'),
    ...[design.mx, design.my, design.mxNeg, design.myNeg].map((moment) => figure(moment, 'moment')),
    ...[design.asx, design.asy].map((area) => figure(area, 'steelPerMetre')),
    ...[design.deflection.elastic, design.deflection.longTerm].map((sag) => figure(sag, 'deflection')),
  ];
}

const headings = computed(() => [
  ['h', unit('length')],
  ...['mx', 'my', 'Xx', 'Xy'].map((name) => [name, unit('moment')]),
  ...['Asx', 'Asy'].map((name) => [name, unit('steelPerMetre')]),
  ...[t('Elastic', 'Flecha el.'), t('Final', 'Final')].map((name) => [name, unit('deflection')]),
]);
const designedCount = ({ slabs: all }: MethodFigures): number => all.filter(({ design }) => design).length;
</script>

<template>
  <SubjectBar />
  <div v-if="!methods" class="empty">
    {{
      t(
        'Designs this floor by every method, and changes nothing in the project.',
        'Dimensiona este pavimento por todos os processos, sem alterar o projeto.',
      )
    }}
    <button class="outlined" :disabled="isRunning || store.isStale" @click="compare">
      {{ t('Compare the methods', 'Comparar os processos') }}
    </button>
  </div>
  <div v-else class="scroll">
    <table class="data" :aria-label="t('Comparison of the methods', 'Comparação dos processos')">
      <thead>
        <tr>
          <th>{{ t('Slab', 'Laje') }}</th>
          <th class="words" colspan="2">{{ t('Method', 'Processo') }}</th>
          <th v-for="[name, symbol] in headings" :key="name">{{ name }}<br />{{ symbol }}</th>
        </tr>
      </thead>
      <tbody v-for="{ id, rows } in slabs" :key="id" @click="workspace.select([id])">
        <tr
          v-for="({ method, slab, refusal }, index) in rows"
          :key="method"
          :class="{ current: method === result.method }"
        >
          <td>
            <b v-if="index === 0">{{ id }}</b>
          </td>
          <td class="mark"><StatusMark :status="slab?.status ?? 'refused'" /></td>
          <td class="words">{{ say(NAMES[method]) }}</td>
          <template v-if="slab?.design"
            ><td v-for="(cell, column) in cellsOf(slab)" :key="column">{{ cell }}</td></template
          >
          <td v-else class="words faint" :colspan="headings.length" :title="refusal && say(refusal.message)">
            {{ say(STATUS_NAMES.refused) }}
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr v-for="(each, index) in methods" :key="each.method">
          <td colspan="2">{{ index === 0 ? t('Bars', 'Barras') : '' }}</td>
          <td class="words">{{ say(NAMES[each.method]) }}</td>
          <td class="words" :colspan="headings.length">
            {{ figure(each.steelMass, 'mass') }} kg
            <span class="faint">{{
              t(
                `in ${designedCount(each)} of ${slabs.length} slabs`,
                `em ${designedCount(each)} de ${slabs.length} lajes`,
              )
            }}</span>
          </td>
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  padding: 0 10px 10px;
}

table {
  white-space: nowrap;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

table.data tbody tr:not(:last-child) td {
  border-color: transparent;
}

table.data .mark {
  width: 15px;
  padding-inline: 0;
}

.current td:not(:first-child) {
  background: var(--accent-soft);
}

tfoot span {
  font-weight: 400;
}
</style>
