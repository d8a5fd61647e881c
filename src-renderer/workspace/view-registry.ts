import type { Command } from '../commands/command';
import { hasFloors, useProject } from '../project/project-store';
import type { View } from './view';
import { useWorkspace } from './workspace-store';

// A feature offers tabs by exporting a list of them from the `views.ts` of its folder.
const OFFERED = import.meta.glob<View[]>('../*/views.ts', { eager: true, import: 'default' });

export const VIEWS: View[] = Object.values(OFFERED)
  .flat()
  .sort((a, b) => a.order - b.order);

export const isAvailable = (view: View): boolean => (view.floorless ? useProject().isOpen : hasFloors());

export const VIEW_COMMANDS = VIEWS.map((view, index): Command => ({
  label: view.title,
  menu: 'view',
  group: 'views',
  shortcut: index < 9 ? `Alt+${index + 1}` : undefined,
  enabled: () => isAvailable(view),
  checked: () => useProject().isOpen && useWorkspace().view === view.id,
  run: () => (useWorkspace().view = view.id),
}));
