import type { Command } from 'commander';
import { classifyCommand } from './classify.command';
import { importCommand } from './import.command';

/** Each command imports its heavy code inside its action, so that none slows the start of another. */
export const COMMANDS: (() => Command)[] = [classifyCommand, importCommand];
import { openapiCommand } from './openapi.command';
import { serveCommand } from './serve.command';

/** Each command imports its heavy code inside its action, so that none slows the start of another. */
export const COMMANDS: (() => Command)[] = [
  serveCommand,
  openapiCommand,
  // In the order of --help.
];
