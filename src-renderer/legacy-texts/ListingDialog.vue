<script setup lang="ts">
import type { ResultOf } from '@main/service/api';
import { t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import { saveText } from './save-text';

const { file } = defineProps<{ file: ResultOf<'slabListing'> }>();
</script>

<template>
  <DialogFrame
    :title="t('Listing of the slabs', 'Listagem das lajes')"
    :width="800"
    :action="t('Save as…', 'Salvar como…')"
    :submit="() => saveText(file.name, file.content)"
  >
    <pre tabindex="0">{{ file.content }}</pre>
  </DialogFrame>
</template>

<style scoped>
pre {
  height: 64vh;
  margin: 0;
  padding: 8px 12px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--canvas);
  font-size: 12.5px;
  white-space: pre-wrap;
  user-select: text;
}
</style>
