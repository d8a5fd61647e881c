import { Download, FileCode2, FilePlus2, Printer, Trash2 } from '@lucide/vue';
import { valueOf } from '@main/model/diagnostic';
import { baseNameOf } from '@main/model/file-kinds';
import { present } from '@main/model/lists';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { pickFiles } from '../host/pick-files';
import { bridge } from '../host/service';
import { useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import { useWorkspace } from '../workspace/workspace-store';
import { DRAWINGS_VIEW, useDrawingFiles } from './drawing-files';
import NewProgramDialog from './NewProgramDialog.vue';

const inMenu = { menu: 'tools', group: 'drawings', enabled: () => useProject().isOpen } as const;
const isShown = (): boolean =>
  useProject().isOpen && useWorkspace().view === DRAWINGS_VIEW && useDrawingFiles().current !== undefined;
const ofShown = { menu: 'tools', group: 'shown drawing', enabled: isShown } as const;

export const newProgram: Command = {
  ...inMenu,
  label: text('New DP program…', 'Novo programa DP…'),
  icon: FileCode2,
  run: () => openDialog(NewProgramDialog),
};

export const addDrawings: Command = {
  ...inMenu,
  label: text('Add DP, DWG or DXF…', 'Adicionar DP, DWG ou DXF…'),
  icon: FilePlus2,
  run: async () =>
    useDrawingFiles().addPicked(await pickFiles({ accept: '.dp,.dps,.dwg,.dxf,.ldf', multiple: true })),
};

export const SAVE_DRAWING = (['dxf', 'pdf', 'svg'] as const).map((format) => {
  const name = format.toUpperCase();
  const command: Command = {
    ...ofShown,
    label: text(`Save the drawing as ${name}…`, `Salvar o desenho em ${name}…`),
    icon: Download,
    run: () => useDrawingFiles().output('saveFile', format),
  };
  return { name, command };
});

export const printDrawing: Command = {
  ...ofShown,
  label: text('Print the drawing…', 'Imprimir o desenho…'),
  icon: Printer,
  run: () => useDrawingFiles().output('printFile', 'pdf'),
};

const saveProgram: Command = {
  ...ofShown,
  label: text('Save the program as a file…', 'Salvar o programa em arquivo…'),
  enabled: () => isShown() && useDrawingFiles().current?.source !== undefined,
  run: async () => {
    const { name, source = '' } = present(useDrawingFiles().current);
    const bytes = new TextEncoder().encode(source.replaceAll('\n', '\r\n'));
    valueOf(await bridge.saveFile({ name: baseNameOf(name), bytes }));
  },
};

export const removeDrawing: Command = {
  ...ofShown,
  label: text('Remove the drawing from the project', 'Remover o desenho do projeto'),
  icon: Trash2,
  run: () => useDrawingFiles().remove(present(useDrawingFiles().current).name),
};

export default [
  newProgram,
  addDrawings,
  ...SAVE_DRAWING.map(({ command }) => command),
  printDrawing,
  saveProgram,
  removeDrawing,
];
