import type { Command } from '../commands/command';
import type { Tool } from '../editor/tool';
import { hasFloors } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { floorSession } from './floor-session';

export const isDrawing = (): boolean => hasFloors() && useWorkspace().view === 'formwork';

/** From another tab, a menu goes to the plan; a bare letter does nothing there. */
export function toolCommand(tool: Tool, menu: Command['menu'], group: string, enabled = hasFloors): Command {
  return {
    label: tool.label,
    icon: tool.icon,
    shortcut: tool.shortcut,
    menu,
    group,
    yieldsToFields: true,
    enabled,
    listens: isDrawing,
    checked: () => isDrawing() && floorSession.tool.value === tool,
    run() {
      useWorkspace().view = 'formwork';
      floorSession.use(tool);
    },
  };
}
