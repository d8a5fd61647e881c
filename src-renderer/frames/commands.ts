import { Download, FolderOpen, Grid3x3, Play, Plus, Trash2, X } from '@lucide/vue';
import { valueOf } from '@main/model/diagnostic';
import { safeFileName, stemOf } from '@main/model/file-kinds';
import { without } from '@main/model/frames/editing';
import { present } from '@main/model/lists';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import type { Tool } from '../editor/tool';
import { transformTools } from '../editor/transform-tools';
import { pickFiles } from '../host/pick-files';
import { bridge, call } from '../host/service';
import { useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace-store';
import { frameSelection, frameSession, selecting } from './frame-selection';
import { forceTool, lineLoadTool, memberTool, nodeTool, supportTool } from './frame-tools';
import { currentModel, FRAMES_VIEW, useFrames } from './frames-store';
import NewModelDialog from './NewModelDialog.vue';

const isShown = (): boolean =>
  useProject().isOpen && useWorkspace().view === FRAMES_VIEW && useFrames().model !== undefined;
const inMenu = { menu: 'tools', group: 'frames', enabled: () => useProject().isOpen } as const;
const ofShown = { ...inMenu, enabled: isShown, listens: isShown };

export const newModel: Command = {
  ...inMenu,
  label: text('New frame or grillage…', 'Novo pórtico ou grelha…'),
  icon: Plus,
  run: () => openDialog(NewModelDialog),
};

export const openModel: Command = {
  ...inMenu,
  label: text('Open a model file…', 'Abrir arquivo de modelo…'),
  icon: FolderOpen,
  async run() {
    for (const { name, bytes } of (await pickFiles({ accept: '.json' })) ?? []) {
      const { value, diagnostics } = await call('readModel', { name, bytes });
      useFrames().add({ ...value, title: value.title || stemOf(name).slice(0, 200) });
      if (diagnostics.length > 0) notify(...diagnostics);
    }
  },
};

export async function saveAs(extension: string, content: string): Promise<void> {
  const name = `${safeFileName(currentModel().title)}.${extension}`;
  valueOf(await bridge.saveFile({ name, bytes: new TextEncoder().encode(content) }));
}

export const saveModel: Command = {
  ...ofShown,
  label: text('Save the model as a file…', 'Salvar o modelo em arquivo…'),
  icon: Download,
  run: () => saveAs('json', `${JSON.stringify(currentModel(), null, 2)}\n`),
};

export const removeModel: Command = {
  ...ofShown,
  label: text('Remove the model from the project', 'Remover o modelo do projeto'),
  icon: Trash2,
  run: () => useFrames().remove(),
};

export const runModel: Command = {
  ...ofShown,
  label: text('Analyse the model', 'Analisar o modelo'),
  icon: Play,
  shortcut: 'Ctrl+Enter',
  enabled: () => isShown() && !useFrames().isRunning,
  run() {
    frameSession.escape();
    return useFrames().run();
  },
};

/** Sends one designed beam, or all of the floor's, with the bars as drawn. */
export async function sendBeams(beam?: string): Promise<void> {
  const store = useProject();
  const floor = present(useWorkspace().floor).name;
  if (store.isStale || !store.design) await store.process();
  useFrames().add(await call('beamsModel', { number: store.project.number, floor, beam }));
  await useFrames().run();
}

export const sendFloor: Command = {
  ...inMenu,
  label: text('The floor’s beams as a grillage', 'Vigas do pavimento como grelha'),
  icon: Grid3x3,
  enabled: () => useProject().isOpen && Boolean(useWorkspace().floor?.beams.length),
  run: () => sendBeams(),
};

const toolCommand = (tool: Tool): Command => ({
  label: tool.label,
  icon: tool.icon,
  shortcut: tool.shortcut,
  menu: 'tools',
  group: 'frame tools',
  yieldsToFields: true,
  enabled: isShown,
  listens: isShown,
  checked: () => frameSession.tool.value === tool,
  run() {
    if (tool !== selecting) useFrames().wantsResults = false;
    frameSession.use(tool);
  },
});

const removeSelected: Command = {
  ...toolCommand(selecting),
  label: text('Delete', 'Apagar'),
  icon: X,
  shortcut: 'Delete',
  enabled: () => isShown() && useFrames().keys.length > 0,
  checked: undefined,
  run() {
    const frames = useFrames();
    frames.set(without(currentModel(), frames.nodes, frames.members));
    frames.keys = [];
  },
};

/** They are on the tab's own strip, and in no menu. */
export const TOOL_GROUPS: Command[][] = [
  [toolCommand(selecting)],
  [memberTool, nodeTool, supportTool, forceTool, lineLoadTool].map(toolCommand),
  [...transformTools(frameSelection).map(toolCommand), removeSelected],
];

export default [newModel, openModel, sendFloor, runModel, saveModel, removeModel];
