import type { Command } from 'commander';

export const addDraw: (program: Command) => void = () => undefined;
