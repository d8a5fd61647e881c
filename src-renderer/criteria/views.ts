import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import CriteriaEditor from './CriteriaEditor.vue';

export default [
  {
    id: 'criteria',
    title: text('Criteria', 'Critérios'),
    order: 15,
    component: CriteriaEditor,
    floorless: true,
    wide: true,
  },
] satisfies View[];
