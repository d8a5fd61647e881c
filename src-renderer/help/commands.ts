import { Keyboard, Search } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { openDialog } from '../ui/dialogs';

// They list every command, their own included, so they are loaded only when asked for.
const HelpDialog = defineAsyncComponent(() => import('./HelpDialog.vue'));
const CommandPalette = defineAsyncComponent(() => import('../commands/CommandPalette.vue'));

export const findCommand: Command = {
  label: text('Find a command…', 'Procurar comando…'),
  menu: 'help',
  group: 'help',
  icon: Search,
  shortcut: 'Ctrl+K',
  run: () => openDialog(CommandPalette),
};

export default [
  findCommand,
  {
    label: text('Shortcuts and version', 'Atalhos e versão'),
    menu: 'help',
    group: 'help',
    icon: Keyboard,
    shortcut: 'F1',
    run: () => openDialog(HelpDialog),
  },
] satisfies Command[];
