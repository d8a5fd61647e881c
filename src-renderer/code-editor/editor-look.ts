import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--pass)' },
  { tag: tags.number, color: 'var(--warn)' },
  { tag: tags.variableName, color: 'light-dark(#7a35b8, #d2a8ff)' },
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
]);

// Every colour is one of the window's own, so the editor follows its theme.
const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--ink)', background: 'var(--surface)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: "12.5px/1.55 ui-monospace, Consolas, 'DejaVu Sans Mono', monospace" },
  '.cm-content': { caretColor: 'var(--ink)', outline: 'none' },
  '.cm-gutters': { color: 'var(--faint)', background: 'var(--panel)', borderColor: 'var(--line)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--hover)' },
  '.cm-lint-marker': { width: '0.8em', height: '0.8em' },
  '.cm-tooltip': { background: 'var(--surface)', border: '1px solid var(--line-strong)', maxWidth: '480px' },
  '.cm-panels': { color: 'var(--ink)', background: 'var(--panel)', borderColor: 'var(--line)', zIndex: 1 },
  '.cm-button': { background: 'var(--surface)', border: '1px solid var(--line-strong)', fontSize: '100%' },
  '.cm-textfield': { fontSize: '100%' },
  '.cm-searchMatch': { background: 'var(--warn-soft)', outline: '1px solid var(--warn)' },
});

export const EDITOR_LOOK: Extension = [theme, syntaxHighlighting(colours)];

export const PORTUGUESE_PHRASES: Extension = EditorState.phrases.of({
  Find: 'Buscar',
  Replace: 'Substituir por',
  next: 'próximo',
  previous: 'anterior',
  all: 'todos',
  'match case': 'maiúsculas',
  regexp: 'expressão regular',
  'by word': 'palavra inteira',
  replace: 'substituir',
  'replace all': 'substituir todos',
  close: 'fechar',
  'Go to line': 'Ir à linha',
  go: 'ir',
});
