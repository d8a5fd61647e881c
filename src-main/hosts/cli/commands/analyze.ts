import type { Command } from 'commander';

export const addAnalyze: (program: Command) => void = () => undefined;
