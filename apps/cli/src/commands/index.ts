import type { Command } from 'commander';

/** Each command imports its heavy code inside its action, so that none slows the start of another. */
export const COMMANDS: (() => Command)[] = [];
