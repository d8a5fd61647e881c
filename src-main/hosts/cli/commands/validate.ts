import type { Command } from 'commander';

export const addValidate: (program: Command) => void = () => undefined;
