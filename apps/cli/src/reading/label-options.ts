import type { Command } from 'commander';
import { type ReadingOptions, withFileOptions } from './reading-options';

export interface LabelOptions extends ReadingOptions {
  labelColumn?: string;
  positive?: string;
}

/** The argument and options of the commands that can read a labelled file. */
export function withLabelOptions(command: Command): Command {
  return withFileOptions(
    command.argument('[file]', 'messages and their labels, in any format that classify reads'),
  )
    .option('--label-column <name>', 'default: label or bullying')
    .option(
      '--positive <labels>',
      'the labels that mean bullying, with commas between; default: 1, true, yes',
    );
}
