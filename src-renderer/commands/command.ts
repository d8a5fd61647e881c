import type { Component } from 'vue';
import { text, type Text } from '@main/model/text';

/** In the order of the menu bar. `groups` come first in their menu, in this order; any others follow. */
export const MENUS = {
  file: { title: text('File', 'Arquivo'), groups: ['open', 'project', 'export', 'print', 'close'] },
  edit: { title: text('Edit', 'Editar'), groups: ['history', 'clipboard', 'modify'] },
  view: { title: text('View', 'Exibir'), groups: ['views', 'zoom'] },
  draw: {
    title: text('Draw', 'Desenhar'),
    groups: ['structure', 'slabs', 'construction', 'loads', 'notes', 'aids'],
  },
  project: { title: text('Project', 'Projeto'), groups: ['process', 'floors', 'underlay'] },
  tools: { title: text('Tools', 'Ferramentas'), groups: [] },
  options: { title: text('Options', 'Opções'), groups: [] },
  help: { title: text('Help', 'Ajuda'), groups: [] },
} satisfies Record<string, { title: Text; groups: string[] }>;

/** Something that the user can ask for. Menus, buttons and shortcuts are all made from these. */
export interface Command {
  label: Text;
  menu: keyof typeof MENUS;
  /** Commands of one group sit together between separators. */
  group: string;
  icon?: Component;
  /** Such as `Ctrl+Z`, `Alt+1` or `F9`. */
  shortcut?: string;
  /** The shortcut is a text field's own while one has the focus, as with undo. */
  yieldsToFields?: boolean;
  /** The shortcut applies only while this holds, as a tool's letter does on its own tab. */
  listens?: () => boolean;
  enabled?: () => boolean;
  checked?: () => boolean;
  run: () => unknown;
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;
