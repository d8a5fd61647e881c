import { defineAsyncComponent } from 'vue';
import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import { FRAMES_VIEW } from './frames-store';

export default [
  {
    id: FRAMES_VIEW,
    title: text('Frames', 'Pórticos'),
    order: 97,
    component: defineAsyncComponent(() => import('./FramesView.vue')),
    wide: true,
    floorless: true,
  },
] satisfies View[];
