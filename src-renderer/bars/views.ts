import { text } from '@main/model/text';
import type { View } from '../workspace/view';
import SteelPlanView from './SteelPlanView.vue';

const TITLES = {
  bottom: text('Bottom steel', 'Armadura inferior'),
  top: text('Top steel', 'Armadura superior'),
};

export default Object.entries(TITLES).map(([face, title], index): View => ({
  id: face,
  title,
  order: 30 + index,
  component: SteelPlanView,
  props: { face },
  needsDesign: true,
}));
