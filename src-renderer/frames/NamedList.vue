<script setup lang="ts">
import { CopyPlus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { freeName } from '@main/model/frames/editing';
import type { FrameModel } from '@main/model/frames/frame-model';
import { materialSchema } from '@main/model/frames/materials';
import { sectionSchema } from '@main/model/frames/sections';
import { t } from '../preferences/spelling';
import SelectField from '../ui/SelectField.vue';
import SchemaForm from './form/SchemaForm.vue';
import { useFrames } from './frames-store';

/** Picks, copies, removes and edits the materials or the sections of a model. */
const { model, kind } = defineProps<{ model: FrameModel; kind: 'materials' | 'sections' }>();
const frames = useFrames();
const wanted = ref('');
const names = computed(() => Object.keys(model[kind]));
const name = computed(() => (names.value.includes(wanted.value) ? wanted.value : names.value.at(0)));

const isUsed = computed(() => {
  if (kind === 'sections') return model.members.some(({ section }) => section === name.value);
  const parts = Object.values(model.sections).flatMap((each) => [
    each,
    ...each.bars,
    ...(each.shape === 'layers' ? each.layers : []),
  ]);
  return parts.some(({ material }) => material === name.value);
});

const set = (key: string, value: unknown): void =>
  frames.set({ ...model, [kind]: { ...model[kind], [key]: value } });

function add(): void {
  const fresh =
    kind === 'materials'
      ? { law: 'concrete', fck: 30 }
      : { shape: 'rectangle', b: 0.2, h: 0.5, material: Object.keys(model.materials).at(0) };
  const key = freeName(model[kind], kind === 'materials' ? 'M' : 'S');
  set(key, name.value ? model[kind][name.value] : fresh);
  wanted.value = key;
}
</script>

<template>
  <div class="row">
    <SelectField
      class="grow"
      :label="
        kind === 'materials'
          ? t('Material to edit', 'Material a editar')
          : t('Section to edit', 'Seção a editar')
      "
      :value="name"
      :options="names.map((each) => [each, each])"
      :commit="(each) => (wanted = each ?? '')"
    />
    <button
      :aria-label="t('Add a copy', 'Adicionar uma cópia')"
      :title="t('Add a copy', 'Adicionar uma cópia')"
      @click="add"
    >
      <CopyPlus />
    </button>
    <button
      :aria-label="t('Remove, if unused', 'Remover, se não estiver em uso')"
      :title="t('Remove, if unused', 'Remover, se não estiver em uso')"
      :disabled="!name || isUsed || names.length === 1"
      @click="set(name ?? '', undefined)"
    >
      <Trash2 />
    </button>
  </div>
  <template v-if="name">
    <slot :chosen="name" />
    <SchemaForm
      :key="name"
      :schema="kind === 'materials' ? materialSchema : sectionSchema"
      :values="model[kind][name]"
      :name="kind.slice(0, -1)"
      :commit="(next) => set(name ?? '', next)"
    />
  </template>
</template>
