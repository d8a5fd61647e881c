import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import SteelTableView from './SteelTableView.vue';

export default [
  {
    id: 'steel',
    title: text('Steel table', 'Tabela de aço'),
    order: 80,
    component: SteelTableView,
    needsDesign: true,
    wide: true,
  },
] satisfies View[];
