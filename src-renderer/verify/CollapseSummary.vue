<script setup lang="ts">
import { computed } from 'vue';
import type { Collapse } from '@main/model/verify-results';
import { BENDING_ONLY, describeCollapse, describeStrain, otherChecksTable } from '@main/model/verify-words';
import { usePreferences } from '../preferences/preferences-store';
import { say } from '../preferences/spelling';

const { collapse } = defineProps<{ collapse: Collapse }>();
const preferences = usePreferences();
const sentences = computed(() => describeCollapse(collapse).map(say));
const others = computed(() => otherChecksTable(collapse, preferences.language));
</script>

<template>
  <div class="collapse">
    <b :class="{ error: (collapse.factor ?? 0) < collapse.required }">{{ sentences[0] }}</b>
    <p v-if="collapse.factor !== null">
      {{ [...sentences.slice(1), say(describeStrain(collapse))].join(' ') }}
    </p>
    <p class="faint">{{ say(BENDING_ONLY) }}</p>
    <table v-if="others.rows.length > 0" class="data">
      <thead>
        <tr>
          <th v-for="title in others.header" :key="title">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(cells, row) in others.rows"
          :key="row"
          :class="{ error: !collapse.otherChecks[row].check.passed }"
        >
          <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.collapse {
  display: grid;
  gap: 6px;
}
</style>
