import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { activeNavigation } from './navigation';

const zoom = {
  menu: 'view',
  group: 'zoom',
  enabled: (): boolean => activeNavigation.value !== undefined,
} as const;
const STEP = 1.5;

const commands: Command[] = [
  {
    ...zoom,
    label: text('Zoom in', 'Aproximar'),
    icon: ZoomIn,
    shortcut: 'PageUp',
    run: () => activeNavigation.value?.zoomBy(STEP),
  },
  {
    ...zoom,
    label: text('Zoom out', 'Afastar'),
    icon: ZoomOut,
    shortcut: 'PageDown',
    run: () => activeNavigation.value?.zoomBy(1 / STEP),
  },
  {
    ...zoom,
    label: text('Zoom to fit', 'Enquadrar tudo'),
    icon: Maximize,
    shortcut: 'Home',
    run: () => activeNavigation.value?.fit(),
  },
];

export default commands;
