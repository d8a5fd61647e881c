import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import VerifyView from './VerifyView.vue';

export default [
  { id: 'verify', title: text('Check', 'Verificação'), order: 70, component: VerifyView },
] satisfies View[];
