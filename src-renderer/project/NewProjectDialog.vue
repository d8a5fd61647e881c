<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { LAST_PROJECT_NUMBER } from '@main/model/project';
import { call } from '../host/service';
import { t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import { useProject } from './project-store';

const title = ref('');
const floor = ref(t('Typical floor', 'Tipo'));
const number = ref(1);

onMounted(async () => {
  const taken = (await call('listProjects', {})).map((project) => project.number);
  while (taken.includes(number.value)) number.value++;
});

async function create(): Promise<void> {
  await useProject().open(
    await call('createProject', { number: number.value, title: title.value, floor: floor.value }),
  );
}
</script>

<template>
  <DialogFrame :title="t('New project', 'Novo projeto')" :action="t('Create', 'Criar')" :submit="create">
    <label>{{ t('Job', 'Obra') }}<input v-model="title" required maxlength="200" /></label>
    <label
      >{{ t('Number', 'Número')
      }}<input v-model="number" type="number" required min="1" :max="LAST_PROJECT_NUMBER"
    /></label>
    <label
      >{{ t('First floor', 'Primeiro pavimento') }}<input v-model="floor" required maxlength="80"
    /></label>
    <p class="faint">
      {{
        t(
          'It starts with the office’s criteria (PRJ-0000).',
          'Começa com os critérios do escritório (PRJ-0000).',
        )
      }}
    </p>
  </DialogFrame>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 130px 1fr;
  align-items: center;
}
</style>
