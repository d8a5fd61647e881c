import {
  Building2,
  FileDown,
  FilePlus,
  FileUp,
  FolderOpen,
  GitCommitVertical,
  House,
  Play,
  Redo2,
  Undo2,
} from '@lucide/vue';
import { valueOf } from '@main/model/diagnostic';
import { isLegacyFile } from '@main/model/file-kinds';
import { OFFICE_PROJECT } from '@main/model/project';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { pickFiles } from '../host/pick-files';
import { bridge, call } from '../host/service';
import { importFiles } from '../import/import-files';
import { useJob } from '../jobs/job-store';
import { openDialog } from '../ui/dialogs';
import NewProjectDialog from './NewProjectDialog.vue';
import { hasFloors, useProject } from './project-store';
import RevisionsDialog from './RevisionsDialog.vue';

const isOpen = (): boolean => useProject().isOpen;

export const newProject: Command = {
  label: text('New project…', 'Novo projeto…'),
  menu: 'file',
  group: 'open',
  icon: FilePlus,
  shortcut: 'Alt+N',
  run: () => openDialog(NewProjectDialog),
};

export const openFile: Command = {
  label: text('Open project file or LDF…', 'Abrir arquivo de projeto ou LDF…'),
  menu: 'file',
  group: 'open',
  icon: FileUp,
  shortcut: 'Ctrl+O',
  run: async () => importFiles(await pickFiles({ accept: '.json,.ldf,.laj,.inl,.dp,.dwg' })),
};

export const openLegacyFolder: Command = {
  label: text('Open TQS folder…', 'Abrir pasta do TQS…'),
  menu: 'file',
  group: 'open',
  icon: FolderOpen,
  run: async () => importFiles(await pickFiles({ inFolder: isLegacyFile })),
};

export const openOfficeCriteria: Command = {
  label: text('Office criteria (PRJ-0000)', 'Critérios do escritório (PRJ-0000)'),
  menu: 'file',
  group: 'project',
  icon: Building2,
  run: () => useProject().open(OFFICE_PROJECT),
};

const exportProject: Command = {
  label: text('Save a copy as a file (JSON)…', 'Salvar cópia em arquivo (JSON)…'),
  menu: 'file',
  group: 'project',
  icon: FileDown,
  shortcut: 'Ctrl+S',
  enabled: isOpen,
  run: async () => {
    await useProject().save();
    valueOf(await bridge.saveFile(await call('exportProject', { number: useProject().project.number })));
  },
};

export const closeProject: Command = {
  label: text('Close and go to the start page', 'Fechar e ir à página inicial'),
  menu: 'file',
  group: 'close',
  icon: House,
  enabled: isOpen,
  run: () => useProject().close(),
};

export const undo: Command = {
  label: text('Undo', 'Desfazer'),
  menu: 'edit',
  group: 'history',
  icon: Undo2,
  shortcut: 'Ctrl+Z',
  yieldsToFields: true,
  enabled: () => useProject().canUndo,
  run: () => useProject().undo(),
};

export const redo: Command = {
  label: text('Redo', 'Refazer'),
  menu: 'edit',
  group: 'history',
  icon: Redo2,
  shortcut: 'Ctrl+Y',
  yieldsToFields: true,
  enabled: () => useProject().canRedo,
  run: () => useProject().redo(),
};

export const processProject: Command = {
  label: text('Process', 'Processar'),
  menu: 'project',
  group: 'process',
  icon: Play,
  shortcut: 'F9',
  enabled: () => hasFloors() && !useJob().running,
  run: () => useProject().process(),
};

export const showRevisions: Command = {
  label: text('Revisions…', 'Revisões…'),
  menu: 'project',
  group: 'revisions',
  icon: GitCommitVertical,
  enabled: isOpen,
  run: () => openDialog(RevisionsDialog),
};

export default [
  newProject,
  openFile,
  openLegacyFolder,
  openOfficeCriteria,
  exportProject,
  closeProject,
  undo,
  redo,
  processProject,
  showRevisions,
];
