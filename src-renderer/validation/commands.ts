import { BadgeCheck } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { openDialog } from '../ui/dialogs';
import ValidationDialog from './ValidationDialog.vue';

export default [
  {
    label: text('Validation…', 'Validação…'),
    menu: 'tools',
    group: 'engine',
    icon: BadgeCheck,
    run: () => openDialog(ValidationDialog),
  },
] satisfies Command[];
