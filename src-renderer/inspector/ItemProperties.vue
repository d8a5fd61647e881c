<script setup lang="ts">
import { computed } from 'vue';
import type { DraftingKind, Item, PartKind } from '@main/model/editing/items';
import { ITEM_NAMES } from '@main/model/terms';
import { text } from '@main/model/text';
import { say, t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { intensities } from './element-fields';
import { flagField, numberField, textField, type Field } from './field';
import FieldGrid from './FieldGrid.vue';

/** Openings, loads or pieces of drafting, all of one kind. */
const { items } = defineProps<{ items: Item[] }>();
const workspace = useWorkspace();
const kind = computed(() => items[0].kind as PartKind | DraftingKind);

const FIELDS: Partial<Record<PartKind | DraftingKind, Field[]>> = {
  lineLoads: intensities('lineLoad'),
  pointLoads: intensities('force'),
  areaLoads: intensities('areaLoad'),
  axes: [textField('name', text('Name', 'Nome'))],
  notes: [
    textField('text', text('Text', 'Texto')),
    numberField('height', 'diameter', text('Height on paper', 'Altura no papel')),
    numberField('angle', 'angle', text('Angle', 'Ângulo')),
  ],
};
const fields = computed(() => [
  ...(FIELDS[kind.value] ?? []),
  ...(items.every(({ value }) => 'masonry' in value)
    ? [flagField('masonry', text('Masonry', 'Alvenaria'))]
    : []),
]);
const title = computed(() => {
  const [{ owner }] = items;
  const { one, many } = ITEM_NAMES[kind.value];
  if (items.length > 1) return `${say(many)} (${items.length})`;
  return owner ? `${say(one)} ${t('on', 'em')} ${owner}` : say(one);
});
</script>

<template>
  <FoldingSection :title>
    <FieldGrid :fields :targets="items.map(({ path }) => ['floors', workspace.floorIndex, ...path])" />
    <p v-if="fields.length === 0" class="faint">
      {{
        t('Drag its grips to change it; Delete removes it.', 'Arraste as alças para alterar; Delete apaga.')
      }}
    </p>
  </FoldingSection>
</template>
