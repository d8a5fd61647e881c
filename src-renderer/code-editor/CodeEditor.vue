<script setup lang="ts">
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import type { Diagnostic } from '@main/model/diagnostic';
import { clamp, present } from '@main/model/lists';
import { usePreferences } from '../preferences/preferences-store';
import { say } from '../preferences/spelling';
import { EDITOR_LOOK, PORTUGUESE_PHRASES } from './editor-look';
import { tqsLanguage, type Vocabulary } from './tqs-language';

const {
  label,
  vocabulary,
  readonly,
  diagnostics = [],
} = defineProps<{
  label: string;
  /** Read once: give the editor a new `key` for another file or language. */
  vocabulary: Vocabulary;
  /** Those that have a `line` are marked on it. */
  diagnostics?: readonly Diagnostic[];
  readonly?: boolean;
}>();
const source = defineModel<string>({ required: true });

const preferences = usePreferences();
const host = useTemplateRef<HTMLElement>('host');
const settings = new Compartment();
let view: EditorView | undefined;

const currentSettings = (): Extension => [
  EditorState.readOnly.of(readonly),
  EditorView.contentAttributes.of({ 'aria-label': label }),
  preferences.language === 'pt' ? PORTUGUESE_PHRASES : [],
];

function lineAt(number: number): { from: number; to: number } {
  const { doc } = present(view).state;
  return doc.line(clamp(number, 1, doc.lines));
}

function mark(): void {
  if (!view) return;
  const marks = diagnostics.flatMap(({ line, severity, message, remedy }) => {
    if (!line) return [];
    const { from, to } = lineAt(line);
    return [{ from, to, severity, message: [say(message), remedy && say(remedy)].join(' ').trim() }];
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

function goToLine(number: number): void {
  view?.dispatch({ selection: { anchor: lineAt(number).from }, scrollIntoView: true });
  view?.focus();
}

onMounted(() => {
  view = new EditorView({
    parent: present(host.value),
    doc: source.value,
    extensions: [
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      EditorView.lineWrapping,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      tqsLanguage(vocabulary),
      EDITOR_LOOK,
      settings.of(currentSettings()),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) source.value = state.doc.toString();
      }),
    ],
  });
  mark();
});
onUnmounted(() => view?.destroy());

watch(source, (insert) => {
  if (view && insert !== view.state.doc.toString())
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
});
watch([() => diagnostics, () => preferences.language], mark);
watch([() => label, () => readonly, () => preferences.language], () =>
  view?.dispatch({ effects: settings.reconfigure(currentSettings()) }),
);

defineExpose({ goToLine });
</script>

<template>
  <div ref="host" class="code-editor" />
</template>

<style scoped>
.code-editor {
  height: 100%;
  min-height: 0;
  overflow: hidden;
}
</style>
