<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import InspectorPanel from '../inspector/InspectorPanel.vue';
import { say, t } from '../preferences/spelling';
import ProblemsList from '../problems/ProblemsList.vue';
import { processProject } from '../project/commands';
import { useProject } from '../project/project-store';
import ProjectTree from './ProjectTree.vue';
import { isAvailable, VIEWS } from './view-registry';
import { useWorkspace } from './workspace-store';

const store = useProject();
const workspace = useWorkspace();
const views = computed(() => VIEWS.filter(isAvailable));
const view = computed(() => views.value.find(({ id }) => id === workspace.view) ?? views.value[0]);
</script>

<template>
  <SplitterGroup direction="horizontal">
    <SplitterPanel :order="1" :default-size="14" :min-size="9"><ProjectTree /></SplitterPanel>
    <SplitterResizeHandle class="handle" />
    <SplitterPanel :order="2" :min-size="50" class="stack">
      <nav class="tabs" role="tablist">
        <button
          v-for="{ id, title } in views"
          :key="id"
          role="tab"
          :aria-selected="id === view.id"
          @click="workspace.view = id"
        >
          {{ say(title) }}
        </button>
      </nav>
      <SplitterGroup direction="horizontal" class="grow">
        <SplitterPanel :order="1" :min-size="40" class="stack">
          <div v-if="store.isStale && view.needsDesign && workspace.result" class="banner" role="status">
            <TriangleAlert />
            <span class="grow">{{
              t('These results are older than the model.', 'Estes resultados são anteriores ao modelo.')
            }}</span>
            <CommandButton :command="processProject" look="outlined">{{
              t('Bring up to date', 'Atualizar')
            }}</CommandButton>
          </div>
          <main role="tabpanel" :aria-label="say(view.title)">
            <div v-if="view.needsDesign && !workspace.result" class="empty">
              {{ t('This floor has not been processed yet.', 'Este pavimento ainda não foi processado.') }}
              <CommandButton :command="processProject" look="outlined" />
            </div>
            <component :is="view.component" v-else v-bind="view.props" />
          </main>
          <ProblemsList v-if="workspace.floor" />
        </SplitterPanel>
        <template v-if="!view.wide">
          <SplitterResizeHandle class="handle" />
          <SplitterPanel :order="2" :default-size="29" :min-size="22"
            ><component :is="workspace.inspector ?? InspectorPanel"
          /></SplitterPanel>
        </template>
      </SplitterGroup>
    </SplitterPanel>
  </SplitterGroup>
</template>

<style scoped>
.handle {
  width: 1px;
  background: var(--line);
}

.handle:is([data-state='hover'], [data-state='drag']) {
  background: var(--accent);
}

.tabs {
  display: flex;
  flex: none;
  padding: 0 4px;
  overflow-x: auto;
  box-shadow: inset 0 -1px var(--line);
}

.tabs button {
  height: 32px;
  padding: 0 11px;
  border: 0;
  border-radius: 0;
  color: var(--faint);
  font-weight: 500;
}

.tabs [aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}

main {
  flex: 1;
  min-height: 0;
  background: var(--surface);
}
</style>
