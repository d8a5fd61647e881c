import { ImageOff, ImagePlus } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { toolCommand } from '../formwork/tool-command';
import { pickFiles } from '../host/pick-files';
import { hasFloors } from '../project/project-store';
import { attach, removeUnderlay } from './underlay-edits';
import { useUnderlay } from './underlay-store';
import { moveUnderlayTool, outlineColumnsTool, scaleUnderlayTool } from './underlay-tools';

export const attachUnderlay: Command = {
  label: text('Architect’s drawing (DXF)…', 'Arquitetura de fundo (DXF)…'),
  menu: 'project',
  group: 'underlay',
  icon: ImagePlus,
  enabled: hasFloors,
  async run() {
    const file = (await pickFiles({ accept: '.dxf,.dwg' }))?.at(0);
    if (file) await attach(file);
  },
};

export const [columnsFromUnderlay, moveUnderlay, scaleUnderlay] = [
  outlineColumnsTool,
  moveUnderlayTool,
  scaleUnderlayTool,
].map((tool) => toolCommand(tool, 'project', 'underlay', () => useUnderlay().drawing !== undefined));

export const detachUnderlay: Command = {
  label: text('Remove the underlay', 'Remover a arquitetura'),
  menu: 'project',
  group: 'underlay',
  icon: ImageOff,
  enabled: () => useUnderlay().settings !== undefined,
  run: removeUnderlay,
};

export default [attachUnderlay, columnsFromUnderlay, moveUnderlay, scaleUnderlay, detachUnderlay];
