import { Calculator } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { openDialog } from '../ui/dialogs';
import CalculatorDialog from './CalculatorDialog.vue';

export default [
  {
    label: text('Calculators…', 'Calculadoras…'),
    menu: 'tools',
    group: 'calculators',
    icon: Calculator,
    shortcut: 'F4',
    run: () => openDialog(CalculatorDialog),
  },
] satisfies Command[];
