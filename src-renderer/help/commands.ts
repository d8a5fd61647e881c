import { Keyboard } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { openDialog } from '../ui/dialogs';

// It lists every command, this one included, so it is loaded only when asked for.
const HelpDialog = defineAsyncComponent(() => import('./HelpDialog.vue'));

export default [
  {
    label: text('Shortcuts and version', 'Atalhos e versão'),
    menu: 'help',
    group: 'help',
    icon: Keyboard,
    shortcut: 'F1',
    run: () => openDialog(HelpDialog),
  },
] satisfies Command[];
