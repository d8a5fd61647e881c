import { VIEW_COMMANDS } from '../workspace/view-registry';
import type { Command } from './command';

// A feature offers commands by exporting a list of them from the `commands.ts` of its folder.
const OFFERED = import.meta.glob<Command[]>('../*/commands.ts', { eager: true, import: 'default' });

export const COMMANDS: Command[] = [...VIEW_COMMANDS, ...Object.values(OFFERED).flat()];
