<script setup lang="ts">
import { computed } from 'vue';
import { resolveCriteria } from '@main/model/criteria';
import { present } from '@main/model/lists';
import { slabRectangle } from '@main/model/plan/slab-rectangle';
import type { Slab } from '@main/model/project';
import { MOULDS, type Mould } from '@main/model/ribs/moulds';
import { meanThicknesses, ribAxes, ribsOf, teeOf, type RibAxis } from '@main/model/ribs/rib-section';
import { text } from '@main/model/text';
import { choiceField, numberField, type Field } from '../inspector/field';
import FieldGrid from '../inspector/FieldGrid.vue';
import FigureList from '../inspector/FigureList.vue';
import { measure, say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import FoldingSection from '../ui/FoldingSection.vue';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';
import RibSketch from './RibSketch.vue';

const { element } = defineProps<{ element: ElementRef }>();
const [store, workspace] = [useProject(), useWorkspace()];
const floor = computed(() => present(workspace.floor));
const slab = computed(() => floor.value.slabs[element.index]);
const ribs = computed(() => ribsOf(slab.value));
const axes = computed(() => (ribs.value ? ribAxes(ribs.value) : []));
const targets = computed(() => [['floors', workspace.floorIndex, 'slabs', element.index, 'ribs']]);
const depth = computed(() => slab.value.h ?? workspace.result?.slabs.find(({ id }) => id === element.id)?.h);

const change = (recipe: (draft: Slab) => void): void =>
  store.edit((draft) => recipe(draft.floors[workspace.floorIndex].slabs[element.index]));

const [SOLID, CUSTOM] = [-1, -2];
const sizesOf = ({ h, ribs }: Pick<Slab, 'h' | 'ribs'>): string =>
  [
    h,
    ribs?.topping,
    ribs?.fillerWeight,
    ...[ribs?.x, ribs?.y].flatMap((each) => (each ? [each.spacing, each.width, each.soffitWidth] : [])),
  ].join();
const chosen = computed(() => {
  const index = MOULDS.findIndex((mould) => sizesOf(mould) === sizesOf(slab.value));
  return ribs.value ? (index < 0 ? CUSTOM : index) : SOLID;
});
const options = computed((): [number, string][] => [
  [SOLID, t('Solid slab', 'Laje maciça')],
  ...(chosen.value === CUSTOM
    ? [[CUSTOM, t('Ribbed, own sizes', 'Nervurada, sob medida')] as [number, string]]
    : []),
  ...MOULDS.map(({ name }, index): [number, string] => [index, say(name)]),
]);

/** One-way ribs keep their direction, or else take the shorter span. */
function turned({ ribs: { x, y, ...rest } }: Mould): Mould['ribs'] {
  const { lx, ly } = slabRectangle(present(workspace.plan).slabs[element.index]);
  const axis = axes.value.length === 1 ? axes.value[0] : lx <= ly ? 'x' : 'y';
  return y ? { ...rest, x, y } : { ...rest, [axis]: x };
}

function build(index: number): void {
  if (index === CUSTOM) return;
  const mould = MOULDS[index] as Mould | undefined;
  const { origin, solidAtColumns } = ribs.value ?? {};
  const kept = { ...(origin && { origin }), ...(solidAtColumns !== undefined && { solidAtColumns }) };
  change((draft) => {
    if (mould) Object.assign(draft, { h: mould.h, ribs: structuredClone({ ...turned(mould), ...kept }) });
    else delete draft.ribs;
  });
}

function direct(wanted: string): void {
  change(({ ribs: draft }) => {
    const own = present(draft);
    const family = present(own.x ?? own.y);
    for (const axis of ['x', 'y'] as const) {
      if (wanted.includes(axis)) own[axis] ??= { ...family };
      else Reflect.deleteProperty(own, axis);
    }
  });
}

const familyFields = (axis: RibAxis): Field[] => [
  numberField(`${axis}.spacing`, 'length', text(`Spacing, ${axis} ribs`, `Entre eixos, nerv. ${axis}`)),
  numberField(`${axis}.width`, 'length', text(`Mean width, ${axis}`, `Largura média, ${axis}`)),
  numberField(
    `${axis}.soffitWidth`,
    'length',
    text(`Soffit width, ${axis}`, `Largura inferior, ${axis}`),
    text('the mean', 'a média'),
  ),
];
const MOULD_OPTIONS = {
  whole: text('Whole moulds', 'Cubetas inteiras'),
  cut: text('Cut to fit', 'Recortados'),
};
const fields = computed((): Field[] => [
  numberField('topping', 'length', text('Topping', 'Capa')),
  ...axes.value.flatMap(familyFields),
  numberField('fillerWeight', 'unitWeight', text('Weight of filler', 'Peso do enchimento')),
  ...(axes.value.length === 2 ? [choiceField('moulds', text('Voids', 'Vazios'), MOULD_OPTIONS)] : []),
  numberField(
    'solidAtColumns',
    'length',
    text('Solid at columns', 'Maciço nos pilares'),
    text('2.5 h', '2,5 h'),
  ),
]);

const tee = computed(() => ribs.value && depth.value && teeOf(ribs.value, axes.value[0], depth.value));
const figures = computed((): [string, string][] => {
  if (!ribs.value || !depth.value) return [];
  const { concrete, filler } = meanThicknesses(ribs.value, depth.value);
  const { unitWeight } = resolveCriteria(store.project.criteria, floor.value.criteria).concrete;
  return [
    [t('Mean concrete', 'Concreto médio'), measure(concrete, 'length')],
    [
      t('Self-weight', 'Peso próprio'),
      measure(concrete * unitWeight + filler * ribs.value.fillerWeight, 'areaLoad'),
    ],
  ];
});
</script>

<template>
  <FoldingSection :title="t('Ribs', 'Nervuras')">
    <SelectField :label="t('Kind of slab', 'Tipo de laje')" :value="chosen" :options :commit="build" />
    <template v-if="ribs">
      <RibSketch v-if="tee" :tee />
      <label>
        <span>{{ t('Ribs run', 'Direção') }}</span>
        <SelectField
          :label="t('Direction of the ribs', 'Direção das nervuras')"
          :value="axes.join('')"
          :options="[
            ['xy', t('Both ways', 'Nas duas')],
            ['x', t('In x only', 'Só em x')],
            ['y', t('In y only', 'Só em y')],
          ]"
          :commit="direct"
        />
      </label>
      <FieldGrid :fields :targets />
      <FigureList :figures />
    </template>
  </FoldingSection>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  align-items: baseline;
  gap: 8px;
}
</style>
