<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { present } from '@main/model/lists';
import { usualCapital } from '@main/model/plan/capitals';
import { text } from '@main/model/text';
import { numberField } from '../inspector/field';
import FieldGrid from '../inspector/FieldGrid.vue';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';

const { element } = defineProps<{ element: ElementRef }>();
const [store, workspace] = [useProject(), useWorkspace()];
const hasCapital = computed(() => Boolean(workspace.floor?.columns[element.index]?.capital));

const FIELDS = [
  numberField('capital.b', 'length', text('Side along b', 'Lado na direção de b')),
  numberField('capital.h', 'length', text('Side along h', 'Lado na direção de h')),
  numberField('capital.depth', 'length', text('Depth with the slab', 'Altura com a laje')),
];

function toggle(): void {
  const plan = present(workspace.plan);
  store.edit(({ floors }) => {
    const column = floors[workspace.floorIndex].columns[element.index];
    if (column.capital) delete column.capital;
    else column.capital = usualCapital(plan, plan.columns[element.index]);
  });
}
</script>

<template>
  <FoldingSection :title="t('Capital', 'Capitel')">
    <FieldGrid
      v-if="hasCapital"
      :fields="FIELDS"
      :targets="[['floors', workspace.floorIndex, 'columns', element.index]]"
    />
    <div>
      <button v-if="hasCapital" class="outlined" @click="toggle">
        <Trash2 />{{ t('Remove the capital', 'Remover o capitel') }}
      </button>
      <button v-else class="outlined" @click="toggle">
        <Plus />{{ t('Add a capital', 'Acrescentar capitel') }}
      </button>
    </div>
  </FoldingSection>
</template>
