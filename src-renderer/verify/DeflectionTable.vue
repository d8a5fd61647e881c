<script setup lang="ts">
import { computed } from 'vue';
import type { FloorVerification } from '@main/model/verify-results';
import { deflectionTable, TABLE_NOTE } from '@main/model/verify-words';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import { useWorkspace } from '../workspace/workspace-store';
import { useVerify } from './verify-store';

const { floor } = defineProps<{ floor: FloorVerification }>();
const [preferences, workspace, verify] = [usePreferences(), useWorkspace(), useVerify()];
const table = computed(() => deflectionTable(floor.slabs, preferences.notation));

function pick(index: number): void {
  workspace.select([floor.slabs[index].id]);
  verify.point = undefined;
}
</script>

<template>
  <div class="scroll">
    <table class="data" :aria-label="t('Nonlinear deflections', 'Flechas não lineares')">
      <thead>
        <tr>
          <th v-for="(title, column) in table.header" :key="column">
            {{ title }}<br />{{ table.units[column] }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(cells, row) in table.rows"
          :key="row"
          :class="{
            error: floor.slabs[row].status !== 'passed',
            current: workspace.selectedIds.includes(floor.slabs[row].id),
          }"
          @click="pick(row)"
        >
          <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p class="faint">{{ say(TABLE_NOTE) }}</p>
  </div>
</template>

<style scoped>
.scroll {
  padding: 0 10px 10px;
}

table {
  margin-bottom: 8px;
  white-space: nowrap;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

tbody tr {
  cursor: pointer;
}

.current {
  background: var(--accent-soft);
}
</style>
