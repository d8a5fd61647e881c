<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { FREEDOMS, type Freedom } from '@main/model/frames/analyses';
import { isOnMember } from '@main/model/frames/editing';
import {
  type FrameModel,
  LINE_LOADS,
  loadSchema,
  memberName,
  memberSchema,
  NODAL_FORCES,
  probeSchema,
} from '@main/model/frames/frame-model';
import { text, type Text } from '@main/model/text';
import { t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import EntryControl from './form/EntryControl.vue';
import type { Entry, Values } from './form/form-entries';
import SchemaForm from './form/SchemaForm.vue';
import { useFrames } from './frames-store';

/** The selected members, which are edited together, or else the first selected node. */
const { model } = defineProps<{ model: FrameModel }>();
const frames = useFrames();
const member = computed(() => frames.members.at(0));
const node = computed(() => frames.nodes.at(0) ?? '');
const owner = computed(() => (member.value === undefined ? { node: node.value } : { member: member.value }));

const title = computed(() => {
  if (member.value === undefined) return `${t('Node', 'Nó')} ${node.value}`;
  const { length } = frames.members;
  return length > 1
    ? `${length} ${t('members', 'barras')}`
    : `${t('Member', 'Barra')} ${memberName(model.members[member.value])}`;
});

const hiddenInLoads = computed(() => {
  const forces = NODAL_FORCES[model.kind];
  const own =
    member.value === undefined
      ? forces
      : [...LINE_LOADS[model.kind], 'from', 'to', 'at', ...forces.filter((name) => name.startsWith('f'))];
  const timing = { static: ['held'], modal: [], dynamic: ['held', 'history'], 'long-term': ['age'] }[
    model.analysis.type
  ];
  return Object.keys(loadSchema.shape).filter((key) => ![...own, ...timing].includes(key));
});

const lists = computed(() => {
  const isOwn = (item: { node?: string; member?: string | number }): boolean =>
    member.value === undefined ? item.node === node.value : isOnMember(model, item, member.value);
  const loads = {
    key: 'loads',
    title: t('Loads', 'Cargas'),
    schema: loadSchema,
    hidden: hiddenInLoads.value,
    first: {},
  } as const;
  const probes = {
    key: 'probes',
    title: t('Probes', 'Sondas'),
    schema: probeSchema,
    hidden: [],
    first: { at: 0 },
  } as const;
  return (member.value === undefined ? [loads] : frames.members.length === 1 ? [loads, probes] : []).map(
    (list) => {
      const items: Values[] = model[list.key];
      return { ...list, items, own: [...items.keys()].filter((k) => isOwn(items[k])) };
    },
  );
});

const set = (key: keyof FrameModel, value: unknown): void => frames.set({ ...model, [key]: value });
const setAtNode = (key: 'nodes' | 'supports' | 'springs' | 'masses', value: unknown): void =>
  set(key, { ...model[key], [node.value]: value });
const setMembers = (next: Values, key: string): void =>
  set(
    'members',
    model.members.map((each, k) => (frames.members.includes(k) ? { ...each, [key]: next[key] } : each)),
  );

const held = computed((): Freedom[] => model.supports[node.value] ?? []);
const toggle = (name: Freedom): void =>
  setAtNode(
    'supports',
    held.value.includes(name) ? held.value.filter((other) => other !== name) : [...held.value, name],
  );

const numberEntry = (label: Text, unit: string, min = 0): Entry => ({
  ...{ key: '', kind: 'number', label, unit, scale: 1, min, max: Infinity },
  optional: min === 0,
  rare: false,
});
</script>

<template>
  <FoldingSection :title>
    <SchemaForm
      v-if="member !== undefined"
      :schema="memberSchema"
      :values="model.members[member]"
      name="member"
      :hidden="['nodes']"
      :commit="setMembers"
    />
    <div v-else class="grid">
      <template v-for="(axis, k) in ['x', 'y']" :key="axis">
        <span>{{ axis }}</span>
        <EntryControl
          :entry="numberEntry(text(axis, axis), 'm', -Infinity)"
          :value="model.nodes[node][k]"
          :commit="(value) => setAtNode('nodes', model.nodes[node].with(k, Number(value)))"
        />
      </template>
      <span>{{ t('Mass', 'Massa') }}</span>
      <EntryControl
        :entry="numberEntry(text('Mass', 'Massa'), 'kg')"
        :value="model.masses[node]"
        :commit="(value) => setAtNode('masses', value)"
      />
      <span class="faint">{{ t('Held in', 'Apoio em') }}</span>
      <span class="faint">{{ t('Spring', 'Mola') }}</span>
      <template v-for="name in FREEDOMS[model.kind]" :key="name">
        <label class="row"
          ><input type="checkbox" :checked="held.includes(name)" @change="toggle(name)" />{{ name }}</label
        >
        <EntryControl
          :entry="
            numberEntry(
              text(`Spring in ${name}`, `Mola em ${name}`),
              name.startsWith('u') ? 'kN/m' : 'kN·m/rad',
            )
          "
          :value="model.springs[node]?.[name]"
          :commit="(value) => setAtNode('springs', { ...model.springs[node], [name]: value })"
        />
      </template>
    </div>
  </FoldingSection>
  <FoldingSection v-for="list in lists" :key="list.key" :title="list.title">
    <div v-for="k in list.own" :key="k" class="item">
      <SchemaForm
        :schema="list.schema"
        :values="list.items[k]"
        :name="list.key"
        :hidden="list.hidden"
        :commit="(next) => set(list.key, list.items.with(k, next))"
      />
      <button class="faint" @click="set(list.key, list.items.toSpliced(k, 1))">
        <X />{{ t('Remove', 'Remover') }}
      </button>
    </div>
    <button class="outlined" @click="set(list.key, [...list.items, { ...list.first, ...owner }])">
      <Plus />{{ t('Add', 'Adicionar') }}
    </button>
  </FoldingSection>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  align-items: center;
  gap: 6px 8px;
}

.item {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding-left: 9px;
  border-left: 2px solid var(--line);
}

button {
  justify-self: start;
}
</style>
