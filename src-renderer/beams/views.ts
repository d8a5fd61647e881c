import { KIND_NAMES } from '@main/model/terms';
import type { View } from '../workspace/view';
import BeamsView from './BeamsView.vue';

export default [
  {
    id: 'beams',
    title: KIND_NAMES.beams.many,
    order: 60,
    component: BeamsView,
    needsDesign: true,
    wide: true,
  },
] satisfies View[];
