import type { Command } from '../commands/command';
import { measureTool } from '../editor/measure-tool';
import type { Tool } from '../editor/tool';
import { selecting } from './floor-session';
import { toolCommand } from './tool-command';
import { axisTool, gridTool } from './tools/axis-tools';
import { capitalTool, dropTool, ribsTool } from './tools/click-tools';
import { columnTool } from './tools/column-tool';
import { areaLoadTool, lineLoadTool, pointLoadTool } from './tools/load-tools';
import { dimensionTool, textTool } from './tools/note-tools';
import { beamTool, wallTool } from './tools/run-tools';
import {
  cantileverTool,
  freeEdgeTool,
  openingTool,
  slabOutlineTool,
  slabTool,
  solidRegionTool,
} from './tools/slab-tools';

/** By group, in the order of the menu and the toolbar. */
export const DRAWING_TOOLS: Record<string, Tool[]> = {
  structure: [gridTool, axisTool, columnTool, beamTool, wallTool],
  slabs: [slabTool, slabOutlineTool, cantileverTool, freeEdgeTool, openingTool, dropTool],
  construction: [ribsTool, solidRegionTool, capitalTool],
  loads: [lineLoadTool, areaLoadTool, pointLoadTool],
  notes: [dimensionTool, textTool, measureTool],
};

export const drawGroups: Command[][] = Object.entries(DRAWING_TOOLS).map(([group, tools]) =>
  tools.map((tool) => toolCommand(tool, 'draw', group)),
);

export const selectCommand = toolCommand(selecting, 'edit', 'modify');

export const commandOf = (tool: Tool): Command =>
  drawGroups.flat()[Object.values(DRAWING_TOOLS).flat().indexOf(tool)];
