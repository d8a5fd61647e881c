import type { Command } from 'commander';

export const addVerify: (program: Command) => void = () => undefined;
