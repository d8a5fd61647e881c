import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import FormworkView from './FormworkView.vue';

export default [
  { id: 'formwork', title: text('Formwork', 'Fôrma'), order: 10, component: FormworkView },
] satisfies View[];
