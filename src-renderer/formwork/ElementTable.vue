<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { ELEMENT_KINDS, type ElementKind } from '@main/model/project';
import { KIND_NAMES } from '@main/model/terms';
import { compareNames } from '@main/model/text';
import { ELEMENT_FIELDS, NAME_FIELD, type Element } from '../inspector/element-fields';
import type { Path } from '../inspector/field';
import FieldInput from '../inspector/FieldInput.vue';
import { say, t, unit } from '../preferences/spelling';
import { useWorkspace } from '../workspace/workspace-store';
import { useFloorView } from './floor-view-store';

const [workspace, view] = [useWorkspace(), useFloorView()];
const kind = ref<ElementKind>(workspace.selection[0]?.kind ?? 'beams');
const rows = computed(() =>
  (workspace.floor?.[kind.value] ?? [])
    .map((element: Element, index) => ({
      element,
      target: ['floors', workspace.floorIndex, kind.value, index],
    }))
    .sort((a, b) => compareNames(a.element.id, b.element.id)),
);
const columns = computed(() =>
  ELEMENT_FIELDS[kind.value]
    .filter(({ listed, when }) => listed && (!when || rows.value.some(({ element }) => when(element))))
    .flatMap(({ fields, when }) =>
      fields.filter(({ blank, access }) => !(blank && access)).map((field) => ({ field, when })),
    ),
);
const isSelected = ({ id }: Element): boolean => workspace.selectedIds.includes(id);
const allSelected = computed(
  () => rows.value.length > 0 && rows.value.every(({ element }) => isSelected(element)),
);

/** A value typed in a selected row goes to every selected row that has the field. */
function targetsOf(row: (typeof rows.value)[number], when?: (element: Element) => boolean): Path[] {
  const others = rows.value.filter(
    ({ element }) => element !== row.element && isSelected(element) && (when?.(element) ?? true),
  );
  return [row, ...(isSelected(row.element) ? others : [])].map(({ target }) => target);
}
</script>

<template>
  <section class="stack" :aria-label="t('Table of elements', 'Tabela de elementos')">
    <header class="row">
      <button v-for="each in ELEMENT_KINDS" :key="each" :aria-pressed="each === kind" @click="kind = each">
        {{ say(KIND_NAMES[each].many) }} <span class="faint">{{ workspace.floor?.[each].length }}</span>
      </button>
      <span class="grow clip faint">{{
        t(
          'A value typed in a ticked row goes to all ticked rows.',
          'O valor digitado em uma linha marcada vale para todas as marcadas.',
        )
      }}</span>
      <button :aria-label="t('Close the table', 'Fechar a tabela')" @click="view.showsTable = false">
        <X />
      </button>
    </header>
    <div class="scroll">
      <table class="data">
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                :aria-label="t('Select all', 'Selecionar todos')"
                :checked="allSelected"
                @change="workspace.select(allSelected ? [] : rows.map(({ element }) => element.id))"
              />
            </th>
            <th class="words">{{ say(NAME_FIELD.label) }}</th>
            <th v-for="({ field }, index) in columns" :key="index" class="words">
              {{ say(field.label) }} {{ field.kind === 'number' ? `(${unit(field.quantity)})` : '' }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="row in rows"
            :key="row.target.join()"
            :aria-label="row.element.id"
            :class="{ chosen: isSelected(row.element) }"
          >
            <td>
              <input
                type="checkbox"
                :aria-label="row.element.id"
                :checked="isSelected(row.element)"
                @change="workspace.toggle(row.element.id)"
              />
            </td>
            <td><FieldInput :field="NAME_FIELD" :targets="[row.target]" /></td>
            <td v-for="({ field, when }, index) in columns" :key="index" class="words">
              <FieldInput
                v-if="when?.(row.element) ?? true"
                :field
                :targets="[row.target]"
                :reaches="() => targetsOf(row, when)"
                unitless
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
section {
  flex: none;
  height: 38%;
  border-top: 1px solid var(--line-strong);
}

header {
  flex: none;
  gap: 2px;
  padding: 3px 4px;
}

header .grow {
  padding: 0 6px;
  text-align: right;
}

table.data {
  table-layout: fixed;
}

table.data :is(th, td) {
  padding: 1px 3px;
  border: 0;
}

thead {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--surface);
}

table.data :is(th, td):first-child {
  width: 30px;
  padding-left: 10px;
}

table :deep(input) {
  vertical-align: middle;
}

td :deep(select) {
  width: 100%;
}

.chosen {
  background: var(--accent-soft);
}
</style>
