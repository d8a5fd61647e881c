<script setup lang="ts">
import { Plus, RotateCcw, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { BeamResult } from '@main/model/beam-results';
import { resolveCriteria } from '@main/model/criteria';
import { error, Refusal } from '@main/model/diagnostic';
import { limitsAt } from '@main/model/limits';
import { present, unique } from '@main/model/lists';
import type { BarSpec, BeamSteel } from '@main/model/schema/beam-detailing';
import { text, type Text } from '@main/model/text';
import { MM, tidy, type Quantity } from '@main/model/units';
import { valueAt } from '@main/model/validation';
import { setAt, type Path } from '../inspector/field';
import { figure, say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';

const { beam } = defineProps<{ beam: BeamResult }>();
const store = useProject();
const workspace = useWorkspace();
const design = computed(() => present(beam.design));
const index = computed(() => workspace.floor?.beams.findIndex(({ id }) => id === beam.id) ?? -1);
const isEdited = computed(() => workspace.floor?.beams[index.value]?.steel !== undefined);

type Column = [title: Text, path: Path, quantity: Quantity];
const [FROM, TO]: Column[] = [
  [text('Start', 'Início'), ['from'], 'length'],
  [text('End', 'Fim'), ['to'], 'length'],
];
const SIZE: Column = [text('Ø', 'Ø'), ['diameter'], 'diameter'];
const COUNT: Column = [text('Count', 'Qtd.'), ['count'], 'count'];
const MAIN: Column[] = [
  COUNT,
  SIZE,
  [text('Layer', 'Cam.'), ['layer'], 'count'],
  FROM,
  TO,
  [text('Leg 1', 'Dobra 1'), ['hooks', 0], 'length'],
  [text('Leg 2', 'Dobra 2'), ['hooks', 1], 'length'],
];
const TABLES: { title: Text; face?: BarSpec['face']; columns: Column[] }[] = [
  { title: text('Top bars', 'Barras superiores'), face: 'top', columns: MAIN },
  { title: text('Bottom bars', 'Barras inferiores'), face: 'bottom', columns: MAIN },
  {
    title: text('Stirrups', 'Estribos'),
    columns: [
      SIZE,
      [text('Spacing', 'Espaç.'), ['spacing'], 'length'],
      [text('Legs', 'Ramos'), ['legs'], 'count'],
      FROM,
      TO,
    ],
  },
  {
    title: text('Side bars, each face', 'Costelas, por face'),
    face: 'side',
    columns: [COUNT, SIZE, FROM, TO],
  },
];

interface Row {
  path: ['bars' | 'stirrups', number];
  name: string;
  isHairpin?: boolean;
}

function rowsOf(face?: BarSpec['face']): Row[] {
  const { steel, bars, stirrups } = design.value;
  if (!face)
    return steel.stirrups.map(({ from }, place) => ({
      path: ['stirrups', place],
      name: `N${stirrups.find((zone) => zone.from === from)?.loops[0].position ?? ''}`,
    }));
  return steel.bars.flatMap((spec, place): Row[] => {
    const pieces = bars.filter(
      (bar) =>
        bar.face === face &&
        bar.layer === spec.layer &&
        bar.from === spec.from &&
        Math.abs(bar.type.diameter - spec.diameter * MM) < 1e-6,
    );
    const drawn = pieces.find(({ to }) => to === spec.to) ?? pieces.at(0);
    return spec.face === face
      ? [{ path: ['bars', place], name: `N${drawn?.position ?? ''}`, isHairpin: spec.loop !== undefined }]
      : [];
  });
}

const sizes = computed(() => {
  const { bars, stirrups } = design.value.steel;
  const listed = resolveCriteria(store.project.criteria).steel.bars;
  return unique([...listed, ...bars, ...stirrups].map(({ diameter }) => diameter))
    .sort((a, b) => a - b)
    .map((size): [number, string] => [size, figure(size * MM, 'diameter')]);
});

/** The first edit takes the designed bars into the project, where they stay until they are given back. */
function edit(change: (steel: BeamSteel) => unknown): void {
  const steel = structuredClone(design.value.steel);
  change(steel);
  if ([...steel.bars, ...steel.stirrups].some(({ from, to }) => to <= from))
    throw new Refusal(
      error('invalid-field', text('It must end after it starts.', 'O fim deve vir após o início.')),
    );
  store.edit((draft) => (draft.floors[workspace.floorIndex].beams[index.value].steel = steel));
}

function add(face?: BarSpec['face']): void {
  const { spans, extent, cover } = design.value.layout;
  const [from, to] = (spans.at(0)?.clear ?? [extent[0] + cover, extent[1] - cover]).map((at) =>
    tidy(Math.round(at * 100) / 100),
  );
  edit(({ bars, stirrups }) => {
    if (face) return bars.push({ face, layer: 1, count: 1, diameter: 10, from, to, hooks: [0, 0] });
    const last = stirrups.at(-1);
    if (!last) return stirrups.push({ from, to, diameter: 6.3, spacing: 0.15, legs: 2 });
    const middle = tidy(Math.round(50 * (last.from + last.to)) / 100);
    stirrups.push({ ...last, from: middle });
    last.to = middle;
  });
}

async function giveBack(): Promise<void> {
  store.edit((draft) => delete draft.floors[workspace.floorIndex].beams[index.value].steel);
  if (workspace.result?.beams.find(({ id }) => id === beam.id)?.design?.edited) await store.process();
}

const valueOf = (row: Row, path: Path): number =>
  valueAt(design.value.steel, [...row.path, ...path]) as number;
const commit =
  (row: Row, path: Path) =>
  (value: number | undefined): void =>
    edit((steel) => setAt(steel, [...row.path, ...path], value));
</script>

<template>
  <div class="row head">
    <span class="grow faint">{{
      t('In cm, from the start of the beam’s axis.', 'Em cm, a partir do início do eixo da viga.')
    }}</span>
    <button v-if="isEdited" class="outlined" @click="giveBack">
      <RotateCcw />{{ t('Back to designed', 'Voltar ao calculado') }}
    </button>
  </div>
  <FoldingSection v-for="{ title, face, columns } in TABLES" :key="title.en" :title="say(title)">
    <table class="data">
      <thead>
        <tr>
          <th class="name" />
          <th v-for="[name, path, quantity] in columns" :key="path.join()" :class="quantity">
            {{ say(name) }}
          </th>
          <th class="action">
            <button
              :aria-label="t('Add', 'Adicionar')"
              :title="
                face ? t('Add a bar', 'Adicionar barra') : t('Split the last zone', 'Dividir o último trecho')
              "
              @click="add(face)"
            >
              <Plus />
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rowsOf(face)" :key="`${beam.id} ${row.path.join()}`">
          <td class="faint">{{ row.name }}</td>
          <td v-for="[name, path, quantity] in columns" :key="path.join()">
            <span v-if="row.isHairpin && ['count', 'hooks'].includes(String(path[0]))" class="faint">{{
              path[1] === 0 ? t('hairpin', 'grampo') : ''
            }}</span>
            <SelectField
              v-else-if="quantity === 'diameter'"
              :label="say(name)"
              :value="valueOf(row, path)"
              :options="sizes"
              :commit="commit(row, path)"
            />
            <NumberField
              v-else
              v-bind="limitsAt(['floors', 0, 'beams', 0, 'steel', ...row.path, ...path])"
              :label="say(name)"
              :value="valueOf(row, path)"
              :quantity
              unitless
              :commit="commit(row, path)"
            />
          </td>
          <td>
            <button
              class="faint"
              :aria-label="t('Remove', 'Remover')"
              :title="t('Remove', 'Remover')"
              @click="edit((steel) => steel[row.path[0]].splice(row.path[1], 1))"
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
.head {
  height: 34px;
  padding: 0 12px;
}

table.data {
  table-layout: fixed;
}

table.data :is(th, td) {
  padding: 1px;
  border: 0;
  white-space: nowrap;
}

table.data th {
  text-align: center;
  vertical-align: middle;
}

.name,
.count {
  width: 36px;
}

.diameter {
  width: 60px;
}

.action {
  width: 26px;
}

table.data button {
  padding: 0 4px;
}

select {
  width: 100%;
  padding: 0 2px;
}
</style>
