import { Command } from 'commander';
import type { ClassifyOptions } from '../classify/classify-file';
import { withReadingOptions } from '../reading/reading-options';

export function classifyCommand(): Command {
  const command = new Command('classify')
    .description('score a file of messages, with no server')
    .option('--json', "one verdict a line, in input order, with the row's id if it has one")
    .option('--flagged', 'print only bullying and signs of self-harm')
    .option(
      '--model <name>',
      'the model to score with: a name such as fast, a file from train, or an encoder’s folder',
      'default',
    );
  return withReadingOptions(command).action(async (file: string, options: ClassifyOptions) => {
    const { classifyFile } = await import('../classify/classify-file');
    await classifyFile(file, options);
  });
}
