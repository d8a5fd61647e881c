import { FACES } from '@main/model/results';
import { FACE_NAMES } from '@main/model/terms';
import type { View } from '../workspace/view';
import PlanView from './PlanView.vue';

export default [
  ...FACES.map((face, index) => ({
    id: face,
    title: FACE_NAMES[face],
    order: 30 + index,
    component: PlanView,
    props: { face },
    needsDesign: true,
  })),
] satisfies View[];
