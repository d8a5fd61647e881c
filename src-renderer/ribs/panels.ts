import type { InspectorPanel } from '../inspector/panel';
import RibsPanel from './RibsPanel.vue';

export default [{ kind: 'slabs', tab: 'data', component: RibsPanel }] satisfies InspectorPanel[];
