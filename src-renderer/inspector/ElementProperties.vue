<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import { present } from '@main/model/lists';
import { text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import { editCriteria } from '../criteria/criteria-scope';
import { say, t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';
import { BEAM_SECTION, ELEMENT_FIELDS, NAME_FIELD } from './element-fields';
import { flagField, numberField, type Field } from './field';
import FieldGrid from './FieldGrid.vue';
import ItemTable from './ItemTable.vue';

/** All of one kind. */
const { elements } = defineProps<{ elements: ElementRef[] }>();
const workspace = useWorkspace();
const kind = computed(() => elements[0].kind);
const targets = computed(() =>
  elements.map(({ index }) => ['floors', workspace.floorIndex, kind.value, index]),
);
const members = computed(() => elements.flatMap(({ index }) => workspace.floor?.[kind.value][index] ?? []));
const groups = computed(() =>
  ELEMENT_FIELDS[kind.value].filter(({ when }) => !when || members.value.every(when)),
);
const ownCriteria = computed(() => {
  const only = present(members.value[0]);
  return 'criteria' in only ? Object.values(only.criteria).flatMap(Object.keys).length : undefined;
});

const intensity = (quantity: Quantity): Field[] =>
  ['g', 'q'].map((name) => numberField(name, quantity, text(name, name)));
const lineLoadFields = computed(() => [
  ...intensity('lineLoad'),
  ...(kind.value === 'slabs' ? [flagField('masonry', text('Masonry', 'Alvenaria'))] : []),
]);
</script>

<template>
  <div v-if="elements.length === 1" class="block">
    <FieldGrid :fields="[NAME_FIELD]" :targets :changed="(id) => workspace.select([String(id)])" />
  </div>
  <FoldingSection v-for="{ title, fields, folded } in groups" :key="title.en" :title="say(title)" :folded>
    <FieldGrid :fields :targets />
  </FoldingSection>
  <template v-if="elements.length === 1">
    <ItemTable
      :title="t('Section of each stretch', 'Seção de cada trecho')"
      :path="[...targets[0], 'sections']"
      :fields="BEAM_SECTION"
    />
    <ItemTable
      :title="t('Line loads', 'Cargas lineares')"
      :path="[...targets[0], 'lineLoads']"
      :fields="lineLoadFields"
      removable
    />
    <ItemTable
      :title="t('Point loads', 'Cargas concentradas')"
      :path="[...targets[0], 'pointLoads']"
      :fields="intensity('force')"
      removable
    />
    <ItemTable
      :title="t('Area loads', 'Cargas de área')"
      :path="[...targets[0], 'areaLoads']"
      :fields="intensity('areaLoad')"
      removable
    />
    <div v-if="ownCriteria !== undefined" class="block ruled">
      <button class="outlined" @click="editCriteria('element')">
        <SlidersHorizontal />{{ t('Its own criteria', 'Critérios próprios')
        }}{{ ownCriteria > 0 ? ` (${ownCriteria})` : '' }}
      </button>
    </div>
  </template>
</template>

<style scoped>
.block {
  padding: 8px 12px;
}

.ruled {
  border-top: 1px solid var(--line);
}
</style>
