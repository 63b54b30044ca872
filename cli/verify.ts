import type { Command } from 'commander';

export const addVerifyCommand: (program: Command) => void = () => undefined;
