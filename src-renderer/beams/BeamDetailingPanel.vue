<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { segmentsOf } from '@main/model/geometry/polygon';
import { lengthOf } from '@main/model/geometry/vector';
import { sum } from '@main/model/lists';
import { text } from '@main/model/text';
import { flagField, numberField } from '../inspector/field';
import FieldGrid from '../inspector/FieldGrid.vue';
import ItemTable from '../inspector/ItemTable.vue';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';

const { element } = defineProps<{ element: ElementRef }>();
const store = useProject();
const workspace = useWorkspace();
const path = computed(() => ['floors', workspace.floorIndex, 'beams', element.index]);

const FIELDS = [
  numberField('cover', 'length', text('Cover', 'Cobrimento'), text('the floor’s', 'do pavimento')),
  flagField('againstSoil', text('Against soil', 'Contato com o solo')),
  numberField(
    'extraTopCover',
    'length',
    text('Extra top cover', 'Adicional no topo'),
    text('automatic', 'automático'),
  ),
];
const HOLE_FIELDS = [
  numberField('at', 'length', text('Along', 'Posição')),
  numberField('depth', 'length', text('From top', 'Do topo')),
  numberField('diameter', 'length', text('Ø', 'Ø')),
];

function addHole(): void {
  store.edit((draft) => {
    const beam = draft.floors[workspace.floorIndex].beams[element.index];
    const at = Math.round(50 * sum(segmentsOf(beam.path), lengthOf)) / 100;
    (beam.holes ??= []).push({ at, depth: beam.h / 2, diameter: 0.1 });
  });
}
</script>

<template>
  <FoldingSection :title="t('Detailing', 'Detalhamento')">
    <FieldGrid :fields="FIELDS" :targets="[path]" />
    <div>
      <button class="outlined" @click="addHole"><Plus />{{ t('Web hole', 'Furo na alma') }}</button>
    </div>
  </FoldingSection>
  <ItemTable
    :title="t('Web holes', 'Furos na alma')"
    :path="[...path, 'holes']"
    :fields="HOLE_FIELDS"
    removable
  />
</template>
