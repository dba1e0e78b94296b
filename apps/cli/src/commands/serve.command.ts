import { Command, InvalidArgumentError, Option } from 'commander';
import { dataDirOption, DEFAULT_PORT, SERVER_ROLES, type ServeOptions } from '../serve/options';

function portOf(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(value);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the API, the worker, the grader and the console')
    .option(
      '--port <number>',
      `port to listen on (default: ${DEFAULT_PORT}; a worker or grader listens only if given one)`,
      portOf,
    )
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .addOption(dataDirOption())
    .addOption(new Option('--role <role>', 'run one role only').choices(SERVER_ROLES))
    .option('--demo', 'run a sample community, in a database of its own')
    .action(async (options: ServeOptions) => {
      const { serve } = await import('../serve/serve');
      await serve(options);
    });
}
