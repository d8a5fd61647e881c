import type { Command } from 'commander';

export const addCalc: (program: Command) => void = () => undefined;
