import { ClipboardCopy, ListOrdered, Scissors, SquareDashedMousePointer, Table2, Trash2 } from '@lucide/vue';
import { chosenItems, without } from '@main/model/editing/items';
import { renumbered } from '@main/model/editing/names';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { transformTools } from '../editor/transform-tools';
import { hasFloors } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { applyAndSelect, currentFloor } from './floor-edits';
import { floorSelection } from './floor-selection';
import { useFloorView } from './floor-view-store';
import { isDrawing, toolCommand } from './tool-command';
import { clipboard, pasteTool } from './tools/paste-tool';

const onSelection = {
  menu: 'edit',
  yieldsToFields: true,
  enabled: (): boolean => isDrawing() && useFloorView().selectedItems.length > 0,
} as const;

const removeSelected = (): void =>
  applyAndSelect({ floor: without(currentFloor(), useWorkspace().selectedIds), keys: [] });

function copySelected(): void {
  clipboard.value = chosenItems(currentFloor(), useWorkspace().selectedIds);
}

export const clipboardCommands: Command[] = [
  {
    ...onSelection,
    group: 'clipboard',
    label: text('Cut', 'Recortar'),
    icon: Scissors,
    shortcut: 'Ctrl+X',
    run() {
      copySelected();
      removeSelected();
    },
  },
  {
    ...onSelection,
    group: 'clipboard',
    label: text('Copy to the clipboard', 'Copiar para a área de transferência'),
    icon: ClipboardCopy,
    shortcut: 'Ctrl+C',
    // Text selected on the page is the browser's to copy.
    listens: () => isDrawing() && !getSelection()?.toString(),
    run: copySelected,
  },
  toolCommand(pasteTool, 'edit', 'clipboard', () => hasFloors() && clipboard.value.length > 0),
  {
    ...onSelection,
    group: 'clipboard',
    label: text('Select all', 'Selecionar tudo'),
    icon: SquareDashedMousePointer,
    shortcut: 'Ctrl+A',
    enabled: isDrawing,
    run: () => useWorkspace().select(useFloorView().figures.all.map(({ key }) => key)),
  },
];

export const modifyCommands: Command[] = [
  ...transformTools(floorSelection).map((tool) => toolCommand(tool, 'edit', 'modify')),
  {
    ...onSelection,
    group: 'modify',
    label: text('Delete', 'Apagar'),
    icon: Trash2,
    shortcut: 'Delete',
    run: removeSelected,
  },
];

export const listCommands: Command[] = [
  {
    label: text('Renumber in reading order', 'Renumerar na ordem de leitura'),
    menu: 'edit',
    group: 'lists',
    icon: ListOrdered,
    enabled: hasFloors,
    run: () => applyAndSelect({ floor: renumbered(currentFloor()), keys: [] }),
  },
  {
    label: text('Table of elements', 'Tabela de elementos'),
    menu: 'edit',
    group: 'lists',
    icon: Table2,
    shortcut: 'Alt+T',
    enabled: hasFloors,
    checked: () => useFloorView().showsTable,
    run() {
      useFloorView().showsTable = !(isDrawing() && useFloorView().showsTable);
      useWorkspace().view = 'formwork';
    },
  },
];
