import { drawGroups, selectCommand } from './draw-commands';
import { clipboardCommands, listCommands, modifyCommands } from './edit-commands';
import { columnsAtCrossings } from './tools/column-tool';
import { fillBays } from './tools/slab-tools';

export default [
  ...drawGroups.flat(),
  columnsAtCrossings,
  fillBays,
  ...clipboardCommands,
  selectCommand,
  ...modifyCommands,
  ...listCommands,
];
