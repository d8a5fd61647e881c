<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { failedElements, floorSchedule } from '@main/model/floor-schedule';
import { sum } from '@main/model/lists';

import { diameterLabel, isVariable, massOf, shapeLabel, summaryOf } from '@main/model/steel-schedule';

import { CM } from '@main/model/units';
import CommandButton from '../commands/CommandButton.vue';
import { figure, measure, say, t } from '../preferences/spelling';
import { exportSteelTable } from '../sheets/commands';
import { useWorkspace } from '../workspace/workspace-store';

const workspace = useWorkspace();
const all = computed(() => (workspace.result ? floorSchedule(workspace.result) : []));
const groups = computed(() => [...Map.groupBy(all.value, ({ group }) => group.en).values()]);
const wanted = ref<string>();
const shown = computed(() => groups.value.find(([{ group }]) => group.en === wanted.value));
const parts = computed(() => shown.value ?? all.value);
const summary = computed(() => summaryOf(parts.value.flatMap(({ rows }) => rows)));
const failures = computed(() => workspace.result && failedElements(workspace.result).join(', '));
</script>

<template>
  <div class="stack">
    <div class="options">
      <b>{{ workspace.floor?.name }}</b>
      <div class="row grow">
        <button :aria-pressed="!shown" @click="wanted = undefined">{{ t('All', 'Tudo') }}</button>
        <button
          v-for="members in groups"
          :key="members[0].group.en"
          :aria-pressed="members === shown"
          @click="wanted = members[0].group.en"
        >
          {{ say(members[0].group) }}
          <span class="faint">{{ measure(massOf(members.flatMap(({ rows }) => rows)), 'mass') }}</span>
        </button>
      </div>
      <CommandButton :command="exportSteelTable" look="outlined">{{
        t('Export to Excel', 'Exportar para o Excel')
      }}</CommandButton>
    </div>
    <p v-if="failures" class="banner">
      <TriangleAlert />{{
        t(
          `Do not order from this table: the design of ${failures} fails or is missing.`,
          `Não compre por esta tabela: o dimensionamento de ${failures} não atende ou não existe.`,
        )
      }}
    </p>
    <div class="scroll tables">
      <div>
        <table v-for="{ title, rows } in parts" :key="title.en" class="data">
          <caption class="caption">
            {{
              say(title)
            }}
          </caption>
          <thead>
            <tr>
              <th>{{ t('Position', 'Posição') }}</th>
              <th>{{ t('Steel', 'Aço') }}</th>
              <th>Ø (mm)</th>
              <th>{{ t('Count', 'Quant.') }}</th>
              <th>{{ t('Shape (cm)', 'Formato (cm)') }}</th>
              <th>{{ t('Unit (cm)', 'Unitário (cm)') }}</th>
              <th>Total (cm)</th>
              <th>{{ t('Mass (kg)', 'Massa (kg)') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in rows" :key="row.position">
              <td>N{{ row.position }}</td>
              <td>{{ row.type.grade }}</td>
              <td>{{ diameterLabel(row.type.diameter) }}</td>
              <td>{{ row.count }}</td>
              <td>{{ shapeLabel(row) }}</td>
              <td>{{ isVariable(row) ? `${row.lengths[0]}–${row.lengths.at(-1)}` : row.lengths[0] }}</td>
              <td>{{ row.totalLength }}</td>
              <td>{{ figure(row.totalLength * CM * row.type.mass, 'mass') }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <table class="data summary">
        <caption class="caption">
          {{
            t('Summary, with no allowance for waste', 'Resumo, sem perdas')
          }}
        </caption>
        <thead>
          <tr>
            <th>{{ t('Steel', 'Aço') }}</th>
            <th>Ø (mm)</th>
            <th>{{ t('Length (m)', 'Compr. (m)') }}</th>
            <th>{{ t('Mass (kg)', 'Massa (kg)') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ type, length, mass }, index) in summary" :key="index">
            <td>{{ type.grade }}</td>
            <td>{{ diameterLabel(type.diameter) }}</td>
            <td>{{ figure(length, 'barLength') }}</td>
            <td>{{ figure(mass, 'mass') }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <td colspan="3">Total</td>
            <td>
              {{
                figure(
                  sum(summary, ({ mass }) => mass),
                  'mass',
                )
              }}
            </td>
          </tr>
        </tfoot>
      </table>
    </div>
  </div>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template-columns: minmax(0, 760px) 330px;
  align-items: start;
  gap: 40px;
  padding: 0 20px 20px;
}

caption {
  padding: 16px 6px 4px;
  text-align: left;
}

.tables > div > table {
  table-layout: fixed;
}

.summary {
  position: sticky;
  top: 0;
}
</style>
