import type { InspectorPanel } from '../inspector/panel';
import SpansPanel from './SpansPanel.vue';

export default [{ kind: 'slabs', tab: 'data', component: SpansPanel }] satisfies InspectorPanel[];
