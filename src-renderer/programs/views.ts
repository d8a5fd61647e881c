import { defineAsyncComponent } from 'vue';
import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import { DRAWINGS_VIEW } from './drawing-files';

export default [
  {
    id: DRAWINGS_VIEW,
    title: text('Drawings', 'Desenhos'),
    order: 95,
    component: defineAsyncComponent(() => import('./DrawingsView.vue')),
    wide: true,
    floorless: true,
  },
] satisfies View[];
