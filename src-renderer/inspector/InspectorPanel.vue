<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { isElement } from '@main/model/editing/items';
import { OFFICE_PROJECT, projectCode } from '@main/model/project';
import { KIND_NAMES } from '@main/model/terms';
import FirstSteps from '../formwork/FirstSteps.vue';
import { useFloorView } from '../formwork/floor-view-store';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import StatusMark from '../ui/StatusMark.vue';
import UnderlayPanel from '../underlay/UnderlayPanel.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { FLOOR_FIELDS, PROJECT_FIELDS } from './element-fields';
import ElementProperties from './ElementProperties.vue';
import ElementResults from './ElementResults.vue';
import FieldGrid from './FieldGrid.vue';
import FloorSummary from './FloorSummary.vue';
import ItemProperties from './ItemProperties.vue';
import OfferedPanels from './OfferedPanels.vue';

const store = useProject();
const workspace = useWorkspace();
const tab = ref<'data' | 'results'>(store.design ? 'results' : 'data');
watch(
  () => store.design?.fingerprint,
  () => (tab.value = 'results'),
);

const view = useFloorView();
/** The selected items that are not elements, by kind, less those of selected elements. */
const others = computed(() =>
  Map.groupBy(
    view.selectedItems.filter(
      (item) => !isElement(item) && !workspace.selectedIds.includes(item.owner ?? ''),
    ),
    ({ kind }) => kind,
  ),
);
const only = computed(() =>
  workspace.selection.length === 1 && others.value.size === 0 ? workspace.selection[0] : undefined,
);
const byKind = computed(() => [...Map.groupBy(workspace.selection, ({ kind }) => kind)]);
const showsProject = computed(() => workspace.showsProject || !workspace.floor);
const status = computed(() => only.value && workspace.statuses.get(only.value.id));
const title = computed(() => {
  if (showsProject.value) return projectCode(store.project.number);
  if (only.value) return `${say(KIND_NAMES[only.value.kind].one)} ${only.value.id}`;
  const { length } = [...workspace.selection, ...[...others.value.values()].flat()];
  if (length === 1) return t('1 element', '1 elemento');
  return length > 0 ? t(`${length} elements`, `${length} elementos`) : workspace.floor?.name;
});
const projectFields = computed(() =>
  store.project.number === OFFICE_PROJECT ? PROJECT_FIELDS.slice(-1) : PROJECT_FIELDS,
);
</script>

<template>
  <aside class="stack" :aria-label="t('Inspector', 'Inspetor')">
    <header class="row">
      <h2 class="grow clip">{{ title }}</h2>
      <StatusMark v-if="status" :status named />
    </header>
    <div v-if="only" class="switch">
      <button :aria-pressed="tab === 'data'" @click="tab = 'data'">
        {{ t('Properties', 'Propriedades') }}
      </button>
      <button :aria-pressed="tab === 'results'" @click="tab = 'results'">
        {{ t('Results', 'Resultados') }}
      </button>
    </div>
    <div class="scroll">
      <FoldingSection v-if="showsProject" :title="t('Title block', 'Carimbo')"
        ><FieldGrid :fields="projectFields" :targets="[[]]"
      /></FoldingSection>
      <template v-else-if="only ? tab === 'data' : view.selectedItems.length > 0">
        <template v-for="[kind, elements] in byKind" :key="kind">
          <h3 v-if="!only" class="caption">{{ say(KIND_NAMES[kind].many) }} ({{ elements.length }})</h3>
          <ElementProperties :elements />
        </template>
        <ItemProperties v-for="[kind, items] in others" :key="kind" :items />
        <OfferedPanels v-if="only" :element="only" tab="data" />
      </template>
      <template v-else>
        <FoldingSection v-if="!only" :title="t('Floor', 'Pavimento')">
          <FieldGrid :fields="FLOOR_FIELDS" :targets="[['floors', workspace.floorIndex]]" />
        </FoldingSection>
        <template v-if="!only && workspace.floor && workspace.view === 'formwork'">
          <FirstSteps v-if="workspace.floor.slabs.length === 0" />
          <UnderlayPanel
            v-if="workspace.floor.drafting.underlay"
            :settings="workspace.floor.drafting.underlay"
          />
        </template>
        <p v-if="!workspace.result" class="hint faint">
          {{
            t(
              'Press Process (F9) to see the results. Click an element of the plan to edit it.',
              'Clique em Processar (F9) para ver os resultados. Clique em um elemento da planta para editá-lo.',
            )
          }}
        </p>
        <template v-else>
          <p v-if="store.isStale" class="banner">
            <TriangleAlert />{{ t('Results older than the model', 'Resultados anteriores ao modelo') }}
          </p>
          <div :class="{ stale: store.isStale }">
            <ElementResults v-if="only" :id="only.id" :result="workspace.result" />
            <FloorSummary v-else :result="workspace.result" :stale="store.isStale" />
            <OfferedPanels v-if="only" :element="only" tab="results" />
          </div>
        </template>
      </template>
    </div>
  </aside>
</template>

<style scoped>
header {
  flex: none;
  height: 38px;
  padding: 0 12px;
}

h2 {
  font-size: 14px;
  font-weight: 600;
}

h3 {
  padding: 10px 12px 6px;
}

.switch {
  display: grid;
  grid-template-columns: 1fr 1fr;
  margin: 0 12px 8px;
  padding: 2px;
  border-radius: 7px;
  background: var(--sunken);
}

.switch button {
  min-height: 23px;
  justify-content: center;
}

.switch button[aria-pressed='true'] {
  background: var(--surface);
  font-weight: 600;
}

.hint {
  padding: 12px;
  border-top: 1px solid var(--line);
}

.banner {
  position: sticky;
  z-index: 1;
  top: 0;
}

.stale {
  filter: grayscale(1);
  opacity: 0.6;
}
</style>
