<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { computed, onBeforeUnmount, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { diagnosticsOf, hasErrors, type Diagnostic } from '@main/model/diagnostic';
import { isDpKeyword } from '@main/model/dp-words';
import type { DrawingFile } from '@main/model/schema/project-drawings';
import type { ResultOf } from '@main/service/api';
import CodeEditor from '../code-editor/CodeEditor.vue';
import { call } from '../host/service';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import { useDrawingFiles } from './drawing-files';
import DrawingPreview from './DrawingPreview.vue';

/** One file for the life of the component: give it a new `key` for another. */
const { file } = defineProps<{ file: DrawingFile }>();

const PAUSE_MS = 350;
const VOCABULARY = { isKeyword: isDpKeyword };

const [store, drawings, preferences] = [useProject(), useDrawingFiles(), usePreferences()];
const editor = useTemplateRef('editor');
const typed = ref(file.source ?? '');
const result = shallowRef<ResultOf<'draw'>>();
const diagnostics = computed(() => result.value?.diagnostics ?? []);
const marks = computed(() => diagnostics.value.filter((each) => each.file === file.name));

let pause: ReturnType<typeof setTimeout> | undefined;
/** What is typed goes into the project after a pause, or on leaving the editor. */
function commit(): void {
  clearTimeout(pause);
  if (file.source !== undefined && typed.value !== file.source)
    drawings.change(file.name, { source: typed.value });
}
watch(typed, () => {
  clearTimeout(pause);
  pause = setTimeout(commit, PAUSE_MS);
});
watch(
  () => file.source,
  (source = '') => (typed.value = source),
);
onBeforeUnmount(commit);

let [isRunning, isOutdated] = [false, false];
/** One run at a time, so that a slow program does not pile up runs of texts already replaced. */
async function run(): Promise<void> {
  isOutdated = isRunning;
  if (isRunning) return;
  isRunning = true;
  try {
    await store.save();
    result.value = await call('draw', { number: store.project.number, file, language: preferences.language });
  } catch (thrown) {
    result.value = { drawings: [], listing: [], diagnostics: diagnosticsOf(thrown) };
  }
  isRunning = false;
  if (isOutdated) await run();
}
watch([() => store.project.drawings, () => preferences.language], run, { immediate: true, flush: 'post' });

function reveal({ file: name, line }: Diagnostic): void {
  if (name === file.name) editor.value?.goToLine(line ?? 1);
  else if (name && drawings.has(name)) drawings.show(name);
}
</script>

<template>
  <SplitterGroup direction="horizontal" class="grow">
    <template v-if="file.source !== undefined">
      <SplitterPanel :order="1" :default-size="42" :min-size="20">
        <CodeEditor
          ref="editor"
          v-model="typed"
          :label="file.name"
          :vocabulary="VOCABULARY"
          :diagnostics="marks"
          @focusout="commit"
        />
      </SplitterPanel>
      <SplitterResizeHandle class="handle" />
    </template>
    <SplitterPanel :order="2" :min-size="30">
      <DrawingPreview v-if="result" :file :drawings="result.drawings" :incomplete="hasErrors(diagnostics)" />
    </SplitterPanel>
  </SplitterGroup>
  <ul
    v-if="diagnostics.length > 0 || result?.listing.length"
    class="scroll messages"
    :aria-label="t('Messages of the drawing', 'Mensagens do desenho')"
  >
    <li v-for="(diagnostic, index) in diagnostics" :key="index">
      <button @click="reveal(diagnostic)"><DiagnosticLine :diagnostic /></button>
    </li>
    <li v-for="(message, index) in result?.listing" :key="`listed ${index}`" class="listed">{{ message }}</li>
  </ul>
</template>

<style scoped>
.handle {
  width: 1px;
  background: var(--line);
}

.messages {
  flex: none;
  max-height: 112px;
  padding: 2px 4px;
  border-top: 1px solid var(--line);
}

.messages button {
  width: 100%;
}

.listed {
  padding: 2px 8px;
  font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace;
  white-space: pre-wrap;
}
</style>
