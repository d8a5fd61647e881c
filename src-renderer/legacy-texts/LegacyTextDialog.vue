<script lang="ts">
/** What was typed and not applied, with the text that it began from: closing the dialog by mistake loses nothing. */
const drafts = new Map<string, { base: string; typed: string }>();
</script>

<script setup lang="ts">
import { FolderOpen, RotateCcw, Save } from '@lucide/vue';
import { onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Diagnostic } from '@main/model/diagnostic';
import type { ResultOf } from '@main/service/api';
import CodeEditor from '../code-editor/CodeEditor.vue';
import type { Vocabulary } from '../code-editor/tqs-language';
import { pickFiles } from '../host/pick-files';
import { call } from '../host/service';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import DialogFrame from '../ui/DialogFrame.vue';
import { reportThrown } from '../ui/notices';
import { saveText } from './save-text';

/** With a floor it edits that floor's slabs; without, the project's criteria. */
const { subject, file } = defineProps<{
  subject: { number: number; floor?: string };
  file: ResultOf<'legacyText'>;
}>();

const PAUSE_MS = 250;
const store = useProject();
const editor = useTemplateRef<InstanceType<typeof CodeEditor>>('editor');
const draftKey = `${subject.number} ${file.name}`;
const draft = drafts.get(draftKey);
const content = ref(draft?.base === file.content ? draft.typed : file.content);
const diagnostics = shallowRef<Diagnostic[]>([]);
const words = new Set(file.words);
const vocabulary: Vocabulary = {
  isKeyword: (word, isFirst) => words.has(word) || (isFirst && /^L\d/.test(word)),
};
let timer: ReturnType<typeof setTimeout> | undefined;

async function read(): Promise<ResultOf<'readLegacyText'>> {
  const asked = content.value;
  const answer = await call('readLegacyText', { ...subject, content: asked });
  if (asked === content.value) diagnostics.value = answer.diagnostics;
  return answer;
}

watch(
  content,
  (typed) => {
    drafts.set(draftKey, { base: file.content, typed });
    clearTimeout(timer);
    timer = setTimeout(() => read().catch(reportThrown), PAUSE_MS);
  },
  { immediate: true },
);
onUnmounted(() => clearTimeout(timer));

async function apply(): Promise<boolean> {
  const { change, diagnostics: found } = await read();
  if (!change) {
    editor.value?.goToLine(found[0].line ?? 1);
    return false;
  }
  store.edit((project) =>
    Object.assign(project.floors.find(({ name }) => name === subject.floor) ?? project, change),
  );
  await call('keepLegacyText', { ...subject, content: content.value });
  drafts.delete(draftKey);
  return true;
}

async function open(): Promise<void> {
  const [picked] = (await pickFiles({ accept: subject.floor === undefined ? '.inl' : '.laj' })) ?? [];
  if (picked) content.value = await call('decodeLegacyText', picked);
}

async function writeAgain(): Promise<void> {
  content.value = (await call('legacyText', { ...subject, afresh: true })).content;
}
</script>

<template>
  <DialogFrame :title="file.name" :width="1120" :action="t('Apply', 'Aplicar')" :submit="apply">
    <div class="row">
      <button type="button" class="outlined" @click="open"><FolderOpen />{{ t('Open…', 'Abrir…') }}</button>
      <button type="button" class="outlined" @click="saveText(file.name, content)">
        <Save />{{ t('Save as…', 'Salvar como…') }}
      </button>
      <button type="button" class="outlined" @click="writeAgain">
        <RotateCcw />{{ t('Write again from the project', 'Gerar de novo a partir do projeto') }}
      </button>
    </div>
    <div class="text">
      <CodeEditor ref="editor" v-model="content" :label="file.name" :vocabulary :diagnostics />
    </div>
    <div class="found scroll" role="status">
      <button
        v-for="(each, index) in diagnostics"
        :key="index"
        type="button"
        @click="editor?.goToLine(each.line ?? 1)"
      >
        <span v-if="each.line" class="faint">{{ t('Line', 'Linha') }} {{ each.line }}</span>
        <DiagnosticLine :diagnostic="each" placeless />
      </button>
      <span v-if="diagnostics.length === 0" class="faint">{{ t('No errors.', 'Nenhum erro.') }}</span>
    </div>
  </DialogFrame>
</template>

<style scoped>
.text {
  height: calc(88vh - 246px);
  min-height: 160px;
  overflow: hidden;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
}

.found {
  height: 56px;
}

.found button {
  display: flex;
  width: 100%;
}
</style>
