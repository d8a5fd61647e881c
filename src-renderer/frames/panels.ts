import type { InspectorPanel } from '../inspector/panel';
import SendBeamPanel from './SendBeamPanel.vue';

export default [{ kind: 'beams', tab: 'results', component: SendBeamPanel }] satisfies InspectorPanel[];
