<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { valueOf } from '@main/model/diagnostic';
import { isDrawingFile } from '@main/model/file-kinds';
import { fold } from '@main/model/text';
import type { ResultOf } from '@main/service/api';
import { bridge, call } from '../host/service';
import { t } from '../preferences/spelling';
import { useDrawingFiles } from '../programs/drawing-files';
import { useProject } from '../project/project-store';
import DialogFrame from '../ui/DialogFrame.vue';
import { closeDialog } from '../ui/dialogs';

const MOST_SHOWN = 200;

const { number } = useProject().project;
const drawings = useDrawingFiles();
const originals = shallowRef<ResultOf<'listOriginals'>>();
const search = ref('');
const found = computed(
  () => originals.value?.filter(({ name }) => fold(name).includes(fold(search.value))) ?? [],
);
onMounted(async () => (originals.value = await call('listOriginals', { number })));

const inProject = (name: string): string => name.replace(/^[^/]*\//, '');
const canBeAdded = (name: string): boolean => isDrawingFile(name) && !drawings.has(inProject(name));

async function add(name: string): Promise<void> {
  const [file] = await call('keepOriginal', { number, name });
  drawings.add([{ ...file, name: inProject(name) }]);
  closeDialog();
}

const saveAll = async (): Promise<unknown> =>
  valueOf(await bridge.saveFile(await call('exportOriginals', { number })));
</script>

<template>
  <DialogFrame :title="t('Original files', 'Arquivos originais')" :width="640">
    <p v-if="originals?.length === 0" class="faint">
      {{
        t(
          'This project was not imported from files of TQS.',
          'Este projeto não foi importado de arquivos do TQS.',
        )
      }}
    </p>
    <template v-else>
      <div class="row">
        <input v-model="search" class="grow" type="search" :placeholder="t('Search', 'Buscar')" />
        <button type="button" class="outlined" @click="saveAll">
          <Download />{{ t('Save all (ZIP)', 'Salvar todos (ZIP)') }}
        </button>
      </div>
      <ul class="scroll">
        <li v-for="{ name, size } in found.slice(0, MOST_SHOWN)" :key="name" class="row">
          <span class="grow clip" :title="name">{{ inProject(name) }}</span>
          <button v-if="canBeAdded(name)" type="button" class="outlined" @click="add(name)">
            {{ t('Add to drawings', 'Adicionar aos desenhos') }}
          </button>
          <span class="faint size">{{ Math.ceil(size / 1024) }} kB</span>
        </li>
        <li v-if="found.length > MOST_SHOWN" class="faint">
          {{ t('Search to see the others.', 'Use a busca para ver os demais.') }}
        </li>
      </ul>
    </template>
  </DialogFrame>
</template>

<style scoped>
ul {
  max-height: 55vh;
}

li {
  min-height: 30px;
  border-bottom: 1px solid var(--line);
}

.size {
  width: 64px;
  text-align: right;
}
</style>
