<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import { safeFileName, stemOf } from '@main/model/file-kinds';
import type { ResultOf } from '@main/service/api';
import { call } from '../host/service';
import { t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import { useDrawingFiles } from './drawing-files';
import { blankProgram, programCalling } from './starters';

const drawings = useDrawingFiles();
const library = shallowRef<ResultOf<'listSubprograms'>>([]);
onMounted(async () => (library.value = await call('listSubprograms', {})));

const starters = computed(() => [
  {
    title: t('A small example', 'Um pequeno exemplo'),
    stem: 'DESENHO',
    extension: 'DP',
    write: blankProgram,
  },
  ...library.value.map(({ name, source }) => ({
    title: t(`A call of ${stemOf(name)}`, `Uma chamada de ${stemOf(name)}`),
    stem: stemOf(name),
    extension: 'DP',
    write: (own: string) => programCalling(own, stemOf(name), source),
  })),
  ...library.value.map(({ name, source }) => ({
    title: t(`A copy of ${name}, to change`, `Uma cópia de ${name}, para alterar`),
    stem: stemOf(name),
    extension: 'DPS',
    write: () => source,
  })),
]);
const chosen = ref(0);
const starter = computed(() => starters.value[chosen.value]);
const name = ref('');

watch(
  chosen,
  () => {
    const { stem, extension } = starter.value;
    let number = 1;
    while (drawings.has(`${stem}${number}.${extension}`)) number++;
    name.value = `${stem}${number}`;
  },
  { immediate: true },
);

function create(): void {
  const stem = safeFileName(name.value.replace(/\.dps?$/i, ''));
  drawings.create(`${stem}.${starter.value.extension}`, starter.value.write(stem));
}
</script>

<template>
  <DialogFrame
    :title="t('New DP program', 'Novo programa DP')"
    :action="t('Create', 'Criar')"
    :submit="create"
  >
    <label>
      {{ t('Start from', 'Começar com') }}
      <select v-model="chosen">
        <option v-for="({ title }, index) in starters" :key="index" :value="index">{{ title }}</option>
      </select>
    </label>
    <label>{{ t('Name', 'Nome') }}<input v-model="name" required maxlength="60" /></label>
  </DialogFrame>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 100px minmax(0, 1fr);
  align-items: center;
}
</style>
