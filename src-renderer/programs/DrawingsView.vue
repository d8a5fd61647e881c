<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { showOriginals } from '../import/commands';
import { t } from '../preferences/spelling';
import SelectField from '../ui/SelectField.vue';
import { addDrawings, newProgram, printDrawing, removeDrawing, SAVE_DRAWING } from './commands';
import { useDrawingFiles } from './drawing-files';
import DrawingFileView from './DrawingFileView.vue';

const drawings = useDrawingFiles();
</script>

<template>
  <div v-if="drawings.current" class="stack">
    <div class="options">
      <SelectField
        class="files"
        :label="t('File', 'Arquivo')"
        :value="drawings.current.name"
        :options="drawings.files.map(({ name }) => [name, name])"
        :commit="drawings.show"
      />
      <CommandButton :command="removeDrawing" />
      <CommandButton :command="newProgram" look="plain" />
      <CommandButton :command="addDrawings" look="plain" />
      <CommandButton :command="showOriginals" />
      <span class="grow" />
      <CommandButton v-for="{ name, command } in SAVE_DRAWING" :key="name" :command look="plain">{{
        name
      }}</CommandButton>
      <CommandButton :command="printDrawing" look="outlined">{{ t('Print', 'Imprimir') }}</CommandButton>
    </div>
    <DrawingFileView :key="drawings.current.name" :file="drawings.current" />
  </div>
  <div v-else class="empty">
    {{
      t(
        'Details drawn by DP programs, and drawings of TQS or CAD, to print or to place on a plan or a sheet.',
        'Detalhes gerados por programas DP e desenhos do TQS ou do CAD, para imprimir ou colocar em uma planta ou prancha.',
      )
    }}
    <div class="row">
      <CommandButton :command="newProgram" look="primary" />
      <CommandButton :command="addDrawings" look="outlined" />
    </div>
  </div>
</template>

<style scoped>
.files {
  width: 260px;
}
</style>
