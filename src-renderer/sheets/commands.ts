import { FileSpreadsheet, FileText, Package, PenLine, Printer, Stamp } from '@lucide/vue';
import type { Component } from 'vue';
import { text, type Text } from '@main/model/text';
import type { OutputKind } from '@main/service/api';
import type { Command } from '../commands/command';
import { hasFloors } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { publish } from './publish';
import { openDialog } from '../ui/dialogs';
import PensDialog from './PensDialog.vue';
import TitleBlockDialog from './TitleBlockDialog.vue';

const exporting = (label: Text, kinds: OutputKind[], icon?: Component): Command => ({
  label,
  menu: 'file',
  group: 'export',
  icon,
  enabled: hasFloors,
  run: () => publish('saveFile', kinds),
});

export const exportSteelTable = exporting(
  text('Export the steel table (XLSX)…', 'Exportar tabela de aço (XLSX)…'),
  ['xlsx'],
  FileSpreadsheet,
);
export const exportReport = exporting(
  text('Export the calculation report (PDF)…', 'Exportar memória de cálculo (PDF)…'),
  ['report'],
  FileText,
);

export const printSheets: Command = {
  label: text('Print…', 'Imprimir…'),
  menu: 'file',
  group: 'print',
  icon: Printer,
  shortcut: 'Ctrl+P',
  enabled: hasFloors,
  run: () => (useWorkspace().view = 'sheets'),
};

const setup = { menu: 'project', group: 'sheets', enabled: hasFloors } as const;
export const editTitleBlock: Command = {
  ...setup,
  label: text('Title block…', 'Carimbo…'),
  icon: Stamp,
  run: () => openDialog(TitleBlockDialog),
};
export const editPens: Command = {
  ...setup,
  label: text('Pens…', 'Penas…'),
  icon: PenLine,
  run: () => openDialog(PensDialog),
};

export default [
  editTitleBlock,
  editPens,
  exporting(text('Export the sheets (PDF)…', 'Exportar pranchas (PDF)…'), ['pdf']),
  exporting(text('Export the sheets (DXF)…', 'Exportar pranchas (DXF)…'), ['dxf']),
  exportSteelTable,
  exportReport,
  exporting(
    text('Export everything (ZIP)…', 'Exportar tudo (ZIP)…'),
    ['pdf', 'dxf', 'xlsx', 'report', 'listing'],
    Package,
  ),
  printSheets,
];
