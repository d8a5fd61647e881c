import { Archive } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import OriginalsDialog from './OriginalsDialog.vue';

export const showOriginals: Command = {
  label: text('Original files of TQS…', 'Arquivos originais do TQS…'),
  menu: 'file',
  group: 'project',
  icon: Archive,
  enabled: () => useProject().isOpen,
  run: () => openDialog(OriginalsDialog),
};

export default [showOriginals];
