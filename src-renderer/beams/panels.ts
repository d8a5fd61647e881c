import type { InspectorPanel } from '../inspector/panel';
import BeamDetailingPanel from './BeamDetailingPanel.vue';
import BeamResultsPanel from './BeamResultsPanel.vue';

export default [
  { kind: 'beams', tab: 'data', component: BeamDetailingPanel },
  { kind: 'beams', tab: 'results', component: BeamResultsPanel },
] satisfies InspectorPanel[];
