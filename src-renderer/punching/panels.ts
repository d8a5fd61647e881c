import type { InspectorPanel } from '../inspector/panel';
import CapitalPanel from './CapitalPanel.vue';
import PunchingPanel from './PunchingPanel.vue';

export default [
  { kind: 'columns', tab: 'data', component: CapitalPanel },
  { kind: 'columns', tab: 'results', component: PunchingPanel },
  { kind: 'walls', tab: 'results', component: PunchingPanel },
] satisfies InspectorPanel[];
