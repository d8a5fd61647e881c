<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { valueAt } from '@main/model/validation';
import { say, t, unit } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import type { Field, Path } from './field';
import FieldInput from './FieldInput.vue';

/** The list at `path`, one item a row. */
const { path } = defineProps<{ title: string; path: Path; fields: Field[]; removable?: boolean }>();
const store = useProject();
const count = computed(() => (valueAt(store.project, path) as unknown[] | undefined)?.length ?? 0);
const remove = (index: number): void =>
  store.edit((draft) => (valueAt(draft, path) as unknown[]).splice(index, 1));
</script>

<template>
  <FoldingSection v-if="count > 0" :title>
    <table class="data">
      <thead>
        <tr>
          <th />
          <th v-for="field in fields" :key="field.path.join()" class="words">
            {{ say(field.label) }} {{ field.kind === 'number' ? `(${unit(field.quantity)})` : '' }}
          </th>
          <th v-if="removable" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="number in count" :key="`${path.join()} ${number}`">
          <td class="faint">{{ number }}</td>
          <td v-for="field in fields" :key="field.path.join()" class="words">
            <FieldInput :field :targets="[[...path, number - 1]]" unitless />
          </td>
          <td v-if="removable">
            <button
              class="faint"
              :aria-label="t('Remove', 'Remover')"
              :title="t('Remove', 'Remover')"
              @click="remove(number - 1)"
            >
              <Trash2 />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </FoldingSection>
</template>

<style scoped>
table.data :is(th, td) {
  padding: 2px;
  border: 0;
}
</style>
