import { adminCommand } from './admin.command';
import { backupCommand } from './backup.command';
import { classifyCommand } from './classify.command';
import { evalCommand } from './eval.command';
import { importCommand } from './import.command';
import { modelsCommand } from './models.command';
import { openapiCommand } from './openapi.command';
import { restoreCommand } from './restore.command';
import { serveCommand } from './serve.command';
import { trainCommand } from './train.command';

/** Each command imports its heavy code inside its action, so that none slows the start of another. */
export const COMMANDS = [
  serveCommand,
  classifyCommand,
  importCommand,
  adminCommand,
  evalCommand,
  trainCommand,
  modelsCommand,
  backupCommand,
  restoreCommand,
  openapiCommand,
  // In the order of --help.
];
