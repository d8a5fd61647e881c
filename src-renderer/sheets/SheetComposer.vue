<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { placementName } from '@main/drawing/sheets/composed-sheets';
import { isPlanPart } from '@main/drawing/sheets/floor-parts';
import { paperAreas, SCALES } from '@main/drawing/sheets/paper';
import type { Sheet } from '@main/drawing/sheets/sheet';
import type { Point } from '@main/model/geometry/vector';
import { FLOOR_PARTS, PAPERS, type ComposedSheet, type Placement } from '@main/model/schema/sheet-setup';
import { setAt } from '../inspector/field';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';

/** Edits the engineer's own sheet number `index`. `shown` is that sheet as last composed. */
const { index, shown, drawings } = defineProps<{ index: number; shown: Sheet; drawings: string[] }>();
const store = useProject();
const sheet = computed((): ComposedSheet | undefined => store.project.sheets.composed[index]);
const set =
  (...path: (string | number)[]) =>
  (value: unknown) =>
    store.edit(({ sheets }) => setAt(sheets.composed[index], path, value));

const offered = computed((): Pick<Placement, 'part' | 'of'>[] => [
  ...store.project.floors.flatMap(({ name }) => FLOOR_PARTS.map((part) => ({ part, of: name }))),
  ...drawings.map((of) => ({ part: 'drawing' as const, of })),
]);
const scales = computed((): [number | undefined, string][] => [
  [undefined, t('usual', 'usual')],
  ...[5, 10, ...SCALES].map((scale): [number, string] => [scale, `1:${scale}`]),
]);

const GAP = 8;
const LEAST_ROOM = 180;

/** To the right of the last drawing, or else under all of them. */
function nextPlace(): Point {
  const { min, max } = paperAreas(shown.paper).frame;
  const boxes = (shown.placed ?? []).flatMap((box) => box ?? []);
  const last = boxes.at(-1);
  if (!last) return [min[0] + GAP, max[1] - GAP];
  if (last.max[0] + LEAST_ROOM < max[0]) return [Math.ceil(last.max[0]) + GAP, last.max[1]];
  return [
    min[0] + GAP,
    Math.max(min[1] + 5 * GAP, Math.floor(Math.min(...boxes.map((box) => box.min[1]))) - GAP),
  ];
}

const place = (choice: number): void => {
  if (choice >= 0)
    store.edit(({ sheets }) =>
      sheets.composed[index].placements.push({ ...offered.value[choice], at: [...nextPlace()] }),
    );
};
const remove = (item: number): void =>
  store.edit(({ sheets }) => sheets.composed[index].placements.splice(item, 1));
</script>

<template>
  <aside v-if="sheet" class="scroll" :aria-label="t('This sheet', 'Esta prancha')">
    <h2 class="caption">{{ t('This sheet', 'Esta prancha') }}</h2>
    <div class="row">
      <TextField class="grow" :value="sheet.title" :label="t('Title', 'Título')" :commit="set('title')" />
      <SelectField
        :value="sheet.paper"
        :label="t('Paper of this sheet', 'Papel desta prancha')"
        :options="PAPERS.map((paper) => [paper, paper])"
        :commit="set('paper')"
      />
    </div>
    <SelectField
      :value="-1"
      :label="t('Place a drawing', 'Incluir desenho')"
      :commit="place"
      :options="[
        [-1, t('Place a drawing…', 'Incluir desenho…')],
        ...offered.map((each, choice): [number, string] => [choice, say(placementName(each))]),
      ]"
    />
    <div v-for="(placement, item) in sheet.placements" :key="item" class="row">
      <span class="grow">{{ say(placementName(placement)) }}</span>
      <SelectField
        v-if="placement.part === 'drawing' || isPlanPart(placement.part)"
        :value="placement.scale"
        :label="t('Scale of the drawing', 'Escala do desenho')"
        :options="scales"
        :commit="set('placements', item, 'scale')"
      />
      <button
        class="faint"
        :aria-label="t('Remove', 'Remover')"
        :title="t('Remove', 'Remover')"
        @click="remove(item)"
      >
        <Trash2 />
      </button>
    </div>
    <p v-if="sheet.placements.length > 0" class="faint">
      {{ t('Drag a drawing on the sheet to move it.', 'Arraste um desenho na prancha para movê-lo.') }}
    </p>
    <button class="outlined delete" @click="store.edit(({ sheets }) => sheets.composed.splice(index, 1))">
      {{ t('Delete the sheet', 'Excluir a prancha') }}
    </button>
  </aside>
</template>

<style scoped>
aside {
  display: grid;
  width: 270px;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 8px;
  padding: 12px;
}

.delete {
  justify-self: start;
}
</style>
