import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import SheetsView from './SheetsView.vue';

export default [
  { id: 'sheets', title: text('Sheets', 'Pranchas'), order: 90, component: SheetsView, wide: true },
] satisfies View[];
