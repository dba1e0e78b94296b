#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { packagePath } from '@upstander/files';
import { Command } from 'commander';
import { COMMANDS } from './commands';
import { describeFailure } from './terminal/failure';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  version: string;
  description: string;
};

const program = new Command('upstander')
  .description(description)
  .version(version)
  .showHelpAfterError('(add --help for usage)');
for (const command of COMMANDS) program.addCommand(inherit(command(), program));

function inherit(command: Command, parent: Command): Command {
  command.copyInheritedSettings(parent);
  for (const subcommand of command.commands) inherit(subcommand, command);
  return command;
}

program.parseAsync().catch((error: unknown) => {
  // Open connections must not keep a failed command alive.
  process.stderr.write(`${describeFailure(error)}\n`, () => process.exit(1));
});
