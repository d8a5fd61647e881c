import type { DpCommand } from '../../../model/dp-words';
import type { Command } from '../context';
import { AXIS_COMMANDS } from './axes';
import { BAR_COMMANDS } from './bars';
import { BLOCK_COMMANDS } from './blocks';
import { CIRCLE_COMMANDS } from './circles';
import { defineSettings } from './define';
import { DIMENSION_COMMANDS } from './dimensions';
import { LINE_COMMANDS } from './lines';
import { TEXT_COMMANDS } from './texts';
import { VALUE_COMMANDS } from './values';

/** Every command but those that choose the next statement or run another file. */
export const COMMANDS: Partial<Record<DpCommand, Command>> = {
  ...VALUE_COMMANDS,
  ...LINE_COMMANDS,
  ...CIRCLE_COMMANDS,
  ...TEXT_COMMANDS,
  ...BAR_COMMANDS,
  ...BLOCK_COMMANDS,
  ...DIMENSION_COMMANDS,
  ...AXIS_COMMANDS,
  DEFINE: defineSettings,
  DESENHO: (words, { board }) => board.start(words.string().trim().slice(0, 80)),
  // TQS groups drawings for plotting by this number; here they are the project's already.
  PROJETO: (words) => void words.whole('PROJETO', 0, 9999),
  // It may head a file of nodes written by TQS Formas.
  GEOMETRIA: () => undefined,
};
