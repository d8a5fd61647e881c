<script setup lang="ts">
import { ChevronDown, ChevronRight, Layers } from '@lucide/vue';
import { computed, reactive, watch } from 'vue';
import { ELEMENT_KINDS, OFFICE_PROJECT, projectCode, type ElementKind } from '@main/model/project';
import { KIND_NAMES } from '@main/model/terms';
import { compareNames } from '@main/model/text';
import CommandButton from '../commands/CommandButton.vue';
import floorCommands from '../floors/commands';
import { say, t } from '../preferences/spelling';
import { closeProject } from '../project/commands';
import { useProject } from '../project/project-store';
import StatusMark from '../ui/StatusMark.vue';
import { useWorkspace } from './workspace-store';

const store = useProject();
const workspace = useWorkspace();
const unfolded = reactive(new Set<ElementKind>(['slabs']));

const branches = computed(() =>
  ELEMENT_KINDS.toReversed()
    .map((kind) => ({
      kind,
      leaves: (workspace.floor?.[kind] ?? [])
        .map((element) => ({
          id: element.id,
          title: 'title' in element ? element.title : '',
          status: workspace.statuses.get(element.id),
        }))
        .sort((a, b) => compareNames(a.id, b.id)),
    }))
    .filter(({ leaves }) => leaves.length > 0),
);
const selected = computed(() => new Set(workspace.selection.map(({ id }) => id)));
watch(
  () => workspace.selection,
  ([only, other]) => only && !other && unfolded.add(only.kind),
);

function showProject(): void {
  workspace.select([]);
  workspace.showsProject = true;
}

function pick(id: string, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (ctrlKey || metaKey || shiftKey) workspace.toggle(id);
  else workspace.select([id]);
}
</script>

<template>
  <nav class="stack" :aria-label="t('Project tree', 'Árvore do projeto')">
    <div class="top row">
      <CommandButton :command="closeProject" />
      <span class="caption">{{ projectCode(store.project.number) }}</span>
    </div>
    <div class="scroll tree">
      <button class="project" :aria-current="workspace.showsProject" @click="showProject">
        {{
          store.project.number === OFFICE_PROJECT
            ? t('Office criteria', 'Critérios do escritório')
            : store.project.title || t('Untitled', 'Sem título')
        }}
      </button>
      <template v-for="[index, floor] in [...store.project.floors.entries()].reverse()" :key="index">
        <button
          :aria-current="index === workspace.floorIndex && selected.size === 0 && !workspace.showsProject"
          @click="workspace.showFloor(index)"
        >
          <Layers class="faint" /><span class="grow clip">{{ floor.name }}</span
          ><span v-if="floor.repeat > 1" class="faint">×{{ floor.repeat }}</span>
        </button>
        <template v-for="{ kind, leaves } in index === workspace.floorIndex ? branches : []" :key="kind">
          <button
            class="branch"
            :aria-expanded="unfolded.has(kind)"
            @click="unfolded.delete(kind) || unfolded.add(kind)"
          >
            <component :is="unfolded.has(kind) ? ChevronDown : ChevronRight" class="faint" />
            <span class="grow">{{ say(KIND_NAMES[kind].many) }}</span>
            <span class="faint">{{ leaves.length }}</span>
          </button>
          <button
            v-for="{ id, title, status } in unfolded.has(kind) ? leaves : []"
            :key="id"
            class="leaf"
            :aria-label="id"
            :aria-current="selected.has(id)"
            @click="pick(id, $event)"
            @dblclick="workspace.reveal({ element: id })"
          >
            {{ id }}<span class="grow clip faint">{{ title }}</span>
            <StatusMark v-if="status" :status />
          </button>
        </template>
      </template>
    </div>
    <div v-if="store.project.number !== OFFICE_PROJECT" class="bottom row" @mousedown.prevent>
      <CommandButton v-for="command in floorCommands" :key="command.label.en" :command />
    </div>
  </nav>
</template>

<style scoped>
.top {
  flex: none;
  height: 32px;
  gap: 2px;
  padding: 0 4px;
  border-bottom: 1px solid var(--line);
}

.bottom {
  flex: none;
  flex-wrap: wrap;
  gap: 0;
  padding: 0 4px;
  border-top: 1px solid var(--line);
}

.tree {
  flex: 1;
  padding: 4px;
}

.tree button {
  display: flex;
  width: 100%;
  min-height: 24px;
}

.tree .project {
  padding-block: 4px;
  font-weight: 600;
  white-space: normal;
}

.branch {
  gap: 2px;
  padding-left: 11px;
}

.leaf {
  padding-left: 28px;
}
</style>
