import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import AnalysisView from './AnalysisView.vue';

export default [
  {
    id: 'analysis',
    title: text('Analysis', 'Análise'),
    order: 20,
    component: AnalysisView,
    needsDesign: true,
  },
] satisfies View[];
