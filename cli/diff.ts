import type { Command } from 'commander';

export const addDiffCommand: (program: Command) => void = () => undefined;
